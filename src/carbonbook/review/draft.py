"""A file under review: its options so far, and what `add` makes of it with them."""

import shlex
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from carbonbook.contracts.catalogue import Catalogue
from carbonbook.errors import CarbonbookError
from carbonbook.folder import store
from carbonbook.inputs.adding import add_files, check_name, read_entries
from carbonbook.inputs.entry import Entry
from carbonbook.inputs.records import Added
from carbonbook.options import Options
from carbonbook.progress import silent
from carbonbook.readers.by_layout.cells import Cells
from carbonbook.readers.by_layout.findings import Finding
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.protocol import Reading
from carbonbook.records import Record
from carbonbook.review.figures import figures_of, stored_figures
from carbonbook.sheets.faults import Faults
from carbonbook.sheets.files import File
from carbonbook.sheets.sheet import Sheet

# The options that are lines of a layout.
LAYOUT_LINES = ("map", "sum", "cells")
# The options that the page may set. None of them names a file.
EDITABLE = (
    *LAYOUT_LINES,
    *("sheet", "dataset", "region", "year", "fuel", "flow", "unit"),
    *("heat", "stock_change", "absent_flow", "decimal", "non_energy_use", "density"),
)


class _OpenFile(File):
    def close(self) -> None:
        """The cells stay, to be read again after the next edit."""
        self.places = {sheet.place: name for name, sheet in self._sheets.items()}


class TableRead(NamedTuple):
    cells: Cells
    finding: Finding
    glossary: Glossary


@dataclass
class Attempt:
    """One reading of the file. It has either an entry or a refusal."""

    reading: Reading
    tables: list[TableRead]
    entry: Entry | None = None
    refusal: str = ""
    # The options that would settle the refusal.
    mends: list[str] = field(default_factory=list)

    @cached_property
    def figures(self) -> pd.DataFrame:
        if each := [figures_of(cells, finding.is_refused) for cells, finding, _ in self.tables]:
            return pd.concat(each, ignore_index=True)
        return stored_figures(self.entry)


@dataclass(frozen=True, repr=False)
class Reviewed(Record):
    # None if the page was closed.
    added: Added | None
    # The command that takes up the review again, or that adds another file like this one.
    command: str

    def __str__(self) -> str:
        if self.added is None:
            return f"Nothing was stored. To go on from where you were: `{self.command}`"
        return f"{self.added}\nTo add another file like it: `{self.command}`"


class Draft:
    def __init__(self, folder: Path, path: Path, options: Options, overwrite: bool = False) -> None:
        self.folder, self.path, self.options, self.overwrite = folder, path, options, overwrite
        self._open = lru_cache(3)(lambda sheets, _: _OpenFile(path, options.encoding, sheets))
        self.sheet_names = list(
            dict.fromkeys([*self._file(()).sheet_names, *self._file(options.sheet).sheet_names])
        )
        self.attempt = self._read()

    @property
    def name(self) -> str:
        return self.options.dataset or store.name_for(self.path)

    @property
    def is_name_taken(self) -> bool:
        return store.is_safe_name(self.name) and store.find(self.folder, self.name) is not None

    @property
    def edits(self) -> dict[str, Any]:
        return {name: getattr(self.options, name) for name in EDITABLE}

    def edit(self, edits: Mapping[str, object]) -> None:
        """Set some options, and read the file again. An empty value takes an option away."""
        if unknown := edits.keys() - set(EDITABLE):
            raise CarbonbookError(f"the page cannot set {', '.join(sorted(unknown))}.")
        checked = Options.of({name: value or None for name, value in edits.items()})
        self.options = replace(self.options, **{name: getattr(checked, name) for name in edits})
        self.attempt = self._read()

    def sheet(self, name: str) -> Sheet:
        if name not in self.sheet_names:
            raise CarbonbookError(f'there is no sheet "{name}".')
        return self._file(() if name in self._file(()).sheet_names else (name,)).sheet(name)

    def store(self, is_dry_run: bool = False) -> Reviewed:
        if self._version() != self._version_read:
            self.attempt = self._read()
            raise CarbonbookError("the file has changed, and was read again. Check it once more.")
        added = add_files(self.folder, [self.path], self.options, self.overwrite, is_dry_run)
        options = replace(self.options, dataset=None)
        kept = (store.find(self.folder, self.name) or self.folder).glob(f"{store.LAYOUTS}/*.yml")
        if not (options.layout or is_dry_run) and (layout := next(kept, None)):
            layout = layout.relative_to(self.folder)
            options = replace(options, layout=layout, map=(), sum=(), cells=())
        return Reviewed(added, _command("FILE", options).replace(f"--year {options.year}", _YEAR))

    def abandon(self) -> Reviewed:
        return Reviewed(None, f"{_command(str(self.path), self.options)} --review")

    def _version(self) -> int:
        return self.path.stat().st_mtime_ns if self.path.is_file() else 0

    def _file(self, sheets: tuple[str, ...]) -> File:
        return self._open(sheets, self._version())

    def _read(self) -> Attempt:
        """As `add` reads it, short of storing."""
        self._version_read, faults = self._version(), Faults()
        attempt = Attempt(Reading(self.name, self.options, Catalogue(), faults), [])

        def watch(reading: Reading, cells: Cells, finding: Finding, glossary: Glossary) -> None:
            attempt.reading = reading
            attempt.tables.append(TableRead(cells, finding, glossary))

        try:
            check_name(self.name)
            wanted = {self.name: ([self._file(self.options.sheet)], self.options)}
            [attempt.entry] = read_entries(self.folder, wanted, faults, silent, watch)
            attempt.reading = attempt.entry.reading
        except CarbonbookError as error:
            # The advice is about what to type, and here the page asks instead.
            attempt.refusal = "\n".join(faults.lines()) or str(error)
            attempt.mends = faults.mends
        return attempt


# The next file is of another year.
_YEAR = "--year YEAR"


def _command(path: str, options: Options) -> str:
    words = ["carbonbook", "add", path]
    for option in fields(options):
        value = getattr(options, option.name)
        for item in value if isinstance(value, tuple) else [value] if value else []:
            flag = f"--{option.name.replace('_', '-')}"
            words += [f"{flag}={item}"] if str(item).startswith("-") else [flag, str(item)]
    return shlex.join(words)
