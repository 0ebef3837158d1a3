"""What a reader is given, and where it puts what it finds."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol

import numpy as np
import pandas as pd

from carbonbook.contracts.catalogue import Catalogue, contracts
from carbonbook.options import Options as Options  # a released name of this module
from carbonbook.readers.lexicon import Lexicon
from carbonbook.readers.names import heat_bases_in
from carbonbook.readers.phrases import Phrase
from carbonbook.readers.places import Places
from carbonbook.sheets.faults import Faults
from carbonbook.sheets.files import File
from carbonbook.sheets.sheet import Sheet
from carbonbook.sheets.table import Table, footnotes

# Tables of names, which other files of the same call may use.
NAME_TABLES = {"fuels", "regions", "units", "fuel_names", "flow_names", "sectors"}
# Tables that keep where each figure stood, and the columns in which they do.
TRACED = ("statistics", "factor_values", "given_emissions")
WHEREABOUTS = ("file", "sheet", "row_number", "column_name")
MOST_ROWS_MENDED = 10_000


def repeated(text: str, count: int) -> "pd.Categorical[str]":
    """A column of one text, at a byte a row."""
    return pd.Categorical.from_codes(np.zeros(count, dtype=np.int8), pd.Index([text]))


def typed(table: str, frame: pd.DataFrame) -> pd.DataFrame:
    """Statistics run to millions of rows, so only their names may stay categories."""
    return contracts()[table].cast(frame, keep_categories=table == "statistics")


@dataclass
class Reading:
    """One entry of inputs/ while its files are read.

    Stored rows carry `_place`, `_row` and `_column`, so that checks can name where they stood.
    """

    name: str
    options: Options
    catalogue: Catalogue
    faults: Faults
    # Columns of `datasets` that the files' formats fix, each with the values asked for.
    conventions: dict[str, set[object]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    frames: dict[str, list[pd.DataFrame]] = field(default_factory=dict)
    # Sheets with columns that were not read. Rows that look alike there may not be repeats.
    partly_read: set[str] = field(default_factory=set)
    # Sheets that no bundled layout vouches for.
    unvouched: set[str] = field(default_factory=set)
    # The files as the user named them.
    paths: list[str] = field(default_factory=list)
    # For the end of a refusal: what was understood, the options that would settle the faults,
    # those that the files contradict, and the rows to leave out if no option helps.
    hints: list[str] = field(default_factory=list)
    mends: list[str] = field(default_factory=list)
    contradicted: set[str] = field(default_factory=set)
    faulty_rows: list[tuple[str, int]] = field(default_factory=list)
    left_out: Counter[str] = field(default_factory=Counter)
    # By file: what format it has, and the layout by which it was read, as YAML.
    formats: dict[str, str] = field(default_factory=dict)
    layouts: dict[str, str] = field(default_factory=dict)
    tidy_files: list[str] = field(default_factory=list)
    gross_fuels: dict[str, set[str]] = field(default_factory=dict)
    # Is shown each table that is read by a layout, with its cells, finding and glossary.
    watch: Callable[..., None] | None = None
    _lexicon: tuple[int, Lexicon] | None = None
    _open: list[Table] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.catalogue.readings.append(self.frames)

    @property
    def places(self) -> Places:
        return Places(self.catalogue)

    @property
    def lexicon(self) -> Lexicon:
        """Made again only when names may have been defined since."""
        tables = (each.get(name, ()) for each in self.catalogue.readings for name in NAME_TABLES)
        defined = sum(map(len, tables))
        if not self._lexicon or self._lexicon[0] != defined:
            self._lexicon = defined, Lexicon(self.catalogue)
        return self._lexicon[1]

    def takes_positions(self, place: str) -> bool:
        """Whether --map can mend a row or a cell there, as it cannot in a format read by code."""
        return place.startswith((*self.layouts, *self.tidy_files))

    def can_make_net(self, fuel: str) -> bool:
        """Whether a fuel's gross heat can be made net. The user hears of one that cannot."""
        if fuel not in self.lexicon.fuels_with_net_ratio and fuel not in self.lexicon.biomass:
            self.note(f"No ratio of net to gross heat is known for {fuel}, so it stays gross.")
        return fuel in self.lexicon.fuels_with_net_ratio

    def has_net_ratio(self, fuels: pd.Series, is_gross: pd.Series) -> pd.Series:
        return fuels.isin(
            [fuel for fuel in fuels[is_gross].dropna().unique() if self.can_make_net(fuel)]
        )

    def read_footnotes(self, sheet: Sheet) -> None:
        """Note the fuels of which a line under the table says that their heat is gross."""
        for line in footnotes(sheet):
            if heat_bases_in(line) == {"gross"}:
                named = {facts.fuel for facts in Phrase.of(line, self.lexicon).named if facts.fuel}
                self.gross_fuels.setdefault(sheet.place, set()).update(
                    named or self.lexicon.fuels.names
                )

    def table(self, sheet: Sheet, header_row: int, name_suffices: bool = False) -> Table:
        """The rows under a header. Their faults and counts reach the user by themselves."""
        return self.track(Table.under(sheet, header_row, self.options.decimal_mark, name_suffices))

    def plain_table(self, sheet: Sheet, header: list[str], cells: pd.DataFrame) -> Table:
        """Rows that the reader has picked itself, with no note or blank taken out."""
        return self.track(Table(sheet, header, cells, self.options.decimal_mark))

    def track(self, table: Table) -> Table:
        self._open.append(table)
        return table

    def store(self, name: str, table: Table, **columns: Any) -> None:
        """Add the table's sound rows to the staging table `name`. Empty `source`s are filled."""
        filled = {
            column: repeated(cells, len(table)) if isinstance(cells, str) else cells
            for column, cells in columns.items()
        }
        self.store_rows(name, table, pd.DataFrame(filled, index=table.cells.index, copy=False))

    def store_rows(self, name: str, table: Table, frame: pd.DataFrame) -> None:
        """As `store`, for a frame whose index picks rows of the table, in any order or number."""
        positions = slice(None) if frame.index.equals(table.cells.index) else frame.index.to_numpy()
        place = repeated(table.sheet.place, len(frame))
        frame = frame.assign(_place=place, _row=table.row_numbers[positions])
        if name in TRACED and "_column" not in frame:
            frame["_column"] = table.letters()[positions]
        is_sound = table.is_sound[positions]
        self.store_frame(name, frame if is_sound.all() else frame[is_sound])

    def define(self, name: str, place: str = "", row: int = 0, /, **columns: Any) -> None:
        """Add one row."""
        self.store_frame(name, pd.DataFrame([columns]).assign(_place=place, _row=row))

    def store_frame(self, name: str, frame: pd.DataFrame) -> None:
        if unknown := {each for each in frame.columns if each[0] != "_"} - set(
            contracts()[name].dtypes
        ):
            raise KeyError(f"{name} has no column {unknown}")
        if len(frame):
            self.frames.setdefault(name, []).append(typed(name, frame))

    def declare(self, **conventions: object) -> None:
        for column, value in conventions.items():
            self.conventions.setdefault(column, set()).add(value)

    def note(self, text: str) -> None:
        """Tell the user something, once."""
        if text not in self.notes:
            self.notes.append(text)

    def close_tables(self) -> list[Sheet]:
        """Report their faults and counts, and return the sheets of which rows were kept."""
        sheets = [table.sheet for table in self._open if table.is_kept.any()]
        for table in self._open:
            table.report(self.faults)
            faulty = table.row_numbers[table.is_faulty & table.is_kept][:MOST_ROWS_MENDED]
            self.faulty_rows += [(table.sheet.place, row) for row in faulty.tolist()]
            self.left_out += table.left_out
        self._open.clear()
        return sheets


class Reader(Protocol):
    """A module of this package that knows one format."""

    # Who publishes it and what it is. It describes the entry and its source.
    FORMAT: str

    def recognises(self, file: File) -> bool:
        """Judge by content alone, quickly, and without raising."""

    def read(self, file: File, reading: Reading) -> None:
        """Store rows. Raise `CarbonbookError` only for a fault that stops all reading."""
