"""A workbook's sheet while its cells are gathered. Only filled cells take memory."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
import pandas as pd

from carbonbook.errors import CarbonbookError
from carbonbook.sheets import limits
from carbonbook.sheets.numbers import looks_numeric
from carbonbook.sheets.periods import as_period
from carbonbook.sheets.sheet import HEADER_ROWS, Sheet, letter

MERGED_FIGURE = "a figure in merged cells counts once, in the first of them"
_INCLUDED_ELSEWHERE = "IE"
# A grid this large, of which so little is filled, is a small table and a stray cell.
_VAST_CELLS, _LEAST_FILLED_SHARE = 5_000_000, 0.01


class Grid:
    """Rows count from 1 and columns from 0, as in `Sheet.cells`."""

    def __init__(self, name: str, place: str) -> None:
        self.name, self.place = name, place
        self.columns: defaultdict[int, dict[int, str]] = defaultdict(dict)
        self.notices: defaultdict[str, list[str]] = defaultdict(list)
        self.marks: dict[tuple[int, int], str] = {}
        self._holds_years: dict[int, bool] = {}
        self._figures_merged_down: list[tuple[int, range]] = []

    def notice(self, text: str, row: int, column: int) -> None:
        self.notices[text].append(f"{letter(column)}{row}")

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        """A label that is merged down a column holds for each row. A figure counts once."""
        first = self.columns[left].get(top, "")
        if not looks_numeric(first) or (as_period(first) and self._is_of_years(left)):
            if first and left == right:
                self.columns[left].update(dict.fromkeys(range(top, bottom + 1), first))
            return
        if not as_period(first) or bottom > top:  # a year across columns is a header
            self.notice(MERGED_FIGURE, top, left)
        if left == right:
            self._figures_merged_down.append((left, range(top, bottom + 1)))
        # Some programs keep the figures that a merge covers, although nobody sees them.
        for position in self.columns.keys() & range(left, right + 1):
            cells = self.columns[position]
            for row in range(top + (position == left), bottom + 1):
                if row in cells and not as_period(cells[row]):
                    del cells[row]

    def _is_of_years(self, column: int) -> bool:
        """2000 is a year among years, and a figure among figures."""
        if column not in self._holds_years:
            numbers = filter(looks_numeric, set(self.columns[column].values()))
            self._holds_years[column] = all(map(as_period, numbers))
        return self._holds_years[column]

    def _mark_included_elsewhere(self) -> None:
        """A figure merged over two sectors holds both. Over two years, the second is unknown."""
        for column, rows in self._figures_merged_down:
            beside = [cells for position, cells in self.columns.items() if position < column]
            labels = [{cells[row] for row in rows if row in cells} for cells in beside]
            if any(sum(as_period(text) is not None for text in each) > 1 for each in labels):
                continue
            for row in rows[1:]:
                if any(cells.get(row) not in (None, cells.get(rows[0])) for cells in beside):
                    self.columns[column][row] = _INCLUDED_ELSEWHERE

    def sheet(self) -> Sheet:
        self._mark_included_elsewhere()
        columns = {position: cells for position, cells in self.columns.items() if cells}
        rows = _row_numbers(set().union(*columns.values()))
        width = max(columns, default=-1) + 1
        self._refuse_a_stray_cell(len(rows) * width, width - 1)
        limits.check_size(len(rows), width, self.place)
        empty = pd.array([""] * len(rows), "str")
        filled = {
            position: pd.array([cells.get(row, "") for row in rows], "str")
            for position, cells in columns.items()
        }
        cells = pd.DataFrame(
            {position: filled.get(position, empty) for position in range(width)},
            index=np.array(rows, dtype=int),
            copy=False,
        )
        return Sheet(self.place, cells, None, self.name, dict(self.notices), self.marks)

    def _refuse_a_stray_cell(self, size: int, last_column: int) -> None:
        filled = sum(map(len, self.columns.values()))
        if size > _VAST_CELLS and filled < size * _LEAST_FILLED_SHARE:
            cell = f"{letter(last_column)}{max(self.columns[last_column])}"
            raise CarbonbookError(
                f"{self.place}: the cell {cell} lies far from the table, and makes the sheet "
                f"{size:,} cells large. Delete what stands out there."
            )


def _row_numbers(filled: Iterable[int]) -> list[int]:
    """The filled rows and the empty ones between them. A long gap is cut short."""
    rows: list[int] = []
    for row in sorted(filled):
        after = rows[-1] + 1 if rows else 1
        rows.extend(range(after, min(row, after + HEADER_ROWS)))
        rows.append(row)
    return rows
