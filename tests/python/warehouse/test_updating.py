"""A seeded sequence of changes and partial builds, and then a bare `dbt build` to compare with."""

import json
import os
import random
import shutil
import subprocess
import sys
from types import SimpleNamespace

import duckdb
import pandas as pd
import pytest
from adding_support import tidy
from support import Warehouse, carbonbook

from carbonbook import Book, CarbonbookError, OutdatedWarning
from carbonbook.folder.paths import WAREHOUSE, project_folder
from carbonbook.warehouse.catalog import read_marts
from carbonbook.warehouse.query import connect

pytestmark = pytest.mark.slow

SEED = 11
FEW_DRAWS = {"draws": 1000, "nowcast_draws": 1000, "pollutant_draws": 500}
# What the command `dbt` runs, with less of its time spent on collecting garbage.
DBT = "import gc; gc.set_threshold(10**6); from dbt.cli.main import cli; cli()"
STUDY = {
    "seeds/targets.csv": "region,target_mt\nNOR,1\nPRT,2\nIRL,3\n",
    "models/over_target.sql": """select region, year, co2_mt - target_mt as excess_mt
        from {{ ref('national_co2') }} inner join {{ ref('targets') }} using (region)""",
    "tests/has_rows.sql": "select 1 from {{ ref('over_target') }} having count(*) = 0",
    "analyses/worst.sql": "-- How far?\nselect max(excess_mt) from {{ ref('over_target') }}",
}
REGIONS = {"north": "NOR", "south": "PRT", "west": "IRL"}


def add(book, generator, name):
    rows = [
        f"{REGIONS[name]},{year},{fuel},imports,{generator.randint(900, 1100)},kt"
        for year in (2019, 2020)
        for fuel in ("crude_oil", "lignite")
    ]
    (book.folder / f"{name}.csv").write_text(tidy(*rows))
    book.add(f"{name}.csv", replace=True)


def copy_of(book, folder):
    return Book(shutil.copytree(book.folder, folder, dirs_exist_ok=True))


@pytest.fixture(scope="module")
def history(tmp_path_factory):
    """The book at its end, and copies of it on the way."""
    generator, steps = random.Random(SEED), []
    book = Book(tmp_path_factory.mktemp("history"), progress=steps.append)
    kept, replaced, removed = generator.sample(sorted(REGIONS), 3)
    for name in (replaced, removed):
        add(book, generator, name)
    for name, text in STUDY.items():
        (book.folder / name).parent.mkdir()
        (book.folder / name).write_text(text)
    first = FEW_DRAWS | {"seed": 2, "headline": "china_sectoral"}
    book.build(only=["uncertainty", "study"], vars=first)

    changes = [
        lambda: add(book, generator, kept),
        lambda: add(book, generator, replaced),
        lambda: book.remove(removed),
    ]
    for change in generator.sample(changes, len(changes)):
        change()
    outdated = copy_of(book, tmp_path_factory.mktemp("outdated"))
    said = str(book.build(only=["inventory"], vars=FEW_DRAWS))
    partial = copy_of(book, tmp_path_factory.mktemp("partial"))
    book.build(vars=FEW_DRAWS)
    totals = list(dict.fromkeys(step.total for step in steps if step.total))
    names = {"kept": kept, "replaced": replaced, "removed": removed}
    return SimpleNamespace(
        book=book, outdated=outdated, partial=partial, said=said, totals=totals, **names
    )


@pytest.fixture(scope="module")
def bare(history, tmp_path_factory):
    """As in a clone, unit tests included, and with nothing kept from any other build."""
    folder = tmp_path_factory.mktemp("bare")
    inherited = {name: v for name, v in os.environ.items() if not name.startswith("CARBONBOOK_")}
    environment = inherited | {
        "CARBONBOOK_INPUTS": str(history.book.folder / "inputs"),
        "CARBONBOOK_WAREHOUSE": str(folder / WAREHOUSE),
        "DBT_TARGET_PATH": str(folder),
        "DBT_LOG_PATH": str(folder),
        "DBT_LOG_LEVEL_FILE": "none",
    }
    command = [sys.executable, "-P", "-c", DBT, "build", "--vars", json.dumps(FEW_DRAWS)]
    run = subprocess.run(command, cwd=project_folder(), env=environment, capture_output=True)
    assert run.returncode == 0, run.stdout.decode()[-5000:]
    return folder


