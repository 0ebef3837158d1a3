"""The rows of large sheets, as XML that DuckDB writes.

XlsxWriter takes several microseconds a cell, and the marts have millions. So it makes the workbook
with the headers alone, and the rows are put in here, in the markup that it would have written.
"""

import re
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from duckdb import DuckDBPyConnection
from xlsxwriter.utility import xl_col_to_name, xl_rowcol_to_cell

from carbonbook.warehouse.catalog import Column, Mart, count_rows, quoted

_LONGEST_TEXT = 32_767  # Excel's limit
_ROWS_AT_ONCE = 10_000
# XML cannot hold these characters, so Excel spells them _x0001_ and so on.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")


def fill(
    connection: DuckDBPyConnection, frame: IO[bytes], marts: Mapping[int, Mart], path: Path
) -> None:
    """Copy a workbook to the path, with each mart's rows under the header of its sheet's index."""
    sheets = {f"xl/worksheets/sheet{index + 1}.xml": mart for index, mart in marts.items()}
    with (
        ZipFile(frame) as source,
        ZipFile(path, "w", ZIP_DEFLATED, compresslevel=3) as target,
        tempfile.TemporaryDirectory(dir=path.parent, ignore_cleanup_errors=True) as scratch,
    ):
        for name in source.namelist():
            content = source.read(name)
            pieces = _sheet(connection, sheets[name], content) if name in sheets else [content]
            # By way of a file, so that its size is known: only a huge sheet may use ZIP64.
            with (part := Path(scratch, "part")).open("wb") as file:
                file.writelines(pieces)
            target.write(part, name)


def _sheet(connection: DuckDBPyConnection, mart: Mart, header_only: bytes) -> Iterator[bytes]:
    corner = xl_rowcol_to_cell(count_rows(connection, mart), len(mart.columns) - 1)
    head, end, tail = header_only.partition(b"</sheetData>")
    yield re.sub(rb"<dimension [^>]*>", f'<dimension ref="A1:{corner}"/>'.encode(), head)
    style = re.search(rb'<col [^>]*style="(\d+)"', head)  # only a column of dates has one
    cells = ", ".join(
        _cell(xl_col_to_name(at), column, int(style[1]) if style else 0)
        for at, column in enumerate(mart.columns)
    )
    markup = connection.execute(f"""
        with sorted as (select * from {mart.relation} order by all),
        numbered as (select *, (row_number() over () + 1)::varchar as _row from sorted)
        select concat('<row r="', _row, '">', {cells}, '</row>') from numbered
    """)
    while batch := markup.fetchmany(_ROWS_AT_ONCE):
        text = "".join(row for (row,) in batch)
        yield _UNPRINTABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text).encode()
    yield end + tail


def _cell(letters: str, column: Column, date_style: int) -> str:
    """SQL for a cell's markup, which is null for a null. Text is never a formula."""
    value, start = quoted(column.name), f"""'<c r="{letters}' || _row || """
    if column.type == "BOOLEAN":
        return f"""{start} '" t="b"><v>' || {value}::integer || '</v></c>'"""
    if column.type == "DATE":  # Excel counts days from 1900, and shows earlier ones only as text
        days = f"({value} - date '1899-12-30')"
        return f"""{start} if({days} > 60, '" s="{date_style}"><v>' || {days} || '</v></c>',
            '" t="inlineStr"><is><t>' || {value} || '</t></is></c>')"""
    text = f"left({value}::varchar, {_LONGEST_TEXT})"
    text = rf"regexp_replace({text}, '_x[0-9a-fA-F]{{4}}_', '_x005F\0', 'g')"
    text = f"replace(replace(replace({text}, '&', '&amp;'), '<', '&lt;'), '>', '&gt;')"
    text = f"""'<t xml:space="preserve">' || {text} || '</t>'"""
    text = f"""{start} '" t="inlineStr"><is>' || {text} || '</is></c>'"""
    if column.type in ("DOUBLE", "INTEGER", "BIGINT"):
        return f"""if(isfinite({value}), {start} '"><v>' || {value} || '</v></c>', {text})"""
    return text
