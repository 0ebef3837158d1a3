"""An entry's files: its tables, its originals and their layouts, and its manifest."""

import hashlib
import json
from pathlib import Path

import pandas as pd
import pyarrow as pa
from pyarrow import parquet

from carbonbook import digests
from carbonbook.contracts.catalogue import contracts
from carbonbook.folder import store
from carbonbook.inputs.entry import Entry
from carbonbook.readers.by_layout.layout import read_layout_file
from carbonbook.sheets.files import File


def digest(file: File) -> str:
    return hashlib.sha256(file.original).hexdigest()


def write_entry(entry: Entry, folder: Path) -> None:
    (folder / store.ORIGINALS).mkdir(parents=True)
    for table in entry.tables:
        _write_table(table, entry.rows(table), folder / f"{table}.parquet")
    manifest = {
        "format_version": store.FORMAT_VERSION,
        "files": _keep_originals(entry, folder / store.ORIGINALS),
        "options": entry.stated,
        "is_named": entry.reading.options.dataset is not None,
        "tables": {table: len(entry.rows(table)) for table in entry.tables},
        "checksums": {
            path.stem: digests.of_file(path) for path in sorted(folder.glob("*.parquet"))
        },
        "left_out": dict(entry.reading.left_out),
        "notes": entry.reading.notes,
    }
    text = json.dumps(manifest, indent=2, ensure_ascii=False)
    (folder / store.MANIFEST).write_text(f"{text}\n", "utf-8", errors="replace")


def _keep_originals(entry: Entry, folder: Path) -> list[dict[str, str]]:
    files, layout = [], entry.reading.options.layout
    for number, file in enumerate(entry.files):
        name = file.name
        while (folder / name).exists():
            name = f"{number + 1}_{name}"
        (folder / name).write_bytes(file.original)
        if text := read_layout_file(layout) if layout else entry.reading.layouts.get(file.place):
            (layouts := folder.with_name(store.LAYOUTS)).mkdir(exist_ok=True)
            (layouts / f"{name}.yml").write_bytes(text.encode(errors="replace"))
        files.append({"name": name, "format": entry.formats[file.place], "sha256": digest(file)})
    return files


def _write_table(table: str, rows: pd.DataFrame, path: Path) -> None:
    columns = {name: pa.array(rows[name]) for name in contracts()[table].dtypes if name in rows}
    # Without Arrow's own schema, a column of categories is read back as plain text.
    parquet.write_table(pa.table(columns), path, store_schema=False)
