"""Accounts for the text of a tidy table that is not read, as `by_layout.unread` does."""

import re
import shlex
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.readers.by_layout import cautions
from carbonbook.readers.by_layout.advice import mapped, tell_unread
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.layers import MOST_LABELS, Coded
from carbonbook.readers.by_layout.unread import doubts_in_column
from carbonbook.readers.facts import Facts
from carbonbook.readers.protocol import Reading
from carbonbook.readers.remarks import MOST_LINES, Remarks, doubt_of, footnote, is_wordy, marks_in
from carbonbook.sheets.columns import group_numbers
from carbonbook.sheets.table import Table

_LABELS = ("region", "year", "month", "fuel", "flow", "sector", "unit")
_KEY = ("dataset", "region", "year", "first_month", "last_month", "fuel", "flow", "sector", "unit")


class TidyText:
    """`header_row` is the sheet's row of headers, and `unread` the table's columns by header."""

    def __init__(
        self, table: Table, header_row: int, unread: dict[str, pd.Series], glossary: Glossary
    ) -> None:
        self._table, self._header_row, self._glossary = table, header_row, glossary
        self._unread = {
            name: cells for name, cells in unread.items() if not glossary.is_ignored(name)
        }
        self._doubts: Coded | None = None
        self._settling: dict[str, str] = {}

    def _doubt(self, text: str, facts: Facts, where: NDArray[np.bool_] | bool = True) -> None:
        if (is_in := self._table.is_kept & where).any():
            self._settling.setdefault(str(facts.doubt), text)
            own = Coded(is_in.astype(np.int8), [Facts(), facts])
            self._doubts = self._doubts.join(own, Facts.plus) if self._doubts else own

    def account(self, units: list[str], has_months: bool, reading: Reading) -> pd.Series | None:
        """Each row's doubts, if any has one. Text that refuses the table is a fault of it."""
        table, glossary = self._table, self._glossary
        remarks, listed = Remarks(glossary.lexicon, units, has_months), []
        lines, rows = self._lines(), table.row_numbers
        last = rows.max(initial=0)
        titles = [line for number, line in lines.items() if number < self._header_row]
        for line, why in cautions.of_tidy(titles, list(lines.values()), units, has_months):
            reading.faults.add(table.sheet.place, cautions.cause(line, why))
            reading.mends.append(mapped(line))
        ends = [*(number for number in lines if number > self._header_row), last + 1]
        for number, line in lines.items():
            note = footnote(line)
            if note and not note.is_bare:
                if not remarks.is_harmless(note.text):
                    self._doubt(line, doubt_of("footnote", line), self._marked(note.mark))
            elif self._header_row < number < last and not re.match(r"#|\S+ ?[:：]", line):
                end = next((each for each in ends if each > number + 1), last + 1)
                self._doubt(line, doubt_of("heading", line), (rows > number) & (rows < end))
            elif remarks.is_telling(line):
                self._doubt(line, doubt_of("note", line))
            else:
                listed.append(line)
        read = [table.raw(name) for name in _LABELS if name in table.header]
        notes = {"note": table.raw("note")} if "note" in table.header else {}
        for name, cells in (self._unread | notes).items():
            is_aside = glossary.role(name) in ("ignore", "note")
            aside = replace(remarks, units=glossary.lexicon.units.by_name) if is_aside else None
            for doubted in doubts_in_column(name, cells, read, aside, glossary):
                self._doubt(*doubted)
        tell_unread(table.sheet.place, self._settling, listed, reading)
        return pd.Series(self._doubts.column("doubt")) if self._doubts else None

    def _lines(self) -> dict[int, str]:
        """The rows of the sheet that are neither its header nor figures, by their numbers."""
        cells, header = self._table.sheet.cells, self._table.sheet.top[self._header_row]
        is_data = np.zeros(cells.index.max() + 1, dtype=bool)
        is_data[self._table.row_numbers] = True
        others = cells[~is_data[cells.index]]
        others = others[(others != "").any(axis=1)].head(MOST_LINES)
        lines = {
            number: " ".join(filter(None, row))
            for number, row in zip(
                others.index, others.to_numpy(dtype=object).tolist(), strict=True
            )
            if row != header
        }
        explained = self._glossary.is_ignored
        return {at: line for at, line in lines.items() if is_wordy(line) and not explained(line)}

    def _marked(self, mark: str) -> NDArray[np.bool_] | bool:
        table = self._table
        marked = np.zeros(len(table), dtype=bool)
        for name in set(_LABELS) & set(table.header):
            cells = table.raw(name)
            bearing = [text for text in cells.unique()[:MOST_LABELS] if mark in marks_in(text)]
            marked |= cells.isin(bearing).to_numpy()
        return marked if marked.any() else True

    def advise(self, columns: dict[str, pd.Series], reading: Reading) -> None:
        """Name the columns over which rows that are otherwise the same may be added up."""
        key = {
            name: columns[name]
            for name in (*_KEY, "technology", "_variety", "_category")
            if name in columns
        }
        groups = pd.Series(group_numbers(pd.DataFrame(key)))[self._table.is_sound]
        if (groups := groups[groups.duplicated(keep=False)]).empty:
            return
        apart = [
            name
            for name, cells in self._unread.items()
            if cells[groups.index].groupby(groups).nunique().max() > 1
        ]
        if apart or columns["value"][groups.index].groupby(groups).nunique().max() > 1:
            reading.mends += [f"--sum {shlex.quote(name)}" for name in apart or ["value"]]
