"""Places in a sheet as a spreadsheet names them: "row 12", "column C-E", "cell B7", "A3:K40"."""

import re
from typing import NamedTuple

from carbonbook.sheets.limits import COLUMNS, ROWS

_ROWS = re.compile(r"(?i)rows? (\d{1,8})(?: ?[-:] ?(\d{1,8}))?")
_COLUMNS = re.compile(r"(?i)columns? ([A-Z]{1,3})(?: ?[-:] ?([A-Z]{1,3}))?")
_CELL = re.compile(r"(?i)cell ([A-Z]{1,3})(\d{1,8})")
_OF = re.compile(r"(?is)(.+?) of (.+)")
_RANGE = re.compile(r"(?i)([A-Z]{1,3})?(\d{1,8})?:([A-Z]{1,3})?(\d{1,8})?")


class Area(NamedTuple):
    """Rows count from 1, as they are shown, and columns from 0."""

    kind: str
    rows: range = range(1, ROWS + 1)
    columns: range = range(COLUMNS)
    # The one file or sheet that it lies in, as "a.csv", "sheet 2019" or "a.xlsx, sheet 2019".
    of: str = ""

    def lies_in(self, place: str) -> bool:
        return not self.of or bool(re.search(rf"(?:^|[/\\]|, ){re.escape(self.of)}$", place))


def _column(letters: str) -> int:
    number = 0
    for each in letters.upper():
        number = 26 * number + ord(each) - ord("A") + 1
    return number - 1


def position(text: str) -> Area | None:
    """The rows, columns or cell that a text names, if it names any."""
    if found := _OF.fullmatch(text := text.strip()):
        area = position(found[1])
        return area and area._replace(of=found[2])
    if found := _ROWS.fullmatch(text):
        return Area("row", rows=range(int(found[1]), int(found[2] or found[1]) + 1))
    if found := _COLUMNS.fullmatch(text):
        return Area("column", columns=range(_column(found[1]), _column(found[2] or found[1]) + 1))
    if found := _CELL.fullmatch(text):
        row, column = int(found[2]), _column(found[1])
        return Area("cell", range(row, row + 1), range(column, column + 1))
    return None


def ranges(text: str) -> list[Area]:
    """The parts of "A3:K3,A20:K40", or none if any is faulty. An end may be open, as in "A3:K"."""
    areas = []
    for part in re.sub(r"[\s$]", "", text).split(","):
        if not (found := _RANGE.fullmatch(part)):
            return []
        rows = range(int(found[2] or 1), int(found[4] or ROWS) + 1)
        columns = range(_column(found[1] or "A"), _column(found[3]) + 1 if found[3] else COLUMNS)
        if not (rows and columns):
            return []
        areas.append(Area("range", rows, columns))
    return areas
