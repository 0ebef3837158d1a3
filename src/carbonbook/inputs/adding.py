"""Read files, check them against everything else, and store all of them or none."""

import hashlib
import json
import tempfile
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np

from carbonbook.contracts.catalogue import Catalogue, contracts
from carbonbook.errors import CarbonbookError
from carbonbook.folder import store, verifying
from carbonbook.folder.lock import one_at_a_time
from carbonbook.folder.paths import SCRATCH
from carbonbook.inputs import assumptions, checks, trial
from carbonbook.inputs.completion import DERIVING_TABLES, complete
from carbonbook.inputs.entry import Entry
from carbonbook.inputs.records import Added, AddedEntry
from carbonbook.inputs.writing import digest, write_entry
from carbonbook.progress import Progress, Step, silent
from carbonbook.readers import reader_for, tidy, unfccc
from carbonbook.readers.by_layout.advice import command, next_steps
from carbonbook.readers.by_layout.layout import read_layout_file
from carbonbook.readers.names import Vocabulary
from carbonbook.readers.protocol import Options, Reading
from carbonbook.sheets import limits
from carbonbook.sheets.faults import Faults, counted, quoted
from carbonbook.sheets.files import File

# By name, the files of each entry and the options to read them with.
Wanted = dict[str, tuple[list[File], Options]]
_MOST_ADVISED = 10


def add(folder: Path, paths: Sequence[Path], options: Options, overwrite: bool = False) -> str:
    """A released name: `add_files`, in words."""
    return str(add_files(folder, paths, options, overwrite))


def add_files(
    folder: Path,
    paths: Sequence[Path],
    options: Options,
    overwrite: bool = False,
    is_dry_run: bool = False,
    progress: Progress = silent,
    only_regions: Collection[str] = (),
) -> Added:
    """Store the files. With `options.dataset`, they make one entry."""
    try:
        with one_at_a_time(folder, progress):
            store.finish_change(folder)
            faults = Faults()
            wanted, unchanged = _new_entries(folder, paths, options, overwrite, faults, progress)
            entries = read_entries(folder, wanted, faults, progress)
            _refuse_other_regions(entries, only_regions)
            store_entries(folder, entries, is_dry_run, progress)
    except CarbonbookError as error:
        separator = "\n" if "\n" in str(error) else " "
        raise CarbonbookError(f"{error}{separator}Nothing was stored.") from error
    return Added(tuple(map(AddedEntry.of, entries)), tuple(unchanged), is_dry_run)


def _refuse_other_regions(entries: list[Entry], asked: Collection[str]) -> None:
    for entry in entries if asked else ():
        if others := set(entry.rows("statistics")["region"].unique()) - set(asked):
            raise CarbonbookError(
                f"the figures are about {', '.join(sorted(others))}, and not {', '.join(asked)}."
            )


def store_entries(folder: Path, entries: list[Entry], is_dry_run: bool, progress: Progress) -> None:
    if entries:
        progress(Step("Storing"))
        with (_discarded if is_dry_run else store.change)(folder) as draft:
            for entry in entries:
                write_entry(entry, draft / entry.name)
            _try_gate(folder, draft, entries, progress)


@contextmanager
def _discarded(folder: Path) -> Iterator[Path]:
    """A draft that never reaches inputs/."""
    with tempfile.TemporaryDirectory(dir=folder / SCRATCH) as draft:
        yield Path(draft)


def _try_gate(folder: Path, draft: Path, entries: list[Entry], progress: Progress) -> None:
    replaced = {store.find(folder, entry.name) for entry in entries} - {None}
    kept = [each for each in store.entries(folder) if each not in replaced]
    if trial.is_needed(entries) or (replaced and any(map(trial.may_depend_on_others, kept))):
        progress(Step("Trying the build's checks", is_slow=True))
        trial.try_gate(folder, [*kept, *draft.iterdir()], "with these files", entries)


def _new_entries(
    folder: Path,
    paths: Sequence[Path],
    options: Options,
    overwrite: bool,
    faults: Faults,
    progress: Progress,
) -> tuple[Wanted, list[str]]:
    """The entries to read, and the names of those that are stored already."""
    wanted, unchanged = {}, []
    for name, files in _open(paths, options, faults, progress).items():
        old = store.find(folder, name)
        if old and not overwrite and _is_stored(old, files, options):
            unchanged.append(old.name)
        elif old and not overwrite:
            faults.add(
                "",
                f"{old} already exists, from other files or options. Give --replace to overwrite "
                "it, naming every file that it should hold, or another name with --dataset.",
            )
            faults.advice.append(command((file.place for file in files), options, ["--replace"]))
        else:
            wanted[name] = files, options
    return wanted, unchanged


