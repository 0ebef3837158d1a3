"""One file per mart, and a Frictionless Data Package that describes them."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection, DuckDBPyRelation

from carbonbook import __version__
from carbonbook.exports.delimited import write_csv
from carbonbook.warehouse.catalog import Column, ForeignKey, Mart, foreign_keys
from carbonbook.warehouse.freshness import stamp

DESCRIPTOR = "datapackage.json"
_TYPES = {
    "BIGINT": "integer",
    "BOOLEAN": "boolean",
    "DATE": "date",
    "DOUBLE": "number",
    "INTEGER": "integer",
    "VARCHAR": "string",
}


def write_csv_package(marts: list[Mart], connection: DuckDBPyConnection, folder: Path) -> list[str]:
    medium = {
        "profile": "tabular-data-resource",
        "format": "csv",
        "mediatype": "text/csv",
        "encoding": "utf-8",  # IANA has no name for it with a byte order mark
    }
    # Stated, so that no reader guesses it from the text.
    dialect = {"delimiter": ",", "doubleQuote": True, "skipInitialSpace": False}
    return _write_package(marts, connection, folder, write_csv, medium | {"dialect": dialect}, [""])


def write_parquet_package(
    marts: list[Mart], connection: DuckDBPyConnection, folder: Path
) -> list[str]:
    medium = {"format": "parquet", "mediatype": "application/vnd.apache.parquet"}
    # frictionless reads Parquet through pandas, which turns the nulls among integers into NaN.
    return _write_package(marts, connection, folder, _write_parquet, medium, ["", "nan"])


def _write_parquet(rows: DuckDBPyRelation, path: Path) -> None:
    rows.write_parquet(str(path.resolve()))


def _write_package(
    marts: list[Mart],
    connection: DuckDBPyConnection,
    folder: Path,
    write: Callable[[DuckDBPyRelation, Path], None],
    medium: dict[str, Any],
    missing: list[str],
) -> list[str]:
    resources = []
    for mart in marts:
        name = f"{mart.name}.{medium['format']}"
        rows = connection.sql(f"select * from {mart.relation}")
        write(rows.sort(*mart.key) if mart.key else rows, folder / name)
        schema = _schema(mart, foreign_keys(connection, mart, marts)) | {"missingValues": missing}
        resource = {"name": mart.name, "path": name, "description": mart.description}
        resources.append(resource | medium | {"schema": schema})
    package = {
        "name": "carbonbook",
        "title": "carbonbook emission inventories",
        "version": __version__,
        "description": "Start with `national_co2`, and read its `doubts` before you cite a total. "
        "An empty value is missing, never zero. `sources` credits each publisher and gives its "
        f"licence: some restrict what may be passed on. {stamp(connection)}",
        "resources": resources,
    }
    (folder / DESCRIPTOR).write_text(json.dumps(package, indent=2) + "\n", "utf-8")
    return [f"Wrote {len(marts)} {medium['format']} files and {DESCRIPTOR}."]


def _schema(mart: Mart, references: list[ForeignKey]) -> dict[str, Any]:
    schema = {
        "fields": [_field(mart, column) for column in mart.columns],
        "primaryKey": list(mart.key),
        "foreignKeys": [
            {
                "fields": [key.column],
                # The standard names a table's own resource with an empty string.
                "reference": {
                    "resource": "" if key.mart == mart.name else key.mart,
                    "fields": [key.key],
                },
            }
            for key in references
        ],
    }
    return {name: value for name, value in schema.items() if value}


def _field(mart: Mart, column: Column) -> dict[str, str]:
    field = {
        "name": column.name,
        "type": _TYPES.get(column.type, "any"),
        "description": column.description,
        "unit": column.unit,
        "unitField": mart.unit_column(column),
    }
    return {name: value for name, value in field.items() if value}
