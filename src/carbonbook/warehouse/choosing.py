"""The inventory, region and year that a user names, among those that there are."""

from duckdb import DuckDBPyConnection

from carbonbook.errors import CarbonbookError, did_you_mean
from carbonbook.warehouse.formats import listed, spans
from carbonbook.warehouse.query import Row
from carbonbook.warehouse.regions import region_code


def narrow(
    connection: DuckDBPyConnection,
    rows: list[Row],
    owner: str = "the warehouse",
    must_be_one: tuple[str, ...] = (),
    **wanted: str | int | None,
) -> list[Row]:
    """The rows with each wanted value, in their order. None asks for any, or for the only one."""
    for column, value in wanted.items():
        known = {row[column] for row in rows}
        there = spans(known) if known and column == "year" else listed(sorted(known)) or "none"
        if value is None:
            if column in must_be_one and len(known) != 1:
                raise CarbonbookError(f"{owner} has {there}. Name one with --{column}.")
            continue
        chosen = region_code(connection, str(value)) if column == "region" else value
        if chosen not in known:
            near = did_you_mean(value, known) if isinstance(value, str) else ""
            raise CarbonbookError(f'{owner} has no {column} "{value}". {near}It has {there}.')
        rows = [row for row in rows if row[column] == chosen]
        owner = str(chosen) if column == "inventory" else f"{owner}, for {chosen},"
    return rows
