"""What a folder's inputs/ holds."""

from pathlib import Path

from carbonbook.folder import store, verifying
from carbonbook.folder.lock import one_at_a_time
from carbonbook.progress import Progress

COLUMNS = ["name", "holds", "rows", "files"]


def listed(folder: Path, progress: Progress) -> list[tuple[str, str, int | None, str]]:
    """Each entry, with its main table and the files that it came from."""
    if store.has_unfinished_change(folder):
        with one_at_a_time(folder, progress):
            store.finish_change(folder)
    rows: list[tuple[str, str, int | None, str]] = []
    for entry in store.entries(folder):
        if not verifying.is_sound(entry):
            rows.append((entry.name, "damaged", None, "`carbonbook build` says how to mend it"))
            continue
        manifest = store.manifest_of(entry)
        counts = manifest.get("tables", {})
        table = max(counts, key=lambda name: (name == "statistics", counts[name]), default="")
        files = ", ".join(file["name"] for file in manifest.get("files", ()))
        rows.append((entry.name, table, counts.get(table), files))
    return rows
