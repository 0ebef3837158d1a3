"""A study's own models, seeds, tests and macros, which dbt builds as a package of ours."""

import os
import shutil
from pathlib import Path

import yaml

from carbonbook.folder.paths import SCRATCH

NAME = "study"
PACKAGES = SCRATCH / "packages"
_PATHS = {
    "model-paths": "models",
    "seed-paths": "seeds",
    "test-paths": "tests",
    "macro-paths": "macros",
}


def files(folder: Path) -> list[Path]:
    """None in a folder that is a dbt project itself, such as a clone of carbonbook."""
    if (folder / "dbt_project.yml").exists():
        return []
    found = [path for name in _PATHS.values() for path in (folder / name).rglob("*")]
    found = [
        path for path in found if path.suffix in (".sql", ".csv", ".py", ".yml", ".yaml", ".md")
    ]
    is_for_dbt = (path.suffix == ".sql" or path.is_relative_to(folder / "seeds") for path in found)
    return found if any(is_for_dbt) else []


def install(folder: Path, warehouse: Path) -> None:
    """Write the package. dbt starts beside `warehouse`, but a model's paths count from `folder`."""
    package = folder / PACKAGES / NAME
    if not files(folder):
        shutil.rmtree(package, ignore_errors=True)
        return
    home = Path(os.path.relpath(folder, warehouse.parent)).as_posix()
    settings = {"+schema": NAME, "+group": None}
    project = {
        "name": NAME,
        **{key: [os.path.relpath(folder / name, package)] for key, name in _PATHS.items()},
        "seeds": {NAME: settings | {"+full_refresh": True}},
        "models": {
            NAME: settings
            | {"+materialized": "table", "+pre-hook": f"set file_search_path = '{home}'"}
        },
    }
    package.mkdir(parents=True, exist_ok=True)
    (package / "dbt_project.yml").write_text(yaml.safe_dump(project), "utf-8")
