"""The Python API, and the command line around it."""

import dataclasses
import inspect
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import version

import pandas as pd
import pytest
from adding_support import tidy
from support import carbonbook, spawn

from carbonbook import Book, CarbonbookError
from carbonbook.cli import COMMANDS, main, new_parser
from carbonbook.folder.paths import project_folder
from carbonbook.options import Keywords, Options

GAS = tidy("POL,2020,natural_gas,imports,1000,TJ")


@pytest.fixture
def book(tmp_path):
    (folder := tmp_path / "book").mkdir()
    (folder / "gas.csv").write_text(GAS)
    return Book(folder)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_is_a_method_and_every_option_a_keyword(command):
    parameters = inspect.signature(getattr(Book, command)).parameters
    if not any(each.kind is each.VAR_KEYWORD for each in parameters.values()):
        parser = new_parser()._subparsers._group_actions[0].choices[command]
        options = {action.dest for action in parser._actions if action.option_strings}
        # A DataFrame has its own ways to become CSV or JSON, and `tables` is a method of its own.
        own = {"sql": "format", "diff": "format", "list": "tables"}.get(command)
        assert options - {"help", own} <= set(parameters)


def test_an_editor_can_complete_every_option():
    options = {each.name for each in dataclasses.fields(Options)}
    assert set(Keywords.__annotations__) == options
    assert options < set(inspect.signature(Book.add).parameters)


def test_a_dataframe_is_added_as_its_file_would_be(book):
    frame = pd.DataFrame(
        {"region": "Poland", "fuel": "natural gas", "flow": ["imports", "exports"], "unit": "TJ"}
    )
    frame[2020] = [1000.5, "NO"]
    book.add(frame, dataset="typed")
    stored = pd.read_parquet(book.folder / "inputs/typed/statistics.parquet").set_index("flow")
    assert (stored["value"]["imports"], stored["notation"]["exports"]) == (1000.5, "NO")
    assert book.refresh().changes == {"typed": ()}


def test_sql_takes_parameters_and_sees_the_callers_frames(bundled):
    wanted = pd.DataFrame({"region": ["CHN", "IND"]})
    sql = "select region from world_co2 inner join wanted using (region) where year = ? order by 1"
    assert Book(bundled.folder).sql(sql, [2024]).equals(wanted)
    hostile = "'; drop table places; --"
    assert Book(bundled.folder).rows("select $text", {"text": hostile}).rows == [(hostile,)]


def test_add_returns_records_that_read_as_the_command_does(book, capfd):
    added = book.add("gas.csv", dataset="poland", factors="ceads")
    [entry] = added.entries
    assert (entry.name, entry.tables["statistics"], entry.inventories) == ("poland", 1, ("poland",))
    assert repr(added).startswith("Added poland") and "ceads" in repr(added)
    assert book.add(["gas.csv"], dataset="poland", factors="ceads").unchanged == ("poland",)
    assert book.list().to_numpy().tolist() == [["poland", "statistics", 1, "gas.csv"]]
    assert book.remove("POLAND") == ["poland"] and book.list().empty
    assert capfd.readouterr() == ("", "")


def test_a_dry_run_says_as_much_and_stores_nothing(book):
    dry = str(book.add("gas.csv", dry_run=True)).splitlines()
    assert not (book.folder / "inputs").exists()
    real = str(book.add("gas.csv")).splitlines()
    assert dry[1:-1] == real[1:-1] != []
    assert dry[0].startswith("Would add gas") and dry[-1].endswith("Nothing was stored.")
    (book.folder / "gas.csv").write_text(GAS.replace("1000", "5"))
    book.add("gas.csv", replace=True, dry_run=True)
    assert (book.folder / "inputs/gas/original/gas.csv").read_text() == GAS


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda book: book.add("gas.csv", datset="x"), 'Did you mean "dataset"'),
        (lambda book: book.add("gas.csv", stock_change="up"), "Choose from build, draw"),
        (lambda book: book.add("gas.csv", dataset=["a", "b"]), "takes one value"),
        (lambda book: book.add(), "at least one file"),
        (lambda book: book.add(3), "a file's path"),
        (lambda book: book.build(only="uncertanty"), 'Did you mean "uncertainty"'),
        (lambda book: book.build(vars="{draws: 1"), "cannot read the variables"),
        (lambda book: book.build(vars="[1]"), "cannot read the variables"),
        (lambda book: book.build(vars="{draws:1000}"), "a space after each colon"),
        (lambda book: book.export("out", format="pdf"), "Choose from parquet"),
        (lambda book: book.sql("select 1"), "no warehouse"),
        (lambda book: Book(book.folder / "gas.csv").build(), "gas.csv"),
    ],
)
def test_a_mistake_raises_the_one_error(book, call, message):
    with pytest.raises(CarbonbookError, match=message):
        call(book)


