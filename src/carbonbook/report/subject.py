"""What a report is about: one inventory, region and year."""

from dataclasses import dataclass
from functools import cached_property
from textwrap import shorten

from duckdb import DuckDBPyConnection

from carbonbook.readers import by_layout, tidy
from carbonbook.records import printable
from carbonbook.report import words
from carbonbook.warehouse.choosing import narrow
from carbonbook.warehouse.query import Row, query
from carbonbook.warehouse.state import stand_in_for_missing_marts

_LONGEST_CREDIT = 120
_COUNTRY = "select coalesce(parent_region, region) as country from regions where region = $region"
_FUEL_GROUPS = """
    select fuel_group from emissions
    where inventory = $inventory and region = $region and year = $year
        and fuel_group != 'biomass' and co2_mt is not null
    group by fuel_group order by fsum(co2_mt) desc, fuel_group
"""
# A publisher's name ends where the way to the copy begins: "NBS, via LBNL".
_STATISTICS = r"""
    select regexp_replace(publisher, '(, via | \(| via ).*', '') as name, is_bundled,
        if(is_bundled, null, copy_read) as files
    from balance inner join sources using (source)
    semi join (from emissions where inventory = $inventory) using (dataset, region, year)
    where region = $region
    group by all order by count(*) desc, name
"""
# Of two things with one name, the later title stands.
_TITLES = """
    select 1 as rank, region as name, region_name as title from regions
    union select 2, fuel, fuel_name from fuels
    union select 3, factor_set, factor_set_title from emission_factors
    union select 4, reference, title from comparators
    union select 5, inventory, title from inventories
    order by rank
"""


@dataclass(frozen=True)
class Subject:
    connection: DuckDBPyConnection
    inventory: str
    region: str
    year: int
    region_name: str
    only_fuel_group: str | None
    reference: str | None = None
    # What keeps the page from being the whole and current picture.
    caveats: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return f"{self.region_name}: CO₂ emissions from {self.covers}"

    @property
    def covers(self) -> str:
        """In a few words. Coal, oil and gas together are the fossil fuels."""
        groups = (
            [words.fuel_group(self.only_fuel_group)] if self.only_fuel_group else self.fuel_groups
        )
        if {"coal", "oil", "gas"} <= set(groups) or not groups:
            groups = ["fossil fuels", *(group for group in groups if group == "cement")]
        return words.joined(groups)

    @cached_property
    def fuel_groups(self) -> list[str]:
        """Those with a figure in the year, the largest first."""
        return [words.fuel_group(row["fuel_group"]) for row in self.rows(_FUEL_GROUPS)]

    @cached_property
    def statistics(self) -> list[Row]:
        return self.rows(_STATISTICS)

    @cached_property
    def publishers(self) -> str:
        """Who gave the statistics. A table of no known publisher goes by its file's name."""
        names = (
            f"`{shorten(row['files'].replace('`', ''), _LONGEST_CREDIT)}`"
            if row["files"] and row["name"] in (tidy.FORMAT, by_layout.FORMAT)
            else self.say(row["name"])
            for row in self.statistics
        )
        first, *others = list(dict.fromkeys(names)) or ["none"]
        return first + " and others" * bool(others)

    @cached_property
    def source(self) -> str:
        """The line under a chart of the inventory's own figures."""
        [inventory] = self.rows("from inventories where inventory = $inventory")
        factors = inventory["factor_set_title"]
        return f"carbonbook. Statistics: {self.publishers}. Factors: {factors}."

    @cached_property
    def titles(self) -> dict[str, str]:
        """Of every inventory, comparator, factor set, fuel and region, by name."""
        return {row["name"]: row["title"] for row in self.rows(_TITLES)}

    def say(self, text: str, is_prose: bool = True) -> str:
        """The warehouse's text, with titles in place of names."""
        titles = self._titles_in_prose if is_prose else self.titles
        return words.with_titles(text, titles, is_prose)

    @cached_property
    def _titles_in_prose(self) -> dict[str, str]:
        fuels = {row["fuel"] for row in self.rows("select fuel from fuels")}
        return {
            name: _in_mid_sentence(title) if name in fuels else f"“{title}”"
            for name, title in self.titles.items()
        }

    def rows(self, sql: str, **values: object) -> list[Row]:
        """Run SQL on the marts, with $inventory, $region, $country, $year and the values given."""
        if "$country" in sql:
            values["country"] = self.rows(_COUNTRY)[0]["country"]
        values |= {"inventory": self.inventory, "region": self.region, "year": self.year}
        used = {name: value for name, value in values.items() if f"${name}" in sql}
        return [
            {name: printable(cell) if isinstance(cell, str) else cell for name, cell in row.items()}
            for row in query(self.connection, sql, used).records
        ]


def _in_mid_sentence(fuel: str) -> str:
    name = fuel.partition(", ")[0]
    return name.lower() if name[1:].islower() else name


def choose(
    connection: DuckDBPyConnection,
    inventory: str | None = None,
    region: str | None = None,
    year: int | None = None,
    reference: str | None = None,
) -> Subject:
    """What was not asked for defaults to the headline, a country, the latest and the largest."""
    totals = query(
        connection,
        """
        select inventory, region, year, region_name, only_fuel_group
        from inventory_totals inner join regions using (region)
        inner join inventories using (inventory)
        where co2_mt is not null
        order by not is_headline, only_fuel_group is not null, parent_region is not null,
            year desc, ends_with(inventory, '_by_sector'), co2_mt desc, inventory
        """,
    ).records
    [first, *_] = narrow(connection, totals, inventory=inventory, region=region, year=year)
    omissions = stand_in_for_missing_marts(connection)
    return Subject(
        connection, **first, reference=reference, caveats=(omissions,) if omissions else ()
    )
