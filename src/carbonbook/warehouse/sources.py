"""Fingerprints of all that a warehouse is made from. Taking them needs no dbt."""

import sys
from collections.abc import Mapping
from importlib import metadata
from pathlib import Path

from carbonbook import __version__, digests
from carbonbook.folder import store
from carbonbook.folder.paths import EXPECTATIONS, project_folder
from carbonbook.warehouse import study

Sources = dict[str, str]

# What every model depends on; the Python code; and the models and seeds themselves.
FOUNDATION, PACKAGE, MODELS = "foundation", "package", "models"
# The prefixes of an added table's name and of a variable's.
INPUT, VARIABLE = "inputs/", "variables/"
_LIBRARIES = (
    "dbt-adapters",
    "dbt-core",
    "dbt-duckdb",
    "duckdb",
    "great-expectations",
    "numpy",
    "pandas",
    "pyarrow",
    "scipy",
)


def of_folder(folder: Path) -> Sources:
    """What the user keeps: each added table, over all entries, and their own checks and models."""
    files = [path for entry in store.entries(folder) for path in entry.glob("*.parquet")]
    tables = {
        INPUT + table: digests.of_files(folder, (path for path in files if path.stem == table))
        for table in {path.stem for path in files}
    }
    suites = digests.of_files(folder, (folder / EXPECTATIONS).glob("*.json"))
    own = {study.NAME: digests.of_files(folder, found)} if (found := study.files(folder)) else {}
    return tables | own | {EXPECTATIONS.name: suites}


def of_installation() -> Sources:
    project, package = project_folder(), Path(__file__).resolve().parents[1]

    def of_project(*patterns: str) -> str:
        return digests.of_files(project, (path for each in patterns for path in project.glob(each)))

    versions = [__version__, sys.version_info[:2], *map(metadata.version, _LIBRARIES)]
    settings = of_project("*_project.yml", "selectors.yml", "profiles/*.yml", "macros/**/*.sql")
    return {
        FOUNDATION: digests.of_values(versions, settings, of_project("tests/generic/*.sql")),
        PACKAGE: digests.of_files(package, {*package.rglob("*")} - {*package.glob("project/**/*")}),
        MODELS: of_project("models/**/*", "seeds/**/*", "tests/*.sql"),
    }


def of_variables(variables: Mapping[str, object]) -> Sources:
    return {VARIABLE + name: digests.of_values(value) for name, value in variables.items()}
