"""Cut an export to some tables, one inventory or one region."""

from collections.abc import Collection

from duckdb import DuckDBPyConnection

from carbonbook.errors import one_of
from carbonbook.warehouse.catalog import Mart, read_marts
from carbonbook.warehouse.choosing import narrow
from carbonbook.warehouse.query import query

# It names the publishers and their licences, so it goes wherever their figures do.
_CREDITS = "sources"
_UNCUT = {"regions"}  # a province names its country


def cut(
    connection: DuckDBPyConnection,
    tables: Collection[str],
    inventory: str | None,
    region: str | None,
) -> list[Mart]:
    """The tables to write. For this connection, each is shadowed by a view of the wanted rows."""
    marts = read_marts(connection)
    for name in tables:
        one_of("a table", name, ["reporting", *(mart.name for mart in marts)])
    wanted = {}
    for column, value, table in (
        ("inventory", inventory, "inventories"),
        ("region", region, "regions"),
    ):
        if value is not None:
            known = query(connection, f"select {column} from {table}").records
            wanted[column] = narrow(connection, known, "the warehouse", (), **{column: value})[0][
                column
            ]
            connection.execute(f"set variable wanted_{column} = ?", [wanted[column]])
    for mart in marts:
        columns = wanted.keys() & {column.name for column in mart.columns}
        if columns and mart.name not in _UNCUT:
            tests = " and ".join(f"{name} = getvariable('wanted_{name}')" for name in columns)
            rows = f"from {mart.schema}.{mart.relation} where {tests}"
            connection.execute(f"create temporary view {mart.relation} as {rows}")
    names = {*tables, _CREDITS}
    return [mart for mart in marts if not tables or names & {mart.name, mart.schema}]
