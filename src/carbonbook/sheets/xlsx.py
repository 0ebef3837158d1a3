"""An xlsx workbook as it shows, read by openpyxl."""

import io
from collections.abc import Iterator
from functools import cache
from typing import Any
from xml.etree.ElementTree import Element

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from carbonbook.sheets.display import NumberFormat, with_raised_text
from carbonbook.sheets.grid import Grid
from carbonbook.sheets.numbers import UNCALCULATED, looks_numeric
from carbonbook.sheets.sheet import as_text, letter

HIDDEN_ROWS = "hidden rows are read like the others"
HIDDEN_COLUMNS = "hidden columns are read like the others"
RAISED_MARK = "a raised footnote mark is no part of its figure"
SCALED = "figures are read in thousands or millions, as their format shows them"


class _Parser(WorkSheetParser):
    """The parser behind openpyxl's worksheets.

    Its public worksheets either lack merged cells and hidden rows (read-only), or make an object
    of every cell. Neither gives a formula together with its value.
    """

    hidden_rows: set[int]

    def filled_cells(self) -> Iterator[dict[str, Any]]:
        self.hidden_rows = set()
        for number, cells in self.parse():
            if _is_hidden(self.row_dimensions.pop(str(number), {})):
                self.hidden_rows.add(number)
            yield from filter(None, cells)

    def parse_cell(self, element: Element) -> Any:
        # Most cells of an official template are empty, and only have a style.
        if not len(element) and "r" in element.attrib:
            return None
        cell: dict[str, Any] = super().parse_cell(element)
        # A formula whose value is the empty text has the type "str".
        is_empty_text = element.get("t") == "str"
        cell["has_formula"] = element.find(FORMULA_TAG) is not None and not is_empty_text
        return cell


def _is_hidden(attributes: dict[str, str]) -> bool:
    return attributes.get("hidden") in ("1", "true")


class Xlsx:
    def __init__(self, data: bytes) -> None:
        book: Any = openpyxl.load_workbook(
            io.BytesIO(data), read_only=True, keep_links=False, rich_text=True
        )
        self._book = book
        self.is_shown = {each.title: each.sheet_state == "visible" for each in self._book}
        # A program that cannot calculate, such as XlsxWriter, stores 0 for every formula, and
        # asks the spreadsheet to calculate them when the file is opened.
        self._awaits_calculation = b'fullCalcOnLoad="1"' in self._book._archive.read(
            "xl/workbook.xml"
        )

    def fill(self, grid: Grid) -> None:
        book, sheet = self._book, self._book[grid.name]
        with sheet._get_source() as source:
            parser = _Parser(
                source,
                sheet._shared_strings,
                data_only=True,
                epoch=book.epoch,
                date_formats=book._date_formats,
                timedelta_formats=book._timedelta_formats,
                rich_text=True,
            )
            self._fill_cells(grid, sheet, parser)
        for merged in parser.merged_cells.mergeCell if parser.merged_cells else ():
            grid.merge(merged.min_row, merged.min_col - 1, merged.max_row, merged.max_col - 1)
        _notice_hidden_figures(grid, parser)

    def _fill_cells(self, grid: Grid, sheet: Any, parser: _Parser) -> None:
        @cache
        def format_of(style: int) -> NumberFormat:
            return NumberFormat.of(ReadOnlyCell(sheet, 1, 1, None, style_id=style).number_format)

        zero_formulas, has_results = [], False
        for cell in parser.filled_cells():
            row, column, value = cell["row"], cell["column"] - 1, cell["value"]
            if cell["has_formula"]:
                value = UNCALCULATED if value is None else value
                if value == 0:
                    zero_formulas.append((row, column))
                has_results |= value not in (0, UNCALCULATED)
            if isinstance(value, CellRichText):
                value, mark = with_raised_text(map(_run, value))
                if mark:
                    grid.marks[row, column] = mark
                    grid.notice(RAISED_MARK, row, column)
            if type(value) in (int, float) and (shown := format_of(cell["style_id"])).power_of_ten:
                value = shown.text(value)
                if not shown.is_percent:
                    grid.notice(SCALED, row, column)
            if text := as_text(unescape(value) if isinstance(value, str) else value):
                grid.columns[column][row] = text
        if self._awaits_calculation and not has_results:
            for row, column in zero_formulas:
                grid.columns[column][row] = UNCALCULATED


def _run(run: str | TextBlock) -> tuple[str, bool]:
    return str(run), isinstance(run, TextBlock) and run.font.vertAlign == "superscript"


def _notice_hidden_figures(grid: Grid, parser: _Parser) -> None:
    """Hidden figures count, as they do in the sheet's own sums."""
    rows = {
        row
        for cells in grid.columns.values()
        for row in parser.hidden_rows & cells.keys()
        if looks_numeric(cells[row])
    }
    if rows:
        grid.notices[HIDDEN_ROWS] = [f"row {row}" for row in sorted(rows)]
    for span in filter(_is_hidden, parser.column_dimensions.values()):
        for column in sorted(grid.columns.keys() & range(int(span["min"]) - 1, int(span["max"]))):
            if any(map(looks_numeric, grid.columns[column].values())):
                grid.notices[HIDDEN_COLUMNS].append(f"column {letter(column)}")
