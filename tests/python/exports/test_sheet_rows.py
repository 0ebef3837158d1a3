"""The rows that DuckDB writes, against the same rows by XlsxWriter."""

import io
import math

import duckdb
import openpyxl
import pyarrow as pa
import pytest
from python_calamine import CalamineWorkbook
from support import FORMULAS, MARKUP, PLAIN_TEXTS
from xlsxwriter import Workbook

from carbonbook.exports.sheet_rows import fill
from carbonbook.exports.workbook import write_row
from carbonbook.warehouse.catalog import Column, Mart

TYPES = {"place": "INTEGER", "text": "VARCHAR", "number": "DOUBLE", "flag": "BOOLEAN"}
TEXTS = (*FORMULAS, *PLAIN_TEXTS, MARKUP, " a\tb\n", "a\x01\rb\uffff", "_x000D_", "国" * 40_000)
NUMBERS = (0.0, -1.5, 1e-300, 1e22, math.inf, -math.inf, math.nan, None)
# More than are fetched at once.
ROWS = [(n, None, NUMBERS[n % len(NUMBERS)], (True, False, None)[n % 3]) for n in range(10_001)]
ROWS += [(len(ROWS) + n, text, None, None) for n, text in enumerate(TEXTS)]


def workbook(rows):
    book = Workbook(stream := io.BytesIO(), {"in_memory": True})
    book.add_worksheet()
    sheet = book.add_worksheet()
    for number, row in enumerate([list(TYPES), *rows]):
        write_row(sheet, number, row)
    book.close()
    stream.seek(0)
    return stream


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    path = tmp_path_factory.mktemp("filled") / "book.xlsx"
    columns = {name: [row[place] for row in reversed(ROWS)] for place, name in enumerate(TYPES)}
    with duckdb.connect() as connection:
        connection.register("given", pa.table(columns))
        connection.execute("create schema marts; create table marts.odd as from given")
        connection.execute("use marts")
        mart = Mart("odd", "", tuple(Column(*column, "") for column in TYPES.items()), ())
        fill(connection, workbook([]), {1: mart}, path)
    return path


def test_every_cell_is_what_xlsxwriter_writes(filled):
    ours, theirs = (
        CalamineWorkbook.from_object(book).get_sheet_by_index(1).to_python()
        for book in (filled, workbook(ROWS))
    )
    assert ours == theirs


def test_the_sheet_states_its_size_and_holds_no_formula(filled):
    sheet = openpyxl.load_workbook(filled, read_only=True).worksheets[1]
    assert (sheet.max_row, sheet.max_column) == (len(ROWS) + 1, len(TYPES))
    assert {cell.data_type for row in sheet.rows for cell in row} == {"s", "n", "b"}
