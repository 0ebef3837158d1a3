"""What a report is about: one inventory, region and year."""

from dataclasses import dataclass
from functools import cached_property
from textwrap import shorten

from carbonbook.readers import by_layout, tidy
from carbonbook.report import words
from carbonbook.report.place import Place
from carbonbook.warehouse.query import Row

_LONGEST_CREDIT = 120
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
_COMPANION = """
    select distinct inventory from inventory_totals
    where region = $region and co2_mt is not null and inventory != $inventory and inventory in (
        select inventory from inventories
        where is_beside_headline
            and $inventory in (select inventory from inventories where is_headline)
        union select inventory from inventories
        where is_headline
            and $inventory in (select inventory from inventories where is_beside_headline)
        union select $inventory || '_by_sector'
        union select regexp_replace($inventory, '_by_sector$', '')
    )
    order by inventory
"""


@dataclass(frozen=True)
class Subject(Place):
    inventory: str
    only_fuel_group: str | None
    reference: str | None = None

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
        return f"Statistics: {self.publishers}. Factors: {self.factors}."

    @cached_property
    def factors(self) -> str:
        """A set that came with the statistics has their name, which would say nothing."""
        [row] = self.rows("from inventories where inventory = $inventory")
        if row["is_added"] and row["factor_set"] == self.inventory.removesuffix("_by_sector"):
            return "those given with the statistics, where there are any"
        return words.title_of(row["factor_set"], row["factor_set_title"])

    @cached_property
    def companion(self) -> str | None:
        """The inventory that tells the other side: use against supply, or supply against use."""
        return next((row["inventory"] for row in self.rows(_COMPANION)), None)

    def rows(self, sql: str, **values: object) -> list[Row]:
        """With $inventory too."""
        return super().rows(sql, **{"inventory": self.inventory} | values)
