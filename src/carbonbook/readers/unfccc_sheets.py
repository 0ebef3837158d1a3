"""What the tables of a UNFCCC submission share: sheets, headers of several lines, and labels."""

import re
from functools import cache

from carbonbook.contracts.catalogue import seed
from carbonbook.errors import CarbonbookError
from carbonbook.readers.figures import without_notation
from carbonbook.readers.protocol import Reading
from carbonbook.sheets.files import File
from carbonbook.sheets.numbers import parse_numbers
from carbonbook.sheets.sheet import TYPED, Sheet, fold
from carbonbook.sheets.table import Table

# A number, notation keys or any other text, or nothing.
Cell = float | str | None
_FOOTNOTE_MARK = r"(?i)\(\d+(?:, ?\d+)*\)|\(please specify\)"
_CORNER = "AND SINK CATEGORIES"  # the second line of a header's first cell
_FOOTNOTES = r"(?i)\(\d+\)|note:|documentation|information item"


def sheets_named(file: File, pattern: str) -> list[Sheet]:
    """The pattern is of a name without its case and punctuation."""
    return [file.sheet(name) for name in file.sheet_names if re.fullmatch(pattern, fold(name))]


def label_of(cells: list[str]) -> str:
    """The innermost of a row's labels, without its footnote marks."""
    return " ".join(re.sub(_FOOTNOTE_MARK, "", next(filter(None, cells[::-1]), "")).split())


def body(sheet: Sheet, header: int, reading: Reading) -> Table:
    """The rows from the end of a header of several lines to the footnotes."""
    corner, first_figure = [position for position, cell in enumerate(sheet.top[header]) if cell][:2]
    last = header
    while last + 1 in sheet.top and last < header + 3:
        if set(sheet.top[last + 1][:first_figure]) - {"", sheet.top[header][corner], _CORNER}:
            break
        last += 1
    lines = [sheet.top[number] for number in range(header, last + 1)]
    names = [fold("".join(dict.fromkeys(cells))) for cells in zip(*lines, strict=True)]
    cells = sheet.cells.loc[last + 1 :]
    return reading.plain_table(sheet, names, cells[~cells[corner].str.match(_FOOTNOTES).cummax()])


def find_column(table: Table, pattern: str) -> int | None:
    return next((at for at, text in enumerate(table.header) if re.search(pattern, text)), None)


def column(table: Table, header: int, name: str, pattern: str) -> int:
    if (position := find_column(table, pattern)) is None:
        raise CarbonbookError(
            f"{table.sheet.place}, row {header}: the column of {name.replace('_', ' ')} is "
            "missing. Add the workbook as it was submitted."
        )
    return position


def cells_in(table: Table, position: int) -> list[Cell]:
    """Text that is no number stays as it is, since a slip in a submission refuses nothing."""
    raw = table.raw(position)
    cells, keys = without_notation(raw)
    is_text = parse_numbers(cells, None, table.presumes_point).is_unreadable
    values = table.numbers(cells.mask(is_text, "")).astype(object)
    values = values.mask(is_text, raw.str.removeprefix(TYPED))
    return [
        cell if cell == cell else None for cell in (values if keys is None else values.fillna(keys))
    ]


def number(cell: Cell) -> float | None:
    return cell if isinstance(cell, float) else None


@cache
def highest_factor(parameter: str) -> float:
    """Beyond it, the gate would refuse a factor."""
    return float(seed("factor_limits").set_index("parameter")["highest"][parameter])


def texts(table: Table) -> list[list[str]]:
    rows: list[list[str]] = table.cells.to_numpy(dtype=object).tolist()
    return rows
