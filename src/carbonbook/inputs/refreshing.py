"""Read the stored originals again with today's readers, and say what changed."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from carbonbook.contracts.catalogue import contracts
from carbonbook.errors import CarbonbookError, did_you_mean
from carbonbook.folder import store, verifying
from carbonbook.folder.lock import one_at_a_time
from carbonbook.inputs import adding
from carbonbook.inputs.entry import Entry
from carbonbook.options import Options
from carbonbook.progress import Progress, silent
from carbonbook.readers.protocol import WHEREABOUTS
from carbonbook.records import Record
from carbonbook.sheets.faults import Faults, counted, quoted

_MOST_EXAMPLES = 3
_SHOWN = ("region", "year", "fuel", "component", "parameter", "flow", "sector", "value", "unit")


@dataclass(frozen=True, repr=False)
class Refreshed(Record):
    # By entry, a line for each change. An entry that reads as it did has none.
    changes: dict[str, tuple[str, ...]]
    # Entries that `add` did not make, which have no originals.
    skipped: tuple[str, ...] = ()
    is_dry_run: bool = False

    def __str__(self) -> str:
        lines = [f"{name} has no original files, and stays as it is." for name in self.skipped]
        for name, changes in self.changes.items():
            lines.append(f"{name}: {'changed' if changes else 'no figure changed'}.")
            lines += [f"  {change}" for change in changes]
        if self.is_dry_run:
            lines.append("This was a dry run. Nothing was stored.")
        elif any(self.changes.values()):
            lines.append("Run `carbonbook build` to update the results.")
        return "\n".join(lines) or "Nothing has been added, so there is nothing to read again."


def refresh(
    folder: Path, names: Sequence[str], is_dry_run: bool = False, progress: Progress = silent
) -> Refreshed:
    """All of the named entries, or of all entries, or none of them."""
    try:
        with one_at_a_time(folder, progress):
            store.finish_change(folder)
            stored = [_find(folder, name) for name in names] or store.entries(folder)
            made = {each.name: each for each in stored if store.manifest_of(each).get("files")}
            faults, wanted = Faults(), {}
            for name, entry in made.items():
                options = _options(entry)
                wanted[name] = (
                    adding.open_files(_originals(entry), options, faults, progress),
                    options,
                )
            entries = adding.read_entries(folder, wanted, faults, progress)
            changes = {entry.name: tuple(_changes(made[entry.name], entry)) for entry in entries}
            adding.store_entries(folder, entries, is_dry_run, progress)
    except CarbonbookError as error:
        separator = "\n" if "\n" in str(error) else " "
        raise CarbonbookError(f"{error}{separator}Nothing was changed.") from error
    return Refreshed(
        changes, tuple(each.name for each in stored if each.name not in made), is_dry_run
    )


def _find(folder: Path, name: str) -> Path:
    if entry := store.find(folder, name):
        return entry
    mend = did_you_mean(name, (each.name for each in store.entries(folder)))
    raise CarbonbookError(f"nothing is stored as {quoted(name)}. {mend}See `carbonbook list`.")


def _originals(entry: Path) -> list[Path]:
    paths = []
    for file in store.manifest_of(entry)["files"]:
        path = entry / store.ORIGINALS / Path(file["name"]).name
        if not path.is_file() or hashlib.sha256(path.read_bytes()).hexdigest() != file["sha256"]:
            raise CarbonbookError(
                f"{path} is no longer the file that was added. Add the right one with --replace."
            )
        paths.append(path)
    return paths


def _options(entry: Path) -> Options:
    """As they were given. The stored names show whether --dataset was among them."""
    manifest = store.manifest_of(entry)
    given = dict(manifest.get("options", {}))
    if "layout" in given:
        given["layout"] = entry / store.LAYOUTS / f"{Path(manifest['files'][0]['name']).name}.yml"
    if not verifying.is_sound(entry):
        given["dataset"] = entry.name if manifest.get("is_named", True) else None
    elif (path := entry / "statistics.parquet").is_file():
        datasets = set(pd.read_parquet(path, columns=["dataset"])["dataset"].unique())
        given["dataset"] = entry.name if datasets == {entry.name} else None
    return Options.of(given)


def _changes(old: Path, new: Entry) -> list[str]:
    if not verifying.is_sound(old):
        return ["It was damaged, and was made again from its original files."]
    lines = []
    tables = {path.stem for path in old.glob("*.parquet")} & set(contracts()) | set(new.tables)
    for table in sorted(tables - {"sources"}):
        path = old / f"{table}.parquet"
        before = pd.read_parquet(path) if path.is_file() else contracts()[table].empty
        gone, come = _difference(table, before, new.rows(table))
        if len(gone) or len(come):
            lines.append(
                f"{table}: {counted(len(come), 'row')} new or changed, "
                f"{len(gone):,} gone or replaced."
            )
            alike = [name for name in gone if set(gone[name].dropna()) != set(come[name].dropna())]
            for sign, rows in (("-", gone), ("+", come)):
                shown = (
                    [name for name in _SHOWN if name in rows]
                    if "value" in rows
                    else [rows.columns[0], *map(str, alike)]
                )
                for row in rows[list(dict.fromkeys(shown))].head(_MOST_EXAMPLES).to_dict("records"):
                    cells = (
                        str(cell) if "value" in row else f"{name} {cell}"
                        for name, cell in row.items()
                        if pd.notna(cell)
                    )
                    lines.append(f"  {sign} {', '.join(cells)}")
    told = store.manifest_of(old).get("notes", ())
    return lines + [note for note in new.reading.notes if lines and note not in told]


def _difference(table: str, *versions: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The rows that only the first has, and those that only the second has."""
    contract = contracts()[table]
    columns = [
        name
        for name in contract.dtypes
        if name not in (*WHEREABOUTS, "description", "note")
        and any(name in rows for rows in versions)
    ]
    before, after = (contract.whole(rows)[columns] for rows in versions)
    first, second = (pd.util.hash_pandas_object(rows, index=False) for rows in (before, after))
    return before[~first.isin(second)], after[~second.isin(first)]
