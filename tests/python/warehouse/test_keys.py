"""The project's own macros for making tables, in a small project of their own.

Primary keys have no index, so that DuckDB 1.0 opens the file. They must hold all the same.
"""

import json
import os
import shutil

import duckdb
import pytest
from in_process import start_dbt

from carbonbook.folder.paths import project_folder

pytestmark = pytest.mark.slow

CONTRACT = """
  - name: {}
    constraints: [{{type: primary_key, columns: [year]}}]
    data_tests: [has_unique_key]
    columns: [{{name: year, data_type: integer}}]
"""
ON_COLUMN = """
  - name: {}
    description: Years.
    data_tests: [has_unique_key]
    columns:
      - {{name: year, data_type: integer, description: "It's", constraints: [type: primary_key]}}
"""
HOOKED = """
{{ config(
    materialized='%s',
    pre_hook=before_begin("create table main.before_" ~ this.name ~ " as select 1"),
    post_hook=after_commit("create table main.after_" ~ this.name ~ " as select 1"),
) }}
select 1 as one
"""
PYTHON = 'def model(dbt, session):\n    return session.sql("select {} as one")\n'


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """dbt's log, and the warehouse, which already held the tables of three models."""
    folder = tmp_path_factory.mktemp("macros")
    (marts := folder / "models" / "marts").mkdir(parents=True)
    shutil.copy(project_folder() / "dbt_project.yml", folder)
    shutil.copy(project_folder() / "profiles" / "profiles.yml", folder)
    shutil.copytree(project_folder() / "macros", folder / "macros")
    shutil.copytree(project_folder() / "tests" / "generic", folder / "tests" / "generic")
    (marts.parent / "groups.yml").write_text("groups: [{name: inventory, owner: {name: a}}]")
    years = {"repeated": "2000, 2000", "missing": "2000, null", "sound": "2000, 2001"}
    on_column = {f"{name}_column": years[name] for name in ("repeated", "sound")}
    for name, values in (years | on_column).items():
        (marts / f"{name}.sql").write_text(f"select unnest([{values}]) as year")
    contracts = [*map(CONTRACT.format, years), *map(ON_COLUMN.format, on_column)]
    (marts / "marts.yml").write_text("models:" + "".join(contracts))
    for kind in ("table", "view"):
        (marts.parent / f"hooked_{kind}.sql").write_text(HOOKED % kind)
    (marts.parent / "failing.py").write_text(PYTHON.format("error('42')"))
    (marts.parent / "redone.py").write_text(PYTHON.format("'new'"))
    (marts.parent / "replaced.sql").write_text("select 'new' as one")
    with duckdb.connect(folder / "carbonbook.duckdb") as connection:
        for name in ("failing", "redone", "replaced"):
            connection.execute(f"create table {name} as select 'old' as one")
    with start_dbt(["build"], folder, dict(os.environ)) as dbt:
        log = "\n".join(json.loads(line)["message"] for line in dbt.stdout if line.strip())
    with duckdb.connect(folder / "carbonbook.duckdb") as connection:
        yield log, connection


def test_a_repeated_or_missing_key_fails_its_mart(run):
    log, _ = run
    assert "repeated has 2 rows with the key 2000" in log
    assert "repeated_column has 2 rows with the key 2000" in log
    assert "CHECK constraint failed on table missing" in log.replace('"', "")
    assert "Invalid Input Error: 42" in log
    assert "ERROR=4" in log  # with `failing`


def test_a_key_on_a_column_makes_no_index_and_is_described(run):
    _, connection = run
    about = "select index_count, comment from duckdb_tables() where table_name = 'sound_column'"
    assert connection.sql(about).fetchall() == [(0, "Years. Key: year.")]
    about = "select comment from duckdb_columns() where table_name = 'sound_column'"
    assert connection.sql(about).fetchall() == [("It's",)]


@pytest.mark.parametrize("kind", ["table", "view"])
def test_hooks_outside_the_transaction_run(run, kind):
    assert run[1].sql(f"from before_hooked_{kind}, after_hooked_{kind}").fetchall() == [(1, 1)]


def test_a_failed_python_model_keeps_its_old_table(run):
    assert run[1].sql("from failing, redone, replaced").fetchall() == [("old", "new", "new")]
