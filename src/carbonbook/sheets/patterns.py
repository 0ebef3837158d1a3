"""File names with * or ?, which a notebook and the shells of Windows leave as they are."""

import glob
from pathlib import Path


def matching(pattern: Path, folder: Path) -> list[Path]:
    """The files in the folder, or else in the working folder. Without any, the name itself."""
    if pattern.exists() or not {"*", "?"} & set(str(pattern)):
        return [pattern]
    escaped = str(pattern.expanduser()).replace("[", "[[]")
    for root in (folder, None):
        found = map(Path, sorted(glob.glob(escaped, root_dir=root)))  # noqa: PTH207
        # Excel keeps a lock file, ~$NAME.xlsx, beside a workbook that is open.
        if paths := [path for path in found if not path.name.startswith("~$")]:
            return paths
    return [pattern]
