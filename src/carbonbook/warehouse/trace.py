"""Find the rows of `marts.traces` behind one total, with their factors and sources."""

from typing import TYPE_CHECKING

from duckdb import DuckDBPyConnection

from carbonbook.errors import CarbonbookError
from carbonbook.warehouse.choosing import narrow
from carbonbook.warehouse.formats import listed
from carbonbook.warehouse.gas_workings import GasWorkings, gas_workings
from carbonbook.warehouse.query import Row, frame, query
from carbonbook.warehouse.workings import FACTORS, Workings

if TYPE_CHECKING:
    import pandas as pd

# The largest fuel first, and within it what adds before what subtracts.
_ROWS = """
    from traces
    where inventory = $inventory and region = $region and year = $year
        and list_contains($fuels, fuel)
    order by is_memo_item, -abs(sum(co2_mt) over (partition by fuel)), fuel, sector, technology,
        origin, unit, coalesce(activity, 0) <= 0, file, sheet, row_number, first_month, flow
"""
_FUELS = """
    select distinct fuel, fuel_group from emissions
    where inventory = $inventory and region = $region and year = $year order by fuel
"""


def workings(
    connection: DuckDBPyConnection,
    inventory: str,
    year: int | None,
    region: str | None,
    fuel: str | None,
    gas: str | None = None,
) -> Workings | GasWorkings:
    if gas and gas.upper() != "CO2":
        return gas_workings(connection, inventory, year, region, fuel, gas)
    totals = query(connection, "from inventory_totals left join regions using (region)").records
    [total] = narrow(
        connection,
        totals,
        must_be_one=("region", "year"),
        inventory=inventory,
        region=region,
        year=year,
    )
    fuels = _fuels(connection, total, fuel)
    rows = query(connection, _ROWS, _key(total) | {"fuels": fuels}).records
    titles = dict(query(connection, "select fuel, fuel_name from fuels").rows)
    rows = [row | {"fuel_name": titles.get(row["fuel"])} for row in rows]
    names = [row[column] for row in rows for column in FACTORS]
    factors = query(connection, "from factors where list_contains(?, factor)", [names]).records
    cited = [row["source"] for row in (*rows, *factors)]
    sources = query(connection, "from sources where list_contains(?, source) order by all", [cited])
    by_name = {row["factor"]: row for row in factors}
    return Workings(total, rows, by_name, sources.records, is_whole=fuel is None)


def traced_rows(connection: DuckDBPyConnection, found: Workings | GasWorkings) -> "pd.DataFrame":
    if isinstance(found, GasWorkings):
        return found.frame
    fuels = [row["fuel"] for row in found.rows]
    return frame(connection, _ROWS, _key(found.total) | {"fuels": fuels})


def _key(total: Row) -> dict[str, object]:
    return {name: total[name] for name in ("inventory", "region", "year")}


def _fuels(connection: DuckDBPyConnection, total: Row, wanted: str | None) -> list[str]:
    """A group's name stands for all its fuels, so `coal` never shows just a part of the coal."""
    groups = dict(query(connection, _FUELS, _key(total)).rows)
    if wanted is None:
        return list(groups)
    if fuels := [fuel for fuel, group in groups.items() if wanted.lower() in (fuel, group)]:
        return fuels
    # Imported late: they take a second.
    from carbonbook.contracts.catalogue import Catalogue
    from carbonbook.readers.names import fuel_vocabulary

    if (meaning := fuel_vocabulary(Catalogue([])).get(wanted)) in groups:
        return [str(meaning)]
    raise CarbonbookError(f'this total has no fuel "{wanted}". It has {listed(list(groups))}.')
