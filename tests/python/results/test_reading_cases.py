"""Tables whose text was once passed over or refused, from `add` to their totals and doubts.

tests/cases/README.md explains the lists. The files of offices.csv are read among the samples.
"""

import csv
import os
import shlex
from pathlib import Path

import pytest
from shared_builds import in_inventory_build

from carbonbook import Book, CarbonbookError
from carbonbook.cli import new_parser
from carbonbook.commands import reading_options

CASES = Path(__file__).parents[2] / "cases"
OFFICES = Path(os.environ.get("CARBONBOOK_SAMPLES", "nowhere")) / "offices"


def listed(name, folder):
    rows = csv.DictReader((CASES / f"{name}.csv").open(encoding="utf-8"))
    usual = {"outcome": "value", "word": "", "inventory": ""}
    return [
        usual | row | {"path": folder / row["files"], "name": f"{name}_{number}"}
        for number, row in enumerate(rows, 2)
    ]


ALL = listed("reading", CASES / "reading") + listed("offices", OFFICES)


@in_inventory_build
def read(desk):
    book, said = Book(desk.folder / "desk"), {}
    (desk.folder / "inputs").mkdir()
    for case in (case for case in ALL if case["path"].exists()):
        arguments = new_parser().parse_args(["add", "file", *shlex.split(case["options"])])
        options = reading_options(arguments) | {"dataset": case["name"]}
        options["layout"] = options["layout"] and CASES / options["layout"]
        try:
            said[case["name"]] = book.add(case["path"], **options)
            (book.folder / "inputs" / case["name"]).rename(desk.folder / "inputs" / case["name"])
        except CarbonbookError as error:
            said[case["name"]] = error
    return said


@pytest.mark.parametrize("case", ALL, ids=lambda case: case["files"])
def test_case(read, case):
    if not case["path"].exists():
        pytest.skip("CARBONBOOK_SAMPLES names no folder with this file")
    said = read.said[case["name"]]
    if case["outcome"] == "refused":
        assert isinstance(said, CarbonbookError) and case["word"] in str(said), said
        assert "Next: `carbonbook add " in str(said).splitlines()[-2]
        return
    assert not isinstance(said, CarbonbookError), said
    total = read.row(
        "from inventory_totals where inventory = ? and region = ? and year = ?",
        case["name"] + case["inventory"],
        case["region"],
        int(case["year"]),
    )
    assert case["word"] in str(total["doubts"] if case["outcome"] == "doubt" else said)
    if case["outcome"] != "doubt":
        expected = pytest.approx(float(case["co2_kt"]), rel=float(case["tolerance"]))
        assert 1000 * total["co2_mt"] == expected
    if case["outcome"] == "undoubted":
        assert total["doubts"] is None
