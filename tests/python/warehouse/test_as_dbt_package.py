"""Another dbt project builds on carbonbook, as the guide says: as a package, or as a source."""

import json
import os
import re

import duckdb
import pytest
from in_process import start_dbt

from carbonbook.folder.paths import WAREHOUSE, project_folder

pytestmark = pytest.mark.slow

GUIDE = (project_folder() / "docs/guides/own-models.md").read_text("utf-8")


def host(folder, section, **places):
    """A project with the files that one section of the guide shows."""
    text = GUIDE.partition(f"\n## {section}\n")[2].partition("\n## ")[0]
    files = {
        "dbt_project.yml": "name: host\nprofile: host\nflags: {send_anonymous_usage_stats: false}",
        "profiles.yml": "host: {target: own, outputs: {own: {type: duckdb, path: host.duckdb}}}",
    } | dict(re.findall(r"```[\w+]+\n(?:#|--) ([\w./]+)\n(.*?)```", text, re.S))
    for name, content in files.items():
        for shown, path in places.items():
            content = content.replace(f"/path/to/{shown}", str(path))
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(content)


def dbt(folder, *arguments):
    environment = {name: v for name, v in os.environ.items() if not name.startswith("CARBONBOOK_")}
    with start_dbt(list(arguments), folder, environment) as run:
        lines = [json.loads(line)["message"] if line[0] == "{" else line for line in run.stdout]
        return run.wait(), "\n".join(lines)


def test_as_a_package_it_keeps_to_schemas_of_its_own(bundled, tmp_path):
    host(tmp_path, "As a dbt package", carbonbook=project_folder())
    theirs = ("builds", "staging", "marts")
    with duckdb.connect(tmp_path / "host.duckdb") as connection:
        for schema in theirs:
            connection.execute(
                f"create schema {schema}; create table {schema}.emissions as select 1"
            )
    assert dbt(tmp_path, "deps")[0] == 0
    status, log = dbt(
        tmp_path, "build", "--select", "+china_share", "--exclude-resource-type", "unit_test"
    )
    assert status == 0, log[-3000:]
    with duckdb.connect(tmp_path / "host.duckdb") as connection:
        tables = connection.sql("select table_schema from information_schema.tables").fetchall()
        assert sorted(name for (name,) in tables if not name.startswith("carbonbook_")) == sorted(
            [*theirs, "main"]
        )
        share = connection.sql("select world_share from china_share where year = 2024").fetchall()
    assert share[0][0] == pytest.approx(0.318, abs=5e-4)
    (tmp_path / "models/private.sql").write_text("from {{ ref('carbonbook', 'int_ledger') }}")
    status, log = dbt(tmp_path, "parse")
    assert status and "not allowed" in log


def test_as_a_source_it_is_only_read(bundled, tmp_path):
    host(tmp_path, "As a dbt source", study=bundled.folder)
    before = (bundled.folder / WAREHOUSE).stat().st_mtime_ns
    status, log = dbt(tmp_path, "build")
    assert status == 0, log
    with duckdb.connect(tmp_path / "host.duckdb") as connection:
        rows = connection.sql("select co2_mt from china where year = 2020").fetchall()
    sql = "select co2_mt from national_co2 where region = 'CHN' and year = 2020"
    assert rows == [(bundled.value(sql),)]
    assert (bundled.folder / WAREHOUSE).stat().st_mtime_ns == before
