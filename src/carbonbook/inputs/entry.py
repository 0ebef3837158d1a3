"""An entry of inputs/ once its files are read: whole tables, to be completed and checked."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import pandas as pd

from carbonbook.contracts.catalogue import Catalogue, contracts
from carbonbook.readers import finishing
from carbonbook.readers.by_layout.advice import at_place
from carbonbook.readers.by_layout.emissions import summed
from carbonbook.readers.by_layout.options import check_options
from carbonbook.readers.by_layout.totals import check_supply
from carbonbook.readers.protocol import TRACED, Reading, typed
from carbonbook.sheets.faults import MOST_LISTED
from carbonbook.sheets.files import File

_MOST_ROWS_NAMED = 100_000
Words = str | Callable[[dict[Any, Any]], str]
# What to write in a cell that is wrong, and the option for a name that is taken.
RETYPE, RENAME = "NUMBER", "--dataset NAME"


@dataclass
class Entry:
    reading: Reading
    files: list[File]
    # The options as they were given, for the manifest.
    stated: dict[str, Any]
    # Whether it has rows that only the models can judge.
    needs_trial: bool = False

    @property
    def name(self) -> str:
        return self.reading.name

    @property
    def catalogue(self) -> Catalogue:
        return self.reading.catalogue

    @property
    def position(self) -> int:
        """Among the entries that are read together."""
        return list(map(id, self.catalogue.readings)).index(id(self.reading.frames))

    @property
    def tables(self) -> list[str]:
        return sorted(self.reading.frames)

    @property
    def formats(self) -> dict[str, str]:
        """The format of each file, by its place."""
        return self.reading.formats

    @property
    def format(self) -> str:
        return "; ".join(dict.fromkeys(self.reading.formats.values()))

    def rows(self, table: str) -> pd.DataFrame:
        """The entry's rows, with only the columns that its files gave. Changes to them are kept."""
        frames = self.reading.frames.get(table)
        if not frames:
            return contracts()[table].empty
        if len(frames) > 1 or not frames[0].index.equals(pd.RangeIndex(len(frames[0]))):
            frames[:] = [typed(table, finishing.stack(frames))]
        return frames[0]

    def whole(self, table: str) -> pd.DataFrame:
        """A copy with every column of the contract."""
        return contracts()[table].whole(self.rows(table))

    def others(self, table: str) -> pd.DataFrame:
        """The bundled rows and those of every other entry, with a negative index."""
        pending = self.catalogue.pending(table)
        pending = pending[pending["_reading"] != self.position].drop(columns="_reading")
        rows = pd.concat([self.catalogue.stored(table), pending.assign(_entry="")])
        return rows.set_axis(range(-len(rows), 0))

    def keep(self, table: str, rows: pd.DataFrame) -> None:
        self.reading.frames[table][:] = [rows]

    def finish(self) -> None:
        """Once all files are read."""
        for table in {"statistics", "published_emissions"} & set(self.tables):
            check_options(self.rows(table), self.reading)
        if "statistics" in self.tables:
            self.keep("statistics", finishing.finish(self.rows("statistics"), self.reading))
            check_supply(self.rows("statistics"), self.reading)
        if "published_emissions" in self.tables:
            rows = summed(self.rows("published_emissions"), self.reading)
            self.keep("published_emissions", typed("published_emissions", rows))

    def locate(self) -> None:
        """Once the rows are checked, since two rows that repeat each other stand apart."""
        for table in set(TRACED) & set(self.tables):
            self.keep(table, finishing.locate(self.rows(table), self.files))

    def refuse(self, rows: pd.DataFrame, message: Words, mend: Words = "") -> None:
        """Record a fault for each row. A function makes its words from the row's cells.

        `mend` is the option that settles it, or else what to write in the figure's cell. Without
        one, the user is offered to leave the row out.
        """
        if rows.empty:
            return
        seen = set()
        for row in rows.head(_MOST_ROWS_NAMED).to_dict("records"):
            seen.add(text := message(row) if callable(message) else message)
            place = row["_place"] or ", ".join(file.place for file in self.files)
            self.reading.faults.add(place, text, [int(row["_row"])] if row["_row"] else [])
            self._propose(row, mend(row) if callable(mend) else mend)
            if len(seen) > MOST_LISTED:
                return

    def _propose(self, row: dict[Any, Any], mend: str) -> None:
        reading, place, column = self.reading, row["_place"], row.get("_column")
        if mend.startswith("--"):
            reading.mends.append(mend)
        elif not (row["_row"] and reading.takes_positions(place)):
            return
        elif mend and isinstance(column, str):
            if len(reading.mends) < MOST_LISTED:
                reading.mends.append(at_place(reading, place, f"cell {column}{row['_row']}", mend))
        else:
            reading.faulty_rows.append((place, int(row["_row"])))