def test_a_bare_dbt_build_is_whole_and_passes_the_unit_tests(bare):
    manifest, run = (
        json.loads((bare / f"{n}.json").read_text()) for n in ("manifest", "run_results")
    )
    passed = {
        row["unique_id"] for row in run["results"] if row["status"] in ("pass", "success", "warn")
    }
    assert len(manifest["unit_tests"]) > 20
    nodes = {name for name in manifest["nodes"] if not name.startswith("analysis.")}
    assert passed >= {*nodes, *manifest["unit_tests"]}


def in_order(connection, mart):
    order = [f'"{column.name}"' for column in mart.columns if column.type != "DOUBLE"]
    order += [f'"{column.name}"::float' for column in mart.columns if column.type == "DOUBLE"]
    return connection.sql(f"from {mart.relation} order by {', '.join(order)}").df()


def test_the_marts_equal_those_of_a_cold_build(history, bare):
    with connect(history.book.folder) as updated, connect(bare) as cold:
        marts = read_marts(cold)
        assert len(marts) > 50 and read_marts(updated) == marts
        for mart in marts:
            found, expected = in_order(updated, mart), in_order(cold, mart)
            pd.testing.assert_frame_equal(found, expected, rtol=1e-9, atol=1e-9, obj=mart.name)
    assert len(history.book.sql("from inventories").query("inventory in @REGIONS")) == 2


def test_no_build_of_the_sequence_ran_everything(history, bare):
    nodes = json.loads((bare / "manifest.json").read_text())["nodes"]
    assert len(history.totals) == 3 and max(history.totals[1:]) < len(nodes) / 2


def test_a_build_with_nothing_changed_starts_no_dbt(history, monkeypatch):
    monkeypatch.setattr("carbonbook.warehouse.dbt.start_dbt", None)
    before = (history.book.folder / WAREHOUSE).stat()
    for only in (None, "nowcast"):
        summary = history.book.build(only=only, vars=FEW_DRAWS | {"seed": 1})
        assert not summary.has_changed and "is up to date" in str(summary)
    assert (history.book.folder / WAREHOUSE).stat().st_mtime_ns == before.st_mtime_ns
    assert not history.partial.build(only="inventory", vars=FEW_DRAWS).has_changed


def test_a_warehouse_that_another_program_changed_is_not_built_on(history, tmp_path, monkeypatch):
    def run_dbt(folder, draft, command, *_):
        raise CarbonbookError(f"the draft is {json.loads(command[1])['origin']}")

    monkeypatch.setattr("carbonbook.warehouse.build.run_dbt", run_dbt)
    monkeypatch.delenv("CARBONBOOK_START_FROM")
    book = copy_of(history.book, tmp_path)
    with pytest.raises(CarbonbookError, match="the draft is sealed"):
        book.build()
    with pytest.raises(CarbonbookError, match="the draft is changed"):
        book.build(vars=FEW_DRAWS, full_refresh=True)
    with duckdb.connect(tmp_path / WAREHOUSE) as connection:
        connection.execute("update marts.inventory_totals set co2_mt = 0")
    with pytest.raises(CarbonbookError, match="the draft is changed"):
        book.build(vars=FEW_DRAWS)


