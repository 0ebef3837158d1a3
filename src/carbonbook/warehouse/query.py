"""Read the warehouse. Nothing here may import dbt or Great Expectations."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from carbonbook.errors import CarbonbookError
from carbonbook.folder.paths import WAREHOUSE, WRITE_AHEAD_LOG
from carbonbook.warehouse.state import State, read_state

if TYPE_CHECKING:
    import pandas as pd

Parameters = Sequence[object] | Mapping[str, object]
Row = dict[str, Any]
# Their tables need no schema in a query.
SCHEMAS = ("marts", "reporting", "study", "main")
_SCHEMAS = "select schema_name from duckdb_schemas() where database_name = current_database()"


@dataclass(frozen=True)
class Result:
    columns: list[str]
    rows: list[tuple[Any, ...]]

    @property
    def records(self) -> list[Row]:
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]


def connect(folder: Path) -> duckdb.DuckDBPyConnection:
    """Open the folder's warehouse read-only, with `SCHEMAS` as the default ones."""
    path = folder / WAREHOUSE
    if not path.is_file():
        raise CarbonbookError(
            f"there is no warehouse in {folder.resolve()} yet. Run `carbonbook build` first."
        )
    # A writer that still holds the previous file logs its changes under this file's name, and
    # DuckDB may replay them onto the wrong rows.
    if (folder / WRITE_AHEAD_LOG).exists():
        raise CarbonbookError(
            f"{folder / WRITE_AHEAD_LOG} holds another program's changes to the warehouse.\n"
            "Close that program, or run `carbonbook build` again."
        )
    try:
        # Attached, because DuckDB's own `connect` would hand over any connection that this process
        # still holds to the file of an earlier build.
        connection = duckdb.connect(":memory:", config={"autoinstall_known_extensions": False})
        file, name = str(path.absolute()).replace("'", "''"), WAREHOUSE.stem
        connection.execute(
            f"attach '{file}' as {name} (read_only); use {name}.marts; detach memory"
        )
        found = {schema for (schema,) in connection.execute(_SCHEMAS).fetchall()}
        schemas = ",".join(f"{name}.{schema}" for schema in SCHEMAS if schema in found)
        connection.execute(f"set search_path = '{schemas}'")
        # The progress bar would go to standard output, among the results.
        connection.execute("set enable_progress_bar = false")
    except duckdb.Error as error:
        raise CarbonbookError(
            f"cannot read {path}: {error}\n"
            "Close any program that is writing to it, or run `carbonbook build` again."
        ) from error
    return connection


def query(connection: duckdb.DuckDBPyConnection, sql: str, parameters: Parameters = ()) -> Result:
    """Run SQL and fetch the rows of its last statement."""
    with _running(connection, sql, parameters):
        return Result([column[0] for column in connection.description], connection.fetchall())


def frame(
    connection: duckdb.DuckDBPyConnection, sql: str, parameters: Parameters = ()
) -> "pd.DataFrame":
    """As `query`, for pandas."""
    with _running(connection, sql, parameters):
        return connection.df()


@contextmanager
def _running(
    connection: duckdb.DuckDBPyConnection, sql: str, parameters: Parameters
) -> Iterator[None]:
    try:
        if not connection.extract_statements(sql):
            raise CarbonbookError("the query is empty.")
        connection.execute(sql, parameters)
        yield
    except duckdb.Error as error:
        raise CarbonbookError(_not_built(connection, error) or str(error)) from error


def _not_built(connection: duckdb.DuckDBPyConnection, error: duckdb.Error) -> str | None:
    if missing := re.match(r'Catalog Error: Table with name "?(?:\w+\.)*(\w+)', str(error)):
        state = read_state(connection) or State()
        if part := state.left_out.get(name := missing[1].lower()):
            return f"the last build left {name} out. Run `{state.command(part)}` to add it."
    return None