def read_entries(
    folder: Path,
    wanted: Wanted,
    faults: Faults,
    progress: Progress,
    watch: Callable[..., None] | None = None,
) -> list[Entry]:
    """Read and checked, each in place of any stored entry of its name."""
    replaced = [old for name in wanted if (old := store.find(folder, name))]
    others = [entry for entry in store.entries(folder) if entry not in replaced]
    for other in others:
        verifying.check_entry(other)
    replaced = list(filter(verifying.is_sound, replaced))
    catalogue = Catalogue(others, replaced)
    entries = [
        Entry(Reading(name, options, catalogue, faults, watch=watch), files, _stated(options))
        for name, (files, options) in wanted.items()
    ]
    for entry in entries:
        entry.reading.paths = [file.place for file in entry.files]
    jobs = [(entry, file) for entry in entries for file in entry.files]
    if len(jobs) > 1:
        jobs.sort(key=lambda job: not tidy.defines_names(job[1]))
    for entry, file in jobs:
        progress(Step(f"Reading {file.place}"))
        _read(file, entry)
    progress(Step("Checking"))
    _resolve_factors(entries, catalogue, faults)
    if len(apart := [entry for entry in entries if entry.format == unfccc.FORMAT]) > 1:
        apart[-1].reading.note(
            f"Each of these {len(apart)} workbooks is an inventory of its own. To make one series "
            "of a submission's years, add them with --dataset NAME."
        )
    for entry in entries:
        entry.finish()
        for figures in complete(entry):
            assumptions.tell(entry, figures)
        catalogue.completed += 1
    for entry in entries:
        checks.check(entry)
    refused = [each.reading for each in entries if faults.concern(each.reading.paths)]
    for reading in refused[:_MOST_ADVISED]:
        faults.advice += next_steps(reading, store.find(folder, reading.name) is not None)
        faults.mends += reading.mends
    faults.raise_if_any()
    for entry in entries:
        entry.locate()
    if replaced and (needs := checks.dependants(Catalogue(others + replaced), catalogue, others)):
        raise CarbonbookError(f"{'; '.join(needs)}, which the new files lack. Remove that first.")
    return entries


def check_name(dataset: str) -> None:
    if not store.is_safe_name(dataset):
        raise CarbonbookError(
            f"{quoted(dataset)} cannot be a dataset's name. Use up to 60 letters, digits, "
            "underscores or hyphens."
        )


def _open(
    paths: Sequence[Path], options: Options, faults: Faults, progress: Progress
) -> dict[str, list[File]]:
    """The files of each entry."""
    if options.dataset is not None:
        check_name(options.dataset)
    found: dict[str, list[File]] = {}
    for path in dict.fromkeys(paths):
        name = options.dataset or store.name_for(path)
        if not options.dataset and name.casefold() in map(str.casefold, found):
            faults.add(
                str(path), "another file has this name. Add them apart, or as one --dataset."
            )
            continue
        for file in open_files([path], options, faults, progress):
            found.setdefault(name, []).append(file)
    return found


def open_files(
    paths: Sequence[Path], options: Options, faults: Faults, progress: Progress
) -> list[File]:
    files = []
    for path in paths:
        progress(Step(f"Opening {path}"))
        try:
            files.append(File(path, options.encoding, options.sheet))
        except CarbonbookError as error:
            faults.add("", str(error))
    return files


def _read(file: File, entry: Entry) -> None:
    reading = entry.reading

    def extent() -> tuple[int, int]:
        figures = (rows for frames in reading.frames.values() for rows in frames)
        return sum(int(np.count_nonzero(rows["_row"].to_numpy() != 0)) for rows in figures), len(
            reading.faults.found
        )

    before, left_out_before = extent(), reading.left_out.copy()
    try:
        reader = reader_for(file, reading.options)
        entry.formats[file.place] = reader.FORMAT
        reader.read(file, reading)
        limits.refuse_beyond(limits.ROWS, extent()[0], "rows", file.place)
    except CarbonbookError as error:
        reading.faults.add("", str(error))
        return
    finally:
        notices = file.notices(reading.close_tables())
        if extent()[1] > before[1]:  # a wrong encoding or a hidden sheet may be the cause
            reading.faults.advice += file.notices([])
        file.close()
    if extent() == before:
        left_out = reading.left_out - left_out_before
        reasons = [f"{why} ({counted(count, 'row')})" for why, count in left_out.most_common(5)]
        cause = f"Left out: {'; '.join(reasons)}." if reasons else "Put figures under its header."
        if reasons and file.place in reading.layouts:
            cause += " `carbonbook layout` shows how each label was read."
        reading.faults.add(file.place, f"it has no rows to store. {cause}")
        reading.faults.advice += file.notices([])
    for notice in notices:
        reading.note(notice)


def _resolve_factors(entries: list[Entry], catalogue: Catalogue, faults: Faults) -> None:
    """`--factors` may name a set that arrives in the same call, which falls back on the default."""
    if all(entry.reading.options.factors is None for entry in entries):
        return
    arriving = {
        entry.name: {
            name
            for table in ("factor_values", *DERIVING_TABLES)
            for name in entry.rows(table)[contracts()[table].meta["owner"]]
        }
        for entry in entries
    }
    names = set(catalogue.rows("factor_sets")["factor_set"]).union(*arriving.values())
    sets = Vocabulary("factor set", names)
    for entry in entries:
        if (options := entry.reading.options).factors is None:
            continue
        name = meaning if isinstance(meaning := sets.get(options.factors), str) else None
        if not name:
            faults.add("--factors", sets.explain(options.factors))
            faults.advice[:] = [command(entry.reading.paths, options, ["--factors SET"])]
        factors = None if name in arriving[entry.name] else name
        entry.reading.options = replace(options, factors=factors)


def _stated(options: Options) -> Any:
    """As a manifest holds them. A layout goes by its content, and is kept beside the originals."""
    given = {name: value for name, value in asdict(options).items() if value and name != "dataset"}
    if options.layout:
        given["layout"] = hashlib.sha256(read_layout_file(options.layout).encode()).hexdigest()
    return json.loads(json.dumps(given, default=str))


def _is_stored(entry: Path, files: list[File], options: Options) -> bool:
    verifying.check_entry(entry)
    manifest = store.manifest_of(entry)
    digests = sorted(file["sha256"] for file in manifest.get("files", ()))
    return digests == sorted(map(digest, files)) and manifest["options"] == _stated(options)
