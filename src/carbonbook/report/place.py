"""A region and a year, and the way to ask the warehouse about them."""

from dataclasses import dataclass, field
from functools import cached_property

from duckdb import DuckDBPyConnection

from carbonbook.records import printable
from carbonbook.report import words
from carbonbook.warehouse.query import Row, query

# The comparators that cover the world.
BUDGET, OFFICIAL = "gcb_2025", "unfccc_official"

_COUNTRY = "select coalesce(parent_region, region) as country from regions where region = $region"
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
class Place:
    """All that a report is about, if the region has no inventory."""

    connection: DuckDBPyConnection
    region: str
    year: int
    region_name: str
    # What keeps the page from being the whole and current picture.
    caveats: tuple[str, ...] = field(default=(), kw_only=True)

    @property
    def title(self) -> str:
        return f"{self.region_name}: published CO₂ emissions"

    @property
    def its(self) -> str:
        return words.possessive(self.region_name)

    @property
    def first_year(self) -> int:
        """Of the ten that the report leads with."""
        return self.year - 9

    @cached_property
    def country(self) -> str:
        return str(self.rows(_COUNTRY)[0]["country"])

    @cached_property
    def titles(self) -> dict[str, str]:
        """Of every inventory, comparator, factor set, fuel and region, by name."""
        titles = {
            row["name"]: words.title_of(row["name"], row["title"]) if is_entry else row["title"]
            for row in self.rows(_TITLES)
            for is_entry in [row["rank"] > 2 and row["title"]]
        }
        # Beside "Nigeria by sector", the other inventory of that file cannot be just "Nigeria".
        return titles | {
            name: twin.removesuffix("sector") + "supply"
            for name, title in titles.items()
            if (twin := titles.get(f"{name}_by_sector"))
            and twin in (f"{title} by sector", f"{title}, by sector")
        }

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
        """Run SQL on the marts, with $region, $country, $year, $first_year and the values given."""
        if "$country" in sql:
            values["country"] = self.country
        values = {"region": self.region, "year": self.year, "first_year": self.first_year} | values
        used = {name: value for name, value in values.items() if f"${name}" in sql}
        return [
            {name: printable(cell) if isinstance(cell, str) else cell for name, cell in row.items()}
            for row in query(self.connection, sql, used).records
        ]


def _in_mid_sentence(fuel: str) -> str:
    name = fuel.partition(", ")[0]
    return name.lower() if name[1:].islower() else name
