"""Which rows of a sheet are its header, judged by what their cells say."""

import re
from itertools import pairwise

from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.facts import Facts
from carbonbook.readers.figures import notation_of
from carbonbook.sheets.numbers import looks_missing, looks_numeric
from carbonbook.sheets.periods import as_period
from carbonbook.sheets.sheet import TYPED, Sheet, fold

# Eurostat's TSV holds all of a row's codes in its first cell, and names them so.
JOINED_HEADER = re.compile(r"(\w+(?:,\w+)*)\\\w+")
_MOST_CELLS_JUDGED = 300


def is_blank(cell: str, glossary: Glossary) -> bool:
    """Whether it stands where a figure would, and is none."""
    return looks_missing(cell) or cell in glossary.layout.marks or bool(notation_of(cell))


def heads_figures(cell: str, glossary: Glossary) -> bool:
    facts = glossary.read(cell)
    return bool(
        facts and (facts.fuel or facts.flow or facts.sector or facts.period or facts.region)
    )


def is_figure(cell: str) -> bool:
    return looks_numeric(cell) and not as_period(cell)


def said_header(sheet: Sheet, glossary: Glossary) -> list[int]:
    """The rows that the layout calls the header."""
    spans = glossary.layout.header_rows
    return [
        number
        for number, row in sheet.top.items()
        if any(row) and any(number in span for span in spans)
    ]


def main_header(sheet: Sheet, glossary: Glossary) -> int | None:
    """Of the rows above the first figure, the one that says most."""
    rows = {number: row for number, row in sheet.top.items() if any(row)}
    if said := said_header(sheet, glossary):
        return max(said, key=lambda number: len(set(rows[number])))
    if wanted := fold(glossary.layout.header):
        return next((number for number, row in rows.items() if wanted in map(fold, row)), None)
    scores: dict[int, float] = {}
    above: dict[int, str] = {}
    for number, row in rows.items():
        filled = {position: cell for position, cell in enumerate(row[:_MOST_CELLS_JUDGED]) if cell}
        figures = {position for position, cell in filled.items() if is_figure(cell)}
        if 10 * len(figures) < len(filled) and not above.keys() & figures:
            figures = set()  # a stray figure in the margin of a long header
        is_data = bool(figures & above.keys()) or _has_years_as_figures(filled, above, glossary)
        if is_data and max(scores.values(), default=0) >= 1:
            scores[max(scores)] += 0.5  # of two alike, the one next to the figures
            break
        is_title = len(filled) == 1 and 0 in filled
        if not (figures or is_title or any(map(looks_missing, filled.values()))):
            scores[number] = _score(list(filled.values()), glossary)
            # A lone word is over the figures of a table of one column, and a title in any other.
            above = filled if len(filled) > 1 or len(above) < 2 else above | filled
    scores.pop(max(sheet.cells.index, default=0), None)
    return max(scores, key=lambda number: (scores[number], -number), default=None)


def _has_years_as_figures(row: dict[int, str], above: dict[int, str], glossary: Glossary) -> bool:
    """As in "Production, 2000, 1800", under the names of fuels."""
    first, *rest = row
    years = [each for each in rest if each >= min(above, default=0) and as_period(row[each])]
    return (
        bool(years)
        and heads_figures(row[first], glossary)
        and not heads_figures(above.get(first, ""), glossary)
        and all(heads_figures(above.get(position, ""), glossary) for position in years)
    )


def _score(cells: list[str], glossary: Glossary) -> float:
    if len(cells) == 2 and glossary.role(cells[0]) and not glossary.role(cells[1]):
        return 1.75 if as_period(cells[1]) else 1.5  # it may be a title, as "Unit", "kt" is
    return sum(_weight(cell, glossary) for cell in cells)


def _weight(cell: str, glossary: Glossary) -> float:
    """The names of columns say most. Units say least, since they stand under the main row."""
    if role := glossary.role(cell):
        return 0.75 if role == "unit" else 2
    if JOINED_HEADER.fullmatch(cell):
        return 2
    if facts := glossary.read(cell):
        return 0.25 if list(facts.given) == ["unit"] else 1
    return 0 if is_blank(cell, glossary) else 0.75


def header_rows(
    sheet: Sheet, main: int, labels: set[int], figures: list[int], glossary: Glossary
) -> list[int]:
    """With the rows next to the main one that have words over the figures, and no row's label."""

    def is_header(number: int) -> bool:
        row = sheet.top.get(number, [])
        over = [row[position] for position in figures if row and row[position]]
        if not over or any(map(is_figure, over)):
            return False
        beside = [row[position] for position in labels if row[position]]
        if number < main:  # one cell is a title, unless it is a label merged over the figures
            is_merged = bool(row[figures[0]]) and (
                len(over) > 1 or (not beside and bool(glossary.read(over[0])))
            )
            is_merged |= len(over) > 1 and all(heads_figures(cell, glossary) for cell in over)
            return is_merged or any((glossary.read(cell) or Facts()).left_out for cell in over)
        if all(is_blank(cell, glossary) for cell in over):
            return False
        if len(set(over)) == 1 and len(figures) > 2 and not glossary.read(over[0]):
            return False  # a heading of the rows below
        is_wordy = not any(map(looks_numeric, over)) and all(map(glossary.read, over))
        return all(map(glossary.role, beside)) or (is_wordy and len(over) > 1)

    if said := said_header(sheet, glossary):
        return said
    first = last = main
    while is_header(first - 1):
        first -= 1
    while is_header(last + 1):
        last += 1
    return list(range(first, last + 1))


def header_cells(sheet: Sheet, rows: list[int], figures: list[int]) -> dict[int, list[str]]:
    """A cell of an upper row also holds for the empty ones to its right, as if it were merged."""
    columns: dict[int, list[str]] = {}
    grid = [[sheet.top[number][each].removeprefix(TYPED) for each in figures] for number in rows]
    grid = [_from_block_start(row, grid[-1]) for row in grid]
    last = [""] * len(rows)
    for index, position in enumerate(figures):
        cells = [row[index] for row in grid]
        own = next((depth for depth, cell in enumerate(cells) if cell), 0)
        columns[position] = last = last[:own] + cells[own:]
    return columns


def _from_block_start(row: list[str], lowest: list[str]) -> list[str]:
    """A label over the middle or the end of a block, whose columns repeat, moves to its start."""
    starts = [index for index, cell in enumerate(lowest) if cell == lowest[0]]
    blocks = [row[start:end] for start, end in pairwise([*starts, len(row)])]
    if row[0] or len(blocks) < 2 or any(sum(map(bool, block)) != 1 for block in blocks):
        return row
    return [cell for block in blocks for cell in sorted(block, key=lambda cell: not cell)]
