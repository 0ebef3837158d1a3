"""What to type next: the command that ends a refusal, and the option that settles a doubt."""

import re
import shlex
from collections.abc import Iterable, Iterator
from dataclasses import fields, replace
from itertools import groupby
from pathlib import Path

import numpy as np
import pandas as pd

from carbonbook.options import Options
from carbonbook.readers.figures import notation_of
from carbonbook.readers.protocol import Reading
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.numbers import looks_missing, looks_numeric
from carbonbook.sheets.table import Table

_MOST_MAPPED, _LONGEST_LABEL, _MOST_CELLS = 40, 120, 200
MEANINGS = (
    "A MEANING is words that carbonbook knows, such as `hard coal`, `imports` or `kt`; "
    "or `leave out` for figures that are not wanted; or `ignore` for text that changes nothing."
)


def mapped(label: str, meaning: str = "MEANING") -> str:
    """The option that settles a label. Signs that a layout would take for a pattern are dropped."""
    shown = "".join(char if char.isprintable() else " " for char in re.sub(r"[*|`]", " ", label))
    shown = " ".join(shown.split()) or label[:5]
    if len(shown) > _LONGEST_LABEL:
        shown = shown[:_LONGEST_LABEL] + "*"
    return f"--map {shlex.quote(f'{shown}={meaning}')}"


def at_place(reading: Reading, place: str, position: str, meaning: str = "leave out") -> str:
    """The option that settles a row or a cell, in this sheet of this file alone."""
    path = max((each for each in reading.paths if place.startswith(each)), key=len, default=place)
    name = Path(path).name if len(reading.paths) > 1 else ""
    within = (name + place.removeprefix(path)).removeprefix(", ")
    label = f"{position} of {within}" if within else position
    return f"--map {shlex.quote(f'{label}={meaning}')}"


def for_cells(table: Table, values: pd.Series, reading: Reading) -> list[str]:
    """The options that settle cells which are no numbers."""
    if not (is_faulty := table.is_faulty & table.is_kept).any():
        return []
    at, mends = np.flatnonzero(is_faulty & values.isna().to_numpy())[:_MOST_CELLS], []
    for row, text in zip(at.tolist(), table.raw("value").iloc[at].tolist(), strict=True):
        if not text or looks_missing(text) or notation_of(text):
            continue
        if looks_numeric(text) and not reading.options.decimal:
            mends.append("--decimal MARK")
        elif any(map(str.isdigit, text)):
            cell = f"cell {table.letters()[row]}{table.row_numbers[row]}"
            mends.append(at_place(reading, table.sheet.place, cell, "NUMBER"))
        else:
            mends.append(mapped(text, "missing"))
    return mends


def _without_rows(reading: Reading) -> Iterator[str]:
    """Neighbours go into one option, as "row 5-9"."""
    rows = enumerate(sorted(set(reading.faulty_rows)))
    for (place, _), run in groupby(rows, lambda each: (each[1][0], each[1][1] - each[0])):
        first, *rest = (row for _, (_, row) in run)
        if reading.takes_positions(place):
            yield at_place(reading, place, f"row {first}-{rest[-1]}" if rest else f"row {first}")


def next_steps(reading: Reading, is_replacing: bool) -> list[str]:
    """The lines that end the refusal of one entry."""
    lines = list(reading.hints)
    if not (reading.mends or reading.contradicted):
        reading.mends += _without_rows(reading)
        if not reading.mends:
            return lines
        lines.append("Mend those rows in the file, or else leave them out.")
    options = replace(reading.options, **dict.fromkeys(reading.contradicted))  # type: ignore[arg-type]
    return [*lines, command(reading.paths, options, ["--replace"] * is_replacing + reading.mends)]


def command(paths: Iterable[str], options: Options, more: Iterable[str]) -> str:
    """Options in `more` replace those of the same name that take one value."""
    more = list(dict.fromkeys(more))[:_MOST_MAPPED]
    words = ["carbonbook add", *map(shlex.quote, paths)]
    for each in fields(options):
        flag, value = f"--{each.name.replace('_', '-')}", getattr(options, each.name)
        if isinstance(value, tuple):
            words += [f"{flag} {shlex.quote(item)}" for item in value]
        elif value is not None and not any(word.startswith(f"{flag} ") for word in more):
            words.append(f"{flag} {shlex.quote(str(value))}")
    line = f"Next: `{' '.join(words + more)}`"
    return f"{MEANINGS} {line}" if "=MEANING" in line else line


def some(labels: list[str], most: int = 6) -> str:
    names = list(dict.fromkeys(labels))
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(map(quoted, names[:most])) + rest


def tell_unread(place: str, doubts: dict[str, str], listed: list[str], reading: Reading) -> None:
    """`doubts` has, for each doubt, the text that raised it."""
    for doubt, text in list(doubts.items())[:_MOST_MAPPED]:
        mend = f" If it changes nothing, give {mapped(text, 'ignore')}." if text else ""
        reading.note(f"Doubt: {doubt}.{mend}")
    if listed:
        reading.note(f"{place}: not read, or only in part: {some(listed, _MOST_MAPPED)}.")
