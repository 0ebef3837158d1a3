"""Whether each entry of inputs/ is still what `add` stored. A damaged one must never be built."""

from collections.abc import Iterator
from pathlib import Path

from carbonbook import digests
from carbonbook.errors import CarbonbookError
from carbonbook.folder import store
from carbonbook.folder.paths import INPUTS

# Tables whose names only one entry may define.
_NAMES = {"datasets": "dataset", "factor_sets": "factor_set", "comparators": "reference"}


def check_entry(entry: Path) -> None:
    manifest = store.manifest_of(entry)
    if (version := manifest.get("format_version", 0)) > store.FORMAT_VERSION:
        raise CarbonbookError(
            f"{entry} has format version {version}, and this carbonbook reads up to "
            f"{store.FORMAT_VERSION}. Upgrade carbonbook, or else: {store.add_again(entry)}"
        )
    if fault := next(_faults(entry), None):
        mend = f"Run `carbonbook refresh {entry.name}`, or: " if manifest else ""
        raise CarbonbookError(f"{entry} {fault}. {mend}{store.add_again(entry)}")


def is_sound(entry: Path) -> bool:
    try:
        check_entry(entry)
    except CarbonbookError:
        return False
    return True


def _faults(entry: Path) -> Iterator[str]:
    manifest, paths = store.manifest_of(entry), sorted(entry.glob("*.parquet"))
    counts, checksums = manifest.get("tables", {}), manifest.get("checksums", {})
    if not manifest and (entry / store.ORIGINALS).is_dir():
        yield f"has lost {store.MANIFEST}"
    for table in sorted(counts.keys() - {path.stem for path in paths}):
        yield f"has lost {table}.parquet"
    for path in paths:
        if checksums:
            is_as_stored = checksums.get(path.stem) == digests.of_file(path)
        else:  # without a checksum, a table can only be read through and its rows counted
            rows = _count_rows(path)
            is_as_stored = rows is not None and rows == counts.get(path.stem, rows)
        if not is_as_stored:
            yield f"is damaged or half synced: {path.name} is not the file that was stored"


def _count_rows(path: Path) -> int | None:
    import pyarrow as pa
    from pyarrow import parquet

    try:
        with parquet.ParquetFile(path) as file:
            return sum(map(len, file.iter_batches()))
    except (OSError, pa.ArrowException):
        return None


def prepare_for_build(folder: Path) -> None:
    store.finish_change(folder)
    for entry in store.entries(folder):
        check_entry(entry)


def refuse_copies(folder: Path) -> None:
    """A service that syncs folders may leave "pl (conflicted copy)" beside "pl"."""
    from pyarrow import parquet

    holders: dict[tuple[str, str], Path] = {}
    for entry in store.entries(folder):
        for table, column in _NAMES.items():
            if not (path := entry / f"{table}.parquet").is_file():
                continue
            for name in parquet.ParquetFile(path).read([column])[column].to_pylist():
                if (first := holders.setdefault((table, name), entry)) != entry:
                    raise CarbonbookError(
                        f'{first} and {entry} both define the {column} "{name}", so one may be a '
                        "copy. Take one out with `carbonbook remove`."
                    )


def hints(folder: Path) -> Iterator[str]:
    """What a user may have put into inputs/ by hand, and that no build reads."""
    for path in sorted((folder / INPUTS).glob("[!.]*")):
        if path.is_file():
            yield f"{INPUTS / path.name} is not read. Store it with `carbonbook add`."
    for entry in store.entries(folder):
        for file in store.manifest_of(entry).get("files", ()):
            path = entry / store.ORIGINALS / Path(file["name"]).name
            if path.is_file() and digests.of_file(path) != file["sha256"]:
                yield (
                    f"{path.relative_to(folder)} was edited, and the results are still those of "
                    "the file as it was added. Add it again with --replace."
                )
