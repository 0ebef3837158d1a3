"""The marts as files for other programs."""

from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path

import duckdb

from carbonbook.errors import CarbonbookError
from carbonbook.exports import crt
from carbonbook.exports.cutting import cut
from carbonbook.exports.iamc_common import write_iamc_common
from carbonbook.exports.interchange import write_iamc, write_primap2
from carbonbook.exports.notes import doubted
from carbonbook.exports.package import write_csv_package, write_parquet_package
from carbonbook.exports.workbook import write_workbook
from carbonbook.folder.replacing import replacing_export
from carbonbook.warehouse.catalog import Mart
from carbonbook.warehouse.query import connect
from carbonbook.warehouse.state import stand_in_for_missing_marts

# Each writes into an empty folder, and returns what the user should know about the files.
Writer = Callable[[duckdb.DuckDBPyConnection, Path], list[str]]
OF_TABLES: dict[str, Callable[[list[Mart], duckdb.DuckDBPyConnection, Path], list[str]]] = {
    "parquet": write_parquet_package,
    "csv": write_csv_package,
    "xlsx": write_workbook,
}
OF_TOTALS: dict[str, Writer] = {
    "iamc-common": write_iamc_common,
    "iamc": write_iamc,
    "primap2": write_primap2,
}
FORMATS = (*OF_TABLES, *OF_TOTALS, "crt")


def export(
    folder: Path,
    target: Path,
    kind: str,
    inventory: str | None = None,
    region: str | None = None,
    year: int | None = None,
    tables: Collection[str] = (),
    previous: Path | None = None,
) -> list[str]:
    """Export the folder's warehouse into the target folder. Return remarks for the user."""
    if kind != "crt" and (year, previous) != (None, None):
        raise CarbonbookError(f"--year and --previous are for --format crt. {kind} has every year.")
    if tables and kind not in OF_TABLES:
        raise CarbonbookError(f"--tables is for the formats {', '.join(OF_TABLES)}.")
    with connect(folder) as connection:
        omissions = stand_in_for_missing_marts(connection)
        if kind == "crt":
            totals = crt.choose(connection, inventory, region, year)
            # Tables of other inventories, regions and years stay in the folder.
            kind = f"crt {inventory} {totals[0]['region']} {year}"
            write: Writer = partial(crt.write_tables, totals, previous)
            closing = []
        else:
            marts = cut(connection, tables, inventory, region)
            write = OF_TOTALS.get(kind) or partial(OF_TABLES[kind], marts)
            closing = doubted(connection) + ([omissions] if omissions else [])
        try:
            with replacing_export(target, kind) as draft:
                remarks = write(connection, draft)
        except (OSError, duckdb.Error) as error:
            raise CarbonbookError(
                f"cannot export to {target}: {error}\nAny previous export there is unchanged."
            ) from error
    return remarks + closing
