"""Where things are: the dbt project, and what a user's folder holds."""

import os
from pathlib import Path

# Relative to the user's folder.
INPUTS = Path("inputs")
EXPECTATIONS = Path("expectations")
WAREHOUSE = Path("carbonbook.duckdb")
WRITE_AHEAD_LOG = Path(f"{WAREHOUSE}.wal")
SCRATCH = Path(".carbonbook")


def project_folder() -> Path:
    """The dbt project: the checkout's root, or for a wheel its own, unless it is run in a clone."""
    package = Path(__file__).resolve().parents[1]
    if not (packaged := package / "project").is_dir():
        return package.parents[1]
    here = Path(os.environ.get("CARBONBOOK_PROJECT") or Path.cwd())
    is_clone = (here / "dbt_project.yml").is_file() and (here / "src" / package.name).is_dir()
    return here if is_clone else packaged
