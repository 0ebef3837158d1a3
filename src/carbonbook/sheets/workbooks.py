"""Workbooks. openpyxl reads xlsx, and calamine the kinds that it cannot: xls, xlsb and ods."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Protocol

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from carbonbook.errors import CarbonbookError
from carbonbook.sheets import limits
from carbonbook.sheets.grid import Grid
from carbonbook.sheets.sheet import Sheet, as_text


class _Library(Protocol):
    # By the name of each sheet, in order.
    is_shown: dict[str, bool]

    def fill(self, grid: Grid) -> None:
        """Put the cells of the sheet `grid.name` into the grid."""


class _Calamine:
    """It gives values and merged cells. Formats, hidden rows and error cells are lost."""

    def __init__(self, data: bytes) -> None:
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self.is_shown = {
            each.name: each.visible == SheetVisibleEnum.Visible
            for each in self._book.sheets_metadata
        }

    def fill(self, grid: Grid) -> None:
        sheet = self._book.get_sheet_by_name(grid.name)
        limits.check_size(sheet.total_height, sheet.total_width, grid.place)
        for row, cells in enumerate(sheet.to_python(skip_empty_area=False), 1):
            for column, cell in enumerate(cells):
                if cell != "" and (text := as_text(cell)):
                    grid.columns[column][row] = text
        for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
            grid.merge(top + 1, left, bottom + 1, right)


class Workbook:
    def __init__(self, data: bytes, place: str, is_xlsx: bool) -> None:
        from carbonbook.sheets.xlsx import Xlsx  # openpyxl is slow to import

        self._place = place
        with self._explained():
            self._library: _Library = Xlsx(data) if is_xlsx else _Calamine(data)
        self.sheet_names = list(self._library.is_shown)
        self.hidden = [name for name, is_shown in self._library.is_shown.items() if not is_shown]

    def sheet(self, name: str) -> Sheet:
        place = self._place if len(self.sheet_names) == 1 else f"{self._place}, sheet {name}"
        grid = Grid(name, place)
        with self._explained():
            self._library.fill(grid)
        return grid.sheet()

    @contextmanager
    def _explained(self) -> Iterator[None]:
        """The libraries raise whatever their XML and zip parsers do."""
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except (CarbonbookError, MemoryError):
            raise
        except Exception as error:
            cause = str(error.__cause__ or error).partition("\n")[0]
            raise CarbonbookError(
                f"{self._place}: the workbook is damaged or has a password ({cause}). "
                "Download it again, or open it and save a copy as xlsx."
            ) from error
