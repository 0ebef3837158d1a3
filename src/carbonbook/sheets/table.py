"""The rows under a header, read a column at a time, with every fault tied to its row."""

import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import takewhile
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.errors import CarbonbookError
from carbonbook.sheets import limits, numbers
from carbonbook.sheets.columns import among
from carbonbook.sheets.faults import MOST_LISTED, Faults, LeftOut, Unreadable, quoted
from carbonbook.sheets.notes import holds_figures, in_footer
from carbonbook.sheets.sheet import NOTE, TYPED, Sheet, fold, letter

Mask = pd.Series | NDArray[np.bool_]
_T = TypeVar("_T")
Column = str | int
_MOST_EXPLAINED, _FOOTNOTE_ROWS = 500, 20


class Table:
    """Columns are found by header, in any case and spacing, or by position.

    A row that is left out is counted, and its faults do not matter.
    """

    def __init__(
        self, sheet: Sheet, header: Sequence[str], cells: pd.DataFrame, decimal: str | None
    ) -> None:
        self.sheet, self.header, self._decimal = sheet, list(header), decimal
        self.row_numbers = cells.index.to_numpy()
        self.cells = cells.reset_index(drop=True).set_axis(range(len(header)), axis=1)
        # In a table that was stacked, the column of the sheet that each row's figure stood in.
        self._letters: pd.Categorical[str] | None = None
        # Whether 1.234 has a decimal point, unless other cells say that it cannot.
        self.presumes_point = sheet.delimiter == ","
        self.left_out: Counter[str] = Counter()
        self.is_kept = np.ones(len(cells), dtype=bool)
        self.is_faulty = np.zeros(len(cells), dtype=bool)
        self._distinct: dict[int, tuple[Any, Any]] = {}
        self._faults: list[tuple[NDArray[np.intp], Callable[[int], str]]] = []

    @classmethod
    def under(
        cls, sheet: Sheet, header_row: int, decimal: str | None, name_suffices: bool = False
    ) -> "Table":
        """Without blank rows, notes and repeats of the header.

        A row of one cell is a note, unless it is one word in a table whose rows need only a name.
        """
        header, cells = sheet.top[header_row], sheet.cells.loc[header_row + 1 :]
        width = max((number for number, name in enumerate(header, 1) if name), default=1)
        codes, firsts = pd.factorize(cells[0])
        marked = firsts[firsts.str.contains(NOTE) & ~firsts.isin(numbers.ERRORS)]
        is_marked = among(cells[0], marked) if len(marked) else None
        # Two filled cells make a row of data, unless it starts as a note does.
        filled = np.zeros(len(cells), dtype=np.int16)
        for column in cells:
            if column == 0 and "" not in firsts:
                filled += 1
            elif is_marked is not None or filled.min(initial=2) < 2:
                filled += (cells[column] != "").to_numpy()
        is_blank = filled == 0
        is_note = in_footer(cells, width)
        if is_marked is not None:
            is_note |= is_marked & ~holds_figures(cells, is_marked & (filled > width / 2), width)
        is_lone = (filled == 1) & ~is_note & (width > 1)
        # A row with the wrong delimiter is one cell too, but it is no note.
        unsplit = rf"^(?:[^,;\t]*[,;\t]){{{min(max(width - 1, 3), 50)}}}"
        is_unsplit = np.zeros(len(cells), dtype=bool)
        if is_lone.any():
            is_unsplit[is_lone] = cells[0][is_lone].str.contains(unsplit)
        if name_suffices:
            is_lone &= ~cells[0].str.fullmatch(r"\S+").to_numpy(dtype=bool)
        is_note |= is_lone & ~is_unsplit
        is_header = codes == firsts.get_indexer(pd.Index(header[:1]))[0]
        if is_header.any():
            is_header[is_header] = (cells[is_header] == header).all(axis=1)
        is_data = ~(is_blank | is_note | is_header)
        table = cls(sheet, header, cells if is_data.all() else cells[is_data], decimal)
        if is_data.all():
            table._distinct[0] = codes, firsts
        if notes := int((is_note & ~is_blank).sum()):
            table.left_out["notes and rows without figures"] = notes
        table.fault(is_unsplit[is_data], "the row is one cell. Split it as the header is split.")
        table.fault(
            (table.cells.iloc[:, width:] != "").any(axis=1),
            "the row has more cells than the header. Name the last column, or put quotation "
            'marks around any cell that holds the delimiter, as in "1,234.5".',
        )
        return table

    @classmethod
    def of_figures(
        cls,
        sheet: Sheet,
        body: pd.DataFrame,
        rows: NDArray[np.intp],
        columns: Sequence[int],
        decimal: str | None,
    ) -> "Table":
        """One row, `value`, for each cell where the given rows and columns of the body cross."""
        picked = [
            body[position] if len(rows) == len(body) else body[position].take(rows)
            for position in columns
        ]
        cells = pd.concat(picked, ignore_index=True) if picked else pd.Series(dtype="str")
        cells.index = pd.Index(np.tile(body.index.to_numpy(np.int32)[rows], len(columns)))
        table = cls(sheet, ["value"], cells.to_frame(), decimal)
        table._letters = _letters(columns, len(rows))
        return table

    def __len__(self) -> int:
        return len(self.cells)

    def trust_publishers_point(self, figures: Sequence[int]) -> None:
        """Unless the file looks saved again where 1.234 is over a thousand.

        Only the columns of `figures` can speak for a point, as 1.1 may be a code elsewhere.
        """
        rows = self.sheet.top.values()
        if any(numbers.sure_mark(cell) == "," for row in rows for cell in row):
            return
        marks = (numbers.sure_mark(row[position]) for row in rows for position in figures)
        self.presumes_point |= self.sheet.delimiter != ";" or "." in marks

    def position(self, *names: str) -> int | None:
        """Where the first of these headers is, if the table has any."""
        folded = [fold(name) for name in self.header]
        return next((folded.index(fold(name)) for name in names if fold(name) in folded), None)

    def append(self, name: str, cells: pd.Series | str) -> None:
        self.cells[len(self.header)] = cells
        self.header.append(name)

    @property
    def is_sound(self) -> NDArray[np.bool_]:
        return self.is_kept & ~self.is_faulty

    def _position(self, column: Column) -> int:
        position = column if isinstance(column, int) else self.position(column)
        if position is None:
            raise CarbonbookError(f"{self.sheet.place}: the column {quoted(column)} is missing.")
        return position

    def raw(self, column: Column) -> pd.Series:
        return self.cells[self._position(column)]

    def text(self, column: Column) -> pd.Series:
        """The cells, "" where empty."""
        return self.raw(column).str.removeprefix(TYPED)

    def distinct(self, column: Column) -> list[str]:
        if (position := self._position(column)) not in self._distinct:
            self._distinct[position] = pd.factorize(self.raw(column))
        return [_plain(cell) for cell in self._distinct[position][1].tolist()]

    def meanings(
        self, column: Column | pd.Series, parse: Callable[[str], _T]
    ) -> tuple[NDArray[np.intp], list[_T | None]]:
        """Each distinct cell parsed once, and which of them each row has.

        `parse` may raise `Unreadable` or `LeftOut`.
        """
        if isinstance(column, pd.Series):
            codes, cells = pd.factorize(column)
        else:
            codes, cells = self._distinct.pop(self._position(column), None) or pd.factorize(
                self.raw(column)
            )
        is_wanted = np.full(len(cells), self.is_kept.all())
        if not is_wanted.all():
            is_wanted[codes[self.is_kept]] = True
        values: list[_T | None] = [None] * len(cells)
        causes: dict[int, str] = {}
        reasons: dict[str, list[int]] = {}
        for code, cell in zip(
            np.flatnonzero(is_wanted).tolist(), cells[is_wanted].tolist(), strict=True
        ):
            try:
                if len(causes) >= _MOST_EXPLAINED:
                    raise Unreadable("not read, since so much of its column is faulty.")
                values[code] = parse(_plain(cell))
            except Unreadable as error:
                causes[code] = str(error)
            except LeftOut as reason:
                reasons.setdefault(str(reason), []).append(code)
        for text, left in reasons.items():
            self.leave_out(np.isin(codes, left), text)
        if causes:
            self.fault(np.isin(codes, list(causes)), lambda row: causes[codes[row]])
        return codes, values

    def translate(
        self, column: Column | pd.Series, parse: Callable[[str], object], dtype: Any = "str"
    ) -> pd.Series:
        """As `meanings`, with one for each row."""
        codes, values = self.meanings(column, parse)
        distinct: pd.Series = pd.Series(values, dtype=dtype)
        return pd.Series(distinct.array.take(codes))

    def optional(
        self, column: Column | pd.Series, parse: Callable[[str], object], dtype: Any = "str"
    ) -> pd.Series:
        """As `translate`, but an empty cell is null."""
        return self.translate(column, lambda cell: parse(cell) if cell else None, dtype)

    def numbers(self, column: Column | pd.Series) -> pd.Series:
        """Floats, NaN where missing."""
        return self.number_columns([column])[0]

    def plain_numbers(self, column: Column) -> pd.Series | None:
        """The same, if the column holds nothing else."""
        return numbers.plain_numbers(self.raw(column), self._decimal, self.presumes_point)

    def number_columns(self, columns: Sequence[Column | pd.Series]) -> list[pd.Series]:
        """Read together, so that one column's decimal mark settles another's."""
        parts = [each if isinstance(each, pd.Series) else self.raw(each) for each in columns]
        if not parts:
            return []
        cells = pd.concat(parts, ignore_index=True)
        parsed = numbers.parse_numbers(cells, self._decimal, self.presumes_point)
        shape = (len(parts), len(self))
        if (is_ambiguous := parsed.is_ambiguous.to_numpy().reshape(shape)).any():
            row, place = np.argwhere(is_ambiguous.T)[0]  # one option mends all, so one is quoted
            why = numbers.why_ambiguous(parts[place].iloc[row])
            self.fault(np.asarray(is_ambiguous.any(axis=0)), why)
        for part, is_bad in zip(parts, parsed.is_unreadable.to_numpy().reshape(shape), strict=True):
            self.fault(is_bad, _about(part, numbers.why_unreadable))
        return [pd.Series(values) for values in parsed.values.to_numpy().reshape(shape)]

    def as_percent(self, column: Column, values: pd.Series) -> pd.Series:
        """The values of a column of percentages: a cell that shows 5% is 5, and not 0.05."""
        return values.mask(numbers.shows_percent(self.raw(column)), (values * 100).round(12))

    def in_units(self, values: pd.Series, is_percent: Callable[[], Mask]) -> pd.Series:
        """The values of the column `value`. Only a row whose unit is percent may show one."""
        if not (shows_percent := numbers.shows_percent(self.raw("value")).to_numpy()).any():
            return values
        self.fault(
            shows_percent & ~np.asarray(is_percent()) & (values != 0).to_numpy(),
            "a cell shows a percentage, where its unit calls for a quantity. Remove it, or "
            "format it as a number.",
        )
        return self.as_percent("value", values)

    def stacked(self, columns: Mapping[int, str], label: str) -> "Table":
        """One row for each cell of the given columns, as `label` and `value`.

        The table's other columns stay, and its left-out and faulty rows do not.
        """
        limits.refuse_beyond(limits.ROWS, len(self) * len(columns), "figures", self.sheet.place)
        others = [position for position in range(len(self.header)) if position not in columns]
        kept = np.flatnonzero(self.is_sound)
        cells = self.cells[others].take(np.tile(kept, len(columns)))
        cells[-2] = pd.array(list(columns.values()), "str").repeat(len(kept))
        cells[-1] = pd.concat([self.cells[position].take(kept) for position in columns]).array
        cells.index = pd.Index(np.tile(self.row_numbers[kept], len(columns)))
        header = [*(self.header[position] for position in others), label, "value"]
        table = Table(self.sheet, header, cells, self._decimal)
        table._letters = _letters(list(columns), len(kept))
        return table

    def letters(self) -> "pd.Categorical[str]":
        """The spreadsheet's column of each row's value."""
        if self._letters is not None:
            return self._letters
        position = self.position("value", "quantity")
        codes = np.full(len(self), -1 if position is None else 0, dtype=np.int8)
        return pd.Categorical.from_codes(codes, pd.Index([letter(position or 0)]))

    def leave_out(self, mask: Mask, reason: str | None) -> None:
        """Drop rows, and count them under the reason if there is one."""
        leaving = np.asarray(mask, dtype=bool) & self.is_kept
        self.is_kept &= ~leaving
        if reason and leaving.any():
            self.left_out[reason] += int(leaving.sum())

    def fault(self, mask: Mask, message: str | Callable[[int], str]) -> None:
        """Refuse rows. A function gives the message for the row at a position."""
        if len(rows := np.flatnonzero(np.asarray(mask, dtype=bool))):
            self.is_faulty[rows] = True
            self._faults.append((rows, message if callable(message) else lambda _: message))

    def report(self, faults: Faults) -> None:
        for rows, message in self._faults:
            for text, row in _until_enough(rows[self.is_kept[rows]], message):
                faults.add(self.sheet.place, text, [int(self.row_numbers[row])])


