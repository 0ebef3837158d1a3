"""Write a query's result for people or for programs."""

import csv
import json
import math
import shutil
import textwrap
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import groupby
from typing import TextIO

from tabulate import tabulate

from carbonbook.errors import CarbonbookError
from carbonbook.records import printable
from carbonbook.warehouse.query import Result

MOST_LISTED = 12
# Where there is no terminal to ask.
_WIDTH = 160
_NARROWEST_TEXT = 40
_ROWS_PER_PAGE = 40
_RULE = 2


def listed(names: Sequence[str]) -> str:
    more = f" and {len(names) - MOST_LISTED} more" if len(names) > MOST_LISTED else ""
    return ", ".join(names[:MOST_LISTED]) + more


def spans(years: set[int]) -> str:
    """As in `1990-1993, 2000`."""
    return listed(year_runs(years))


def year_runs(years: set[int]) -> list[str]:
    runs = groupby(enumerate(sorted(years)), lambda pair: pair[1] - pair[0])
    found = [[year for _, year in run] for _, run in runs]
    return [f"{span[0]}-{span[-1]}" if span[1:] else str(span[0]) for span in found]


def _for_people(value: object) -> str:
    if isinstance(value, str):
        return printable(value)
    if value is None:
        return "null"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.0f}" if 1e6 <= abs(value) < 1e15 else f"{value:.6g}"
    return str(value)


def _for_json(value: object) -> object:
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None  # JSON has no NaN or infinity
    if isinstance(value, list | tuple):
        return [_for_json(item) for item in value]
    if isinstance(value, dict):
        return {str(key): _for_json(item) for key, item in value.items()}
    return value


@dataclass(frozen=True)
class _Column:
    name: str
    cells: list[str]
    is_numeric: bool
    # Longer text is wrapped.
    widest: int | None = None

    @cached_property
    def width(self) -> int:
        """With the space before it. tabulate pads a header too."""
        longest = max(map(len, self.cells), default=0)
        return max(len(self.name) + _RULE, min(longest, self.widest or longest)) + _RULE


def _columns(result: Result) -> list[_Column]:
    return [
        _Column(
            name,
            [_for_people(row[place]) for row in result.rows],
            any(type(row[place]) in (int, float, Decimal) for row in result.rows),
        )
        for place, name in enumerate(result.columns)
    ]


def _tabulated(columns: list[_Column], rows: slice = slice(None)) -> str:
    def wrapped(column: _Column) -> list[str]:
        if not column.widest:
            return column.cells[rows]
        return [textwrap.fill(cell, column.widest) for cell in column.cells[rows]]

    cells = list(zip(*map(wrapped, columns), strict=True))
    alignment = ["right" if column.is_numeric else "left" for column in columns] if cells else None
    names = [column.name for column in columns]
    return tabulate(cells, names, disable_numparse=True, colalign=alignment)


def as_table(result: Result) -> str:
    """Aligned columns, with floats to six significant digits."""
    return _tabulated(_columns(result))


def _fitted(result: Result, width: int) -> Iterator[str]:
    """Wrap long text. What is still too wide comes in blocks of columns, with numbered rows."""
    columns = _columns(result)
    for widest in (None, *range(width, _NARROWEST_TEXT - 1, -10)):
        columns = [replace(column, widest=widest) for column in columns]
        if sum(column.width for column in columns) - _RULE <= width:
            yield _tabulated(columns)
            return
    numbers = _Column("#", [str(row + 1) for row in range(len(result.rows))], is_numeric=True)
    blocks = [[numbers]]
    for column in columns:
        if blocks[-1][1:] and sum(each.width for each in (*blocks[-1], column)) - _RULE > width:
            blocks.append([numbers])
        blocks[-1].append(column)
    for start in range(0, max(1, len(result.rows)), _ROWS_PER_PAGE):
        yield from (_tabulated(block, slice(start, start + _ROWS_PER_PAGE)) for block in blocks)


def write_table(result: Result, stream: TextIO) -> None:
    for number, table in enumerate(_fitted(result, shutil.get_terminal_size((_WIDTH, 0)).columns)):
        print(f"\n{table}" if number else table, file=stream)


def write_csv(result: Result, stream: TextIO) -> None:
    csv.writer(stream, lineterminator="\n").writerows([result.columns, *result.rows])


def write_json(result: Result, stream: TextIO) -> None:
    for column in result.columns:
        if result.columns.count(column) > 1:
            raise CarbonbookError(f'two columns are named "{column}". Rename one with AS.')
    print(json.dumps(_for_json(result.records), ensure_ascii=False, default=str), file=stream)


WRITERS: dict[str, Callable[[Result, TextIO], None]] = {
    "table": write_table,
    "csv": write_csv,
    "json": write_json,
}
