"""The manual says what the project declares and computes today."""

import os
import re
import shlex
import subprocess
import sys
from xml.etree import ElementTree

import pytest
import yaml

from carbonbook import Book, __version__
from carbonbook.cli import new_parser
from carbonbook.warehouse.analyses import analyses
from docgen.project import CHART, ROOT, pages

REFERENCE = ROOT / "docs" / "reference"


def check(*files, **variables):
    command = [sys.executable, "-m", "docgen", "--check", *files]
    return subprocess.run(
        command, cwd=ROOT, env=os.environ | variables, capture_output=True, encoding="utf-8"
    )


def test_no_page_is_stale(bundled):
    result = check(CARBONBOOK_TEST_FOLDER=str(bundled.folder))
    assert result.returncode == 0, f"Run `make docs`.\n{result.stdout}{result.stderr}"


def test_a_stale_page_is_noticed_without_a_build(tmp_path):
    text = (REFERENCE / "commands.md").read_text("utf-8")
    (page := tmp_path / "commands.md").write_text(text.replace("--dry-run", "--wet-run"), "utf-8")
    result = check(page, CARBONBOOK_TEST_FOLDER=str(tmp_path))
    assert result.returncode and "+| `--dry-run`" in result.stdout


def test_the_readmes_chart_has_todays_words_and_figures(bundled, tmp_path):
    fresh = Book(bundled.folder).report(tmp_path / "chart.svg").path
    shown, drawn = (
        [re.sub(r" on \d{4}-\d\d-\d\d", "", text) for text in root.itertext()]  # the build's day
        for root in (ElementTree.parse(svg).getroot() for svg in (CHART, fresh))
    )
    assert shown == drawn, "Run `make docs`."


def test_every_mart_is_in_the_reference(bundled):
    tables = bundled.rows("from duckdb_tables() where schema_name in ('marts', 'reporting')")
    listed = re.findall(r"^### (\w+)$", (REFERENCE / "marts.md").read_text("utf-8"), re.M)
    assert set(listed) == {table["table_name"] for table in tables}


def test_every_example_is_a_command_that_exists():
    parser, examples = new_parser(), []
    for page in pages():
        text = page.read_text("utf-8")
        named = set(re.findall(r"carbonbook sql ([a-z]\w+)(?![\w.])", text))
        assert named <= set(analyses()), page
        for line in re.findall(r"^(?:    |\$ )(carbonbook .*)", text.replace("\\\n", ""), re.M):
            examples += [(page, each) for each in line.split(" && ")]
    assert len(examples) > 50
    for page, example in examples:
        words = shlex.split(example, comments=True)
        words = words[: words.index(">")] if ">" in words else words
        if re.search(r"\[|\b(YEAR|FOLDER)\b", example):
            continue  # a synopsis
        try:
            parser.parse_args(words[1:])
        except SystemExit as stop:
            if stop.code:
                pytest.fail(f"{page.name}: {example}")


def test_the_citation_is_of_this_version():
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text("utf-8"))
    assert citation["version"] == __version__