def footnotes(sheet: Sheet) -> list[str]:
    """The lines under a sheet's last figure."""
    rows = sheet.cells.tail(_FOOTNOTE_ROWS).to_numpy(dtype=object).tolist()[::-1]
    rows = list(takewhile(lambda row: not any(map(numbers.looks_numeric, row)), rows))
    return [" ".join(filter(None, row)) for row in rows[::-1] if any(row)]


def _letters(columns: Sequence[int], rows: int) -> "pd.Categorical[str]":
    codes = np.arange(len(columns), dtype=np.int16).repeat(rows)
    letters = list(map(letter, columns))
    return pd.Categorical.from_codes(codes, pd.Index(letters, dtype="str"))


def _plain(cell: str) -> str:
    """With ordinary spaces, and accents joined to their letters."""
    return unicodedata.normalize("NFC", cell.removeprefix(TYPED).replace("\u00a0", " "))


def _about(cells: pd.Series, why: Callable[[str], str]) -> Callable[[int], str]:
    return lambda row: why(cells.iloc[row])


def _until_enough(
    rows: NDArray[np.intp], message: Callable[[int], str]
) -> Iterator[tuple[str, int]]:
    seen = set()
    for row in rows.tolist():
        seen.add(text := message(row))
        yield text, row
        if len(seen) > MOST_LISTED:
            return