def test_a_studys_models_and_a_table_made_by_hand_outlast_builds_and_failures(history, tmp_path):
    book = copy_of(history.book, tmp_path)
    with duckdb.connect(tmp_path / WAREHOUSE) as connection:
        connection.execute("create schema mine; create table mine.notes as select 'kept' as note")
        connection.execute("create table marts.mine as from mine.notes")

    def assert_all_is_there():
        assert book.rows("from mine.notes, marts.mine").rows == [("kept", "kept")]
        assert len(book.rows("from study.over_target").rows) == 4

    book.build(only="study", vars=FEW_DRAWS)
    assert_all_is_there()
    [(worst,)] = book.rows("worst").rows
    assert worst == book.sql("from over_target")["excess_mt"].max()
    (tmp_path / "tests/has_rows.sql").write_text("select 1 from {{ ref('over_target') }}")
    with pytest.raises(CarbonbookError, match="has_rows"):
        book.build(only="study", vars=FEW_DRAWS)
    with pytest.warns(OutdatedWarning, match="a model of your own"):
        assert_all_is_there()
    (tmp_path / "tests/has_rows.sql").unlink()
    book.build(only="study", vars=FEW_DRAWS)
    assert_all_is_there()


def test_diff_gives_each_change_by_fuel_and_cause(history):
    old = history.outdated.folder / WAREHOUSE
    rows = history.book.diff(old).frame
    assert rows.equals(history.partial.diff().frame)
    assert rows.groupby("inventory")["cause"].agg(set).to_dict() == {
        history.kept: {"new total"},
        history.replaced: {"activity"},
        history.removed: {"total removed"},
    }
    sql = "select co2_mt from marts.inventory_totals where inventory = ? and year = 2020"
    before, after = (
        Warehouse(each).value(sql, history.replaced) for each in (old.parent, history.book.folder)
    )
    moved = rows[(rows["inventory"] == history.replaced) & (rows["year"] == 2020)]
    assert moved["change_co2_mt"].sum() == pytest.approx(after - before)
    assert "This build moved 2 totals" in history.said


def test_results_that_are_older_than_the_inputs_say_so_each_time(history):
    for _ in range(2):
        with pytest.warns(OutdatedWarning, match="inputs/ has changed.*carbonbook build --vars"):
            history.outdated.sql("from inventory_totals")
    result = carbonbook(history.outdated.folder, "sql", "select 1 as one", "--format", "csv")
    assert (result.returncode, result.stdout) == (0, "one\n1\n")
    assert result.stderr.startswith("carbonbook: These results are out of date")
    with pytest.warns(OutdatedWarning):
        page = history.outdated.report(inventory="china_measured", year=2013).path
    assert "These results are out of date" in page.read_text("utf-8")


def test_a_partial_build_leaves_no_old_interval_and_names_the_way_back(history):
    assert "Not built: claims, ghg, nowcast, pollutants, study, uncertainty." in history.said
    assert "95% interval" not in history.said
    assert not history.partial.rows("from national_co2 where lower_co2_mt is not null").rows
    with pytest.raises(CarbonbookError, match="Run `carbonbook build --only uncertainty --vars"):
        history.partial.sql("from marts.uncertainty")
    status = (
        "select distinct status from quality_checks where check_name = 'parameters_are_possible'"
    )
    assert Warehouse(history.partial.folder).value(status) == "not_run"
    assert Warehouse(history.book.folder).value(status) == "pass"


def test_a_partial_build_is_reported_and_exported_as_such(history):
    assert "Not built: claims" in history.partial.report().path.read_text("utf-8")
    export = history.partial.export("out")
    assert "Not built: claims" in str(export)
    assert (export.path / "emissions.parquet").exists()
    assert not (export.path / "uncertainty.parquet").exists()


def test_the_summary_leads_with_the_users_totals_and_their_limits(history):
    summary = history.book.build(vars=FEW_DRAWS)
    assert set(summary.totals["inventory"]) < set(REGIONS) and len(summary.totals) == 4
    first = summary.totals.iloc[0]
    assert first["lower_co2_mt"] < first["co2_mt"] < first["upper_co2_mt"]
    limits = f"{first['co2_mt']:.3f} {first['lower_co2_mt']:.3f} to {first['upper_co2_mt']:.3f}"
    assert limits in " ".join(str(summary).splitlines()[4].split())
    assert "china" not in str(summary)
    assert f"carbonbook report --inventory {first['inventory']}" in str(summary)
