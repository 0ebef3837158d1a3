"""What a report is about, where the user left it open."""

from duckdb import DuckDBPyConnection

from carbonbook.errors import CarbonbookError
from carbonbook.records import printable
from carbonbook.report.place import BUDGET, OFFICIAL, Place
from carbonbook.report.subject import Subject
from carbonbook.warehouse.choosing import narrow
from carbonbook.warehouse.query import query
from carbonbook.warehouse.regions import region_code
from carbonbook.warehouse.state import stand_in_for_missing_marts

# Unless an inventory is named, the one that the schema `reporting` has for the region goes first.
# In a year which that one lacks, a complete total by sector does, as in official reports.
_TOTALS = """
    with preferred as (
        select inventory, region from national_co2
        union select inventory, region from provincial_co2
    )
    select inventory, region, year, region_name, only_fuel_group
    from inventory_totals inner join regions using (region) inner join inventories using (inventory)
    where co2_mt is not null
    order by
        $is_open and not bool_or(is_headline) over (partition by region),
        $is_open and (inventory, region) not in (from preferred),
        not is_headline, only_fuel_group is not null, parent_region is not null, year desc,
        not (approach = 'sectoral' and is_complete), co2_mt desc, inventory
"""
_PUBLISHED = f"""
    select region, year, region_name from published_totals inner join places using (region)
    where region = $region and level = 'country' and co2_mt is not null
        and reference in ('{BUDGET}', '{OFFICIAL}')
    qualify reference = min(reference) over ()
    order by year desc
"""


def choose(
    connection: DuckDBPyConnection,
    inventory: str | None = None,
    region: str | None = None,
    year: int | None = None,
    reference: str | None = None,
) -> Place:
    """A `Subject`, unless the region has no inventory and others have published its totals."""
    omissions = stand_in_for_missing_marts(connection)
    caveats = (omissions,) if omissions else ()
    totals = query(connection, _TOTALS, {"is_open": inventory is None}).records
    if region is not None and inventory is None:
        code = region_code(connection, region)
        published = query(connection, _PUBLISHED, {"region": code}).records
        if published and all(row["region"] != code for row in totals):
            [first, *_] = narrow(connection, published, "what is published", year=year)
            name = printable(first["region_name"])
            if reference is not None:
                raise CarbonbookError(f"{name} has no inventory to compare. Leave out --reference.")
            return Place(connection, code, first["year"], name, caveats=caveats)
    [first, *_] = narrow(connection, totals, inventory=inventory, region=region, year=year)
    first["region_name"] = printable(first["region_name"])
    return Subject(connection, **first, reference=reference, caveats=caveats)
