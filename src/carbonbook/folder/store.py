"""The layout of inputs/. Callers that change it hold the folder's lock.

A change is written whole to `.draft`, which one rename turns into `.commit`. From then on it only
moves forward: whoever finds a `.commit` finishes it. dbt reads no folder that starts with a dot.
"""

import json
import os
import re
import shutil
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from carbonbook.errors import CarbonbookError
from carbonbook.folder.paths import INPUTS

# 2 keeps layouts beside the originals, and 3 a checksum of each table. All three are read.
FORMAT_VERSION = 3
MANIFEST = "manifest.json"
ORIGINALS, LAYOUTS = "original", "layouts"
_DRAFT, _COMMIT, _TRASH = ".draft", ".commit", ".trash"
# In a change, the names of the entries that it removes.
_REMOVED = ".removed.json"
_UNSAFE = r"[^\w .()+-]|\.\.|^\W|[ .]$"
_DEVICES = r"(?i)(?:con|prn|aux|nul|com\d|lpt\d)(?:\..*)?"
_MOST_NAME_BYTES = 200


def is_safe_name(name: str) -> bool:
    """Whether it can name a folder on any system, and a row in any query."""
    is_odd = re.search(_UNSAFE, name) or re.fullmatch(_DEVICES, name)
    return bool(name) and not is_odd and len(name.encode()) <= _MOST_NAME_BYTES


def name_for(path: Path) -> str:
    """The file's stem, with an underscore for anything that a name cannot hold."""
    stem = Path(path.stem).stem if path.suffix == ".gz" else path.stem
    name = re.sub(_UNSAFE, "_", unicodedata.normalize("NFC", stem))
    name = name.encode()[: _MOST_NAME_BYTES - 1].decode(errors="ignore")
    return name if is_safe_name(name) else f"_{name}".rstrip(" .")


def entries(folder: Path) -> list[Path]:
    inputs = folder / INPUTS
    found = list(inputs.iterdir()) if inputs.is_dir() else []
    return sorted(path for path in found if path.is_dir() and not path.name.startswith("."))


def find(folder: Path, name: str) -> Path | None:
    """Letter case is no difference, as on the file systems of Windows and macOS."""
    return next((path for path in entries(folder) if path.name.casefold() == name.casefold()), None)


def manifest_of(entry: Path) -> dict[str, Any]:
    """Empty for an entry that was not made by `add`."""
    path = entry / MANIFEST
    if not path.exists():
        return {}
    with suppress(ValueError):
        manifest = json.loads(path.read_bytes())
        if isinstance(manifest, dict) and isinstance(manifest.get("format_version"), int):
            return manifest
    raise CarbonbookError(f"{path} is damaged. {add_again(entry)}")


def add_again(entry: Path) -> str:
    return f"Add the files in {entry / ORIGINALS} again with --replace, or remove the entry."


@contextmanager
def change(folder: Path) -> Iterator[Path]:
    """A folder for new entries, all of which are stored on leaving, or none."""
    inputs = folder / INPUTS
    draft = inputs / _DRAFT
    draft.mkdir(parents=True)
    try:
        yield draft
        for path in draft.rglob("*"):
            if path.is_file():
                flush(path)
        draft.rename(inputs / _COMMIT)
    finally:
        finish_change(folder)


def flush(path: Path) -> None:
    """Wait until the file is on the disk, so that a power cut cannot leave it half written."""
    with path.open("rb+") as file:
        os.fsync(file.fileno())


def has_unfinished_change(folder: Path) -> bool:
    return (folder / INPUTS / _COMMIT).is_dir()


def finish_change(folder: Path) -> None:
    """Complete a change that was committed, and drop one that was not."""
    inputs = folder / INPUTS
    if has_unfinished_change(folder):
        if (removed := inputs / _COMMIT / _REMOVED).exists():
            for name in json.loads(removed.read_bytes()):
                if old := find(folder, name):
                    _to_trash(old)
            removed.unlink()
        for entry in sorted((inputs / _COMMIT).iterdir()):
            if old := find(folder, entry.name):
                _to_trash(old)
            entry.rename(inputs / entry.name)
        (inputs / _COMMIT).rmdir()
    for leftover in (_DRAFT, _TRASH):
        shutil.rmtree(inputs / leftover, ignore_errors=True)


def discard(folder: Path, names: list[str]) -> None:
    """Remove all of these entries, or none."""
    with change(folder) as draft:
        (draft / _REMOVED).write_text(json.dumps(names))


def _to_trash(entry: Path) -> None:
    trash = entry.parent / _TRASH
    trash.mkdir(exist_ok=True)
    entry.rename(trash / str(len(list(trash.iterdir()))))