def test_books_keep_to_their_own_folders(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    books = [Book(name) for name in ("one", "two")]
    for book, rows in zip(books, (GAS, f"{GAS}POL,2021,natural_gas,imports,9,TJ"), strict=True):
        book.folder.mkdir()
        (book.folder / "gas.csv").write_text(rows)
    monkeypatch.chdir(books[1].folder)
    with ThreadPoolExecutor(2) as threads:
        list(threads.map(lambda book: book.add("gas.csv"), books))
    assert [book.list()["rows"].tolist() for book in books] == [[1], [2]]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["one", "two"]


def test_results_are_frames(bundled, capfd):
    book = Book(bundled.folder)
    pair = "inventory = 'liu2015_samples' and reference = 'china_nc2_ranks' and year = 2005"
    drivers = book.explain("liu2015_samples", "china_nc2_ranks", year=2005, region="China")
    assert list(drivers) == list(book.sql("from gap_attribution limit 0"))
    [gap] = book.sql(f"from comparisons where {pair}")["gap_co2_mt"]
    assert drivers["co2_mt"].sum() == pytest.approx(gap)
    assert "headline" in book.sql()["analysis"].tolist()
    assert capfd.readouterr() == ("", "")


def test_fit_returns_its_row(book):
    (book.folder / "values.csv").write_text("value\n" + "\n".join(map(str, range(10, 21))))
    fitted = book.fit("values.csv", distribution="normal", parameter="mine")
    assert (fitted.row["parameter"], float(fitted.row["value"])) == ("mine", 15)


def test_version_help_and_templates_show_the_way(capsys):
    for flag in ("--version", "--help"):
        with pytest.raises(SystemExit):
            main([flag])
    text = capsys.readouterr().out
    assert text.startswith(f"carbonbook {version('carbonbook')}\n")
    assert text.index("1. carbonbook add") < text.index("2. carbonbook build")
    main(["template"])
    assert capsys.readouterr().out.split()[0] == "statistics"


def test_a_wide_table_is_folded_and_loses_no_column(bundled, monkeypatch):
    monkeypatch.setenv("COLUMNS", "100")
    text = carbonbook(bundled.folder, "sql", "from emissions limit 50").stdout
    assert max(map(len, text.splitlines())) <= 100
    assert set(bundled.row("from emissions limit 1")) <= set(text.split())


def test_a_narrow_code_page_stops_nothing(book, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    (book.folder / "山西.csv").write_text(GAS)
    for command in (["add", "山西.csv"], ["list"]):
        result = spawn(book.folder, *command)
        assert result.returncode == 0 and r"\u5c71\u897f" in result.stdout


def test_csv_is_utf8_whatever_the_code_page(bundled, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    result = spawn(bundled.folder, "sql", "select '煤é' as fuel", "--format", "csv")
    assert result.stdout == "fuel\n煤é\n"


@pytest.mark.parametrize(
    ("arguments", "status"), [(["--help"], 0), (["add", "gas.csv"], 0), (["remove", "none"], 1)]
)
def test_a_closed_pipe_changes_no_outcome(book, arguments, status):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "carbonbook", *arguments]
    assert subprocess.call(command, cwd=book.folder, stdout=writing, stderr=writing) == status
    os.close(writing)
    assert len(book.list()) == ("add" in arguments)


def test_a_python_without_dbt_is_named(book, monkeypatch):
    monkeypatch.delenv("CARBONBOOK_START_FROM", raising=False)
    monkeypatch.setattr("carbonbook.warehouse.dbt._PYTHON", (3, 14))
    with pytest.raises(CarbonbookError, match="cannot start on Python 3.14"):
        book.build()


def test_a_clone_without_links_has_the_profile():
    root, packaged = project_folder() / "profiles.yml", project_folder() / "profiles/profiles.yml"
    assert not root.is_symlink() and root.read_text() == packaged.read_text()
