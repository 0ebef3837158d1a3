import html
import re

import pytest
from support import carbonbook

from carbonbook.warehouse.analyses import analyses, resolve
from carbonbook.warehouse.query import connect

FETCHED = r"""<(?:script|link|img|iframe)\b[^<>]*\b(?:src|href)=["']?(?:https?:)?//"""


def test_a_build_shows_progress_and_a_short_summary(awkward):
    assert re.search(r"step (\d+) of \1\n", awkward.output.stderr)
    assert len(awkward.output.stderr.splitlines()) < 10
    lines = awkward.output.stdout.splitlines()
    assert len(lines) < 40
    assert any(line.split()[:3] == ["tiny", "ISL", "2021"] for line in lines)
    assert "Incomplete: tiny, ISL 2019: natural_gas: imports blank" in lines
    assert "total_fits_country" in awkward.output.stdout


@pytest.mark.parametrize("name", analyses())
def test_every_analysis_runs_without_dbt(bundled, name):
    sql = resolve(name)
    is_about_added_data = re.search(r"\badd(ed)?\b", sql.splitlines()[0], re.IGNORECASE)
    assert bundled.rows(sql) or is_about_added_data or name == "what_changed"


def test_sql_lists_the_analyses_and_runs_one_by_name(bundled, tmp_path, monkeypatch):
    monkeypatch.setenv("COLUMNS", "120")
    assert re.search(r"headline +What did China emit", carbonbook(tmp_path, "sql").stdout)
    printed = carbonbook(bundled.folder, "sql", "headline", "--format", "csv").stdout
    assert printed.startswith("year,co2_mt,")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_sql_runs_a_file(bundled, tmp_path, encoding):
    path = tmp_path / "my query.sql"
    sql = "select '煤' as name, fuel_group from {{ ref('fuels') }} where fuel = 'lignite';"
    path.write_text(sql, encoding)
    result = carbonbook(bundled.folder, "sql", path, "--format", "csv")
    assert result.stdout == "name,fuel_group\n煤,coal\n"


@pytest.mark.parametrize(
    ("argument", "advice"), [("hedline", 'mean "headline"'), ("my query.sql", "is no file")]
)
def test_sql_names_what_it_cannot_find(tmp_path, argument, advice):
    result = carbonbook(tmp_path, "sql", argument)
    assert result.returncode == 1
    assert advice in result.stderr


def test_a_query_longer_than_any_file_name_is_a_query():
    assert resolve(sql := "select " + "1 + " * 2000 + "1") == sql


def test_the_lineage_site_is_one_file_made_while_the_warehouse_is_open(awkward):
    with connect(awkward.folder):
        result = carbonbook(awkward.folder, "lineage")
    assert result.returncode == 0, result.stderr
    page = (awkward.folder / "lineage.html").read_text("utf-8")
    for node in ("model.carbonbook.emissions", "exposure.carbonbook.exports"):
        assert node in page
    linked = re.findall(r"#!/model/(model\.carbonbook\.\w+)", page)  # from its first page
    assert linked and all(f'"unique_id": "{node}"' in page for node in linked)
    assert '"send_anonymous_usage_stats": false' in page
    assert not re.search(FETCHED, page)


def test_data_docs_show_every_check_and_its_unmet_subjects(awkward):
    result = carbonbook(awkward.folder, "datadocs")
    assert result.returncode == 0, result.stderr
    page = (awkward.folder / "datadocs.html").read_text("utf-8")
    for check in awkward.rows("select distinct check_name from quality_checks"):
        assert f">{check['check_name']}" in page
    warned = awkward.value("select min(subject) from quality_checks where status = 'warn'")
    assert html.escape(warned) in page
    assert "<script" not in page
    assert not re.search(r'href="[^#]', page)
    assert not re.search(FETCHED, page)


@pytest.mark.parametrize("command", ["datadocs", "lineage", "report"])
def test_a_page_never_replaces_a_file_of_another_kind(bundled, tmp_path, command):
    (data := tmp_path / "balance.csv").write_text("mine")
    assert "is no web page" in carbonbook(bundled.folder, command, data).stderr
    assert data.read_text() == "mine"
