"""A workbook for each year of an inventory, shaped like the UNFCCC's common reporting tables."""

import io
import re
from collections.abc import Iterator
from pathlib import Path

from duckdb import DuckDBPyConnection
from xlsxwriter import Workbook

from carbonbook.exports import crt_supply
from carbonbook.exports.crt_analyses import Previous, analyses
from carbonbook.exports.crt_sectors import Sectors
from carbonbook.exports.crt_sheet import NO_TEMPLATE, Sheet
from carbonbook.warehouse.choosing import narrow
from carbonbook.warehouse.formats import listed, spans
from carbonbook.warehouse.freshness import stamp
from carbonbook.warehouse.query import Row, query

_CAVEATS = {"lacks": "Lacks", "gaps": "Incomplete", "doubts": "Doubt"}
# One balance gives two inventories, NAME and NAME_by_sector, and either name asks for both.
_TOTALS = """
    select inventory, region, region_name, year, approach, gaps, doubts, lacks,
        regexp_replace(inventory, '_by_sector$', '') as stem
    from inventory_totals inner join inventories using (inventory)
    inner join regions using (region) order by all
"""
_GASES = """
    select gwp, gaps, assumptions from ghg_totals
    where inventory = $inventory and region = $region and year = $year
"""


def choose(
    connection: DuckDBPyConnection, inventory: str | None, region: str | None, year: int | None
) -> list[Row]:
    """The totals of which a workbook is wanted."""
    totals, one = query(connection, _TOTALS).records, ("inventory", "region")
    return narrow(
        connection, totals, must_be_one=one, inventory=inventory, region=region, year=year
    )


def write_tables(
    totals: list[Row], previous: Path | None, connection: DuckDBPyConnection, folder: Path
) -> list[str]:
    earlier = Previous(connection, previous) if previous else None
    every, built = query(connection, _TOTALS).records, stamp(connection)
    names, written = [], set()
    for total in totals:
        pair = {row["approach"]: row for row in every if _place(row) == _place(total)}
        pair[total["approach"]] = total
        sheets = list(_sheets(connection, total, pair, earlier))
        written |= {sheet.name for sheet in sheets}
        book = Workbook(stream := io.BytesIO(), {"in_memory": True})
        closing = [*_caveats(connection, pair), built]
        for sheet in sheets:
            sheet.write(book, total, closing)
        book.close()
        stem = re.sub(r"[^\w-]", "_", "_".join(map(str, _key(total).values())))
        names.append(f"crt_{stem}.xlsx")
        (folder / names[-1]).write_bytes(stream.getvalue())
    more = " The other tables need use by sector, and a build with the part `ghg`."
    remarks = [f"Wrote {listed(names)}. {NO_TEMPLATE}{more * ('Table1' not in written)}"]
    for column, words in (("gaps", "Incomplete"), ("lacks", "Some fuels"), ("doubts", "Doubted")):
        if years := {total["year"] for total in totals if total[column]}:
            remarks.append(f"{words} in {spans(years)}: see the notes under the table.")
    return remarks


def _place(total: Row) -> tuple[str, str, int]:
    return total["stem"], total["region"], total["year"]


def _key(total: Row) -> Row:
    return {name: total[name] for name in ("inventory", "region", "year")}


def _sheets(
    connection: DuckDBPyConnection, total: Row, pair: dict[str, Row], previous: Previous | None
) -> Iterator[Sheet]:
    """The table of the inventory that was named comes first."""
    reference, sectoral = pair.get("reference"), pair.get("sectoral")
    fuels = crt_supply.supplied_fuels(connection, _key(reference)) if reference else []
    sectors = Sectors(connection, _key(sectoral)) if sectoral else None
    supply = [crt_supply.reference_approach(fuels)]
    use = [sectors.summary(), sectors.combustion()] if sectors else []
    yield from supply + use if total is reference else use + supply
    if sectors and fuels:
        yield sectors.comparison(fuels)
    if fuels:
        yield crt_supply.non_energy_use(fuels)
    if sectors and sectoral:
        yield sectors.bunkers()
        yield from analyses(connection, _key(sectoral))
    if previous:
        names = (each["inventory"] if each else None for each in (reference, sectoral))
        yield previous.recalculations(total, *names)


def _caveats(connection: DuckDBPyConnection, pair: dict[str, Row]) -> Iterator[str]:
    for approach, total in sorted(pair.items()):
        yield f"The {approach} approach is the inventory {total['inventory']}."
        yield from (f"{words}: {total[name]}" for name, words in _CAVEATS.items() if total[name])
        for gwp, gaps, assumptions in query(connection, _GASES, _key(total)).rows:
            yield f"CO2 equivalents are of IPCC's {gwp}. {assumptions or ''}".strip()
            if gaps and gaps != total["gaps"]:
                yield f"Missing from the gases: {gaps}"
