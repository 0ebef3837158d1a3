"""The marts as the warehouse itself describes them, so that a new mart needs no code here."""

import re
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

_UNITS = {
    "bcm": "bcm",
    "billion": "billion",
    "carbon_mt": "Mt C",
    "carbon_t": "t C",
    "co2_kg": "kg CO2",
    "co2_mt": "Mt CO2",
    "co2_t": "t CO2",
    "co2e_mt": "Mt CO2e",
    "g": "g",
    "gj": "GJ",
    "kg": "kg",
    "kt": "kt",
    "million": "million",
    "mj": "MJ",
    "mt": "Mt",
    "mtce": "Mtce",
    "mw": "MW",
    "pct": "%",
    "pj": "PJ",
    "share": "fraction",
    "t": "t",
    "tce": "tce",
    "tj": "TJ",
    "twh": "TWh",
}
_ENDING = re.compile(rf"(?:^|_)({'|'.join(_UNITS)})(?:_per_(\w+))?$")


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    description: str

    @property
    def unit(self) -> str | None:
        """The unit that the name ends in. `per unit` refers to the row's own `unit`."""
        if self.type != "DOUBLE" or not (ending := _ENDING.search(self.name)):
            return None
        unit, per = ending.groups()
        if per is None:
            return _UNITS[unit]
        return f"{_UNITS[unit]} per {_UNITS.get(per, per.replace('_', ' '))}"


@dataclass(frozen=True)
class Mart:
    name: str
    description: str
    columns: tuple[Column, ...]
    key: tuple[str, ...]
    schema: str = "marts"

    @property
    def relation(self) -> str:
        """Without its schema, so that an export's cut of the table is found first."""
        return quoted(self.name)

    def unit_column(self, column: Column) -> str | None:
        """The column that gives each row's unit, for a quantity whose name holds none."""
        if column.type != "DOUBLE" or column.unit:
            return None
        names = {other.name for other in self.columns}
        candidates = (f"{column.name.split('_')[0]}_unit", "unit")
        return next((name for name in candidates if name in names), None)


@dataclass(frozen=True)
class ForeignKey:
    column: str
    mart: str
    key: str


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def read_marts(connection: DuckDBPyConnection) -> list[Mart]:
    """macros/older_clients.sql stores a key as one check for each of its columns."""
    rows = connection.execute("""
        with keys as (
            select table_oid, list(constraint_column_names[1] order by constraint_index) as key
            from duckdb_constraints() where constraint_type = 'CHECK' group by all
        )
        select tables.schema_name, tables.table_name, coalesce(tables.comment, ''),
            coalesce(key, []), list(
            [column_name, data_type, coalesce(columns.comment, '')] order by column_index
        )
        from duckdb_tables() as tables
        inner join duckdb_columns() as columns using (table_oid)
        left join keys using (table_oid)
        where tables.schema_name in ('marts', 'reporting')
            and tables.database_name = current_database()
        group by all order by tables.schema_name desc, tables.table_name
    """).fetchall()
    return [
        Mart(
            name,
            comment.removesuffix(f" Key: {', '.join(key)}."),
            tuple(Column(*column) for column in columns),
            tuple(key),
            schema,
        )
        for schema, name, comment, key, columns in rows
    ]


def count_rows(connection: DuckDBPyConnection, mart: Mart) -> int:
    [(count,)] = connection.execute(f"select count(*) from {mart.relation}").fetchall()
    return int(count)


def foreign_keys(connection: DuckDBPyConnection, mart: Mart, marts: list[Mart]) -> list[ForeignKey]:
    """Columns such as `region` or `parent_region`, whose values are all in the table of that key.

    A column that also holds other values, such as the fuel `total`, is no foreign key.
    """
    keys = []
    for dimension in (each for each in marts if len(each.key) == 1):
        [key] = dimension.key
        for column in mart.columns:
            is_named = f"_{column.name}".endswith(f"_{key}") and column.type == "VARCHAR"
            if not is_named or (mart, column.name) == (dimension, key):
                continue
            is_known = f"{quoted(column.name)} in (select {quoted(key)} from {dimension.relation})"
            sql = f"select bool_and({is_known}) from {mart.relation}"
            if connection.execute(sql).fetchall() == [(True,)]:
                keys.append(ForeignKey(column.name, dimension.name, key))
    return keys
