"""A refusal that is made once the files are read ends with a line to paste, too."""

import shlex

import pytest
from adding_support import tidy, workbook

from carbonbook import Book
from carbonbook.cli import new_parser
from carbonbook.commands import reading_options

PEAT = "POL,2020,peat"
FACTORS = "fuel,parameter,value,unit"


def paste(desk, refusal, **filled):
    command = refusal.splitlines()[-2].split("Next: `carbonbook ")[1].rstrip("`")
    for placeholder, words in filled.items():
        command = command.replace(placeholder, words)
    arguments = new_parser().parse_args(shlex.split(command))
    Book(desk.folder).add(arguments.files, replace=arguments.replace, **reading_options(arguments))


@pytest.mark.parametrize(
    ("text", "options", "values"),
    [
        (tidy(f"{PEAT},exports,3,kt", f"{PEAT},non_energy_use,-7,kt"), {}, [3, 7]),
        ("Poland 2020 (kt)\n,Peat,Coal\nExports,3,4\nNon-energy use,,-7\n", {}, [3, 4, 7]),
        (tidy(f"{PEAT},exports,3,kt", "POL,2021,peat,exports,-7,kt"), {}, [3, 7]),
        (tidy(f"{PEAT},imports,-7,kt"), {}, [7]),
        (tidy(f"{PEAT},imports,7 or 8,kt"), {}, [7]),
        (tidy(f"{PEAT},imports,3,kt"), {"region": "DEU"}, [3]),
        (
            tidy(f"{PEAT},stock_change,3,kt", f"{PEAT},stock_build,3,kt"),
            {"stock_change": "build"},
            [3],
        ),
        ("region,year,fuel,flow,value,unit,sectr\nPOL,2020,peat,consumption,3,kt,road\n", {}, [3]),
    ],
)
def test_statistics(desk, text, options, values):
    paste(desk, desk.refusal(text, **options), NUMBER="7")
    assert [value for [value] in desk.stored("value")] == values


def test_a_missing_density_is_given_as_an_option(desk):
    text = tidy("POL,2020,coal tar,consumption,5,kl")
    assert "from 0.1 to 3" in desk.refusal(text, density=("coal tar=1250",))
    paste(desk, desk.refusal(text), NUMBER="1.25")
    # A tonne is 0.8 m3, and a barrel is 0.158987 m3.
    stored = desk.stored("dataset fuel measure_per_unit", "fuel_conversions")
    assert stored == [("data", "coal_tar", pytest.approx(0.8 / 0.158987, rel=1e-5))]


def test_conflicting_rows_of_any_tidy_table_can_be_left_out(desk):
    refusal = desk.refusal(tidy(*(f"peat,NCV,{heat},GJ/t" for heat in (9, 10, 11)), header=FACTORS))
    assert "--map 'row 3-4=leave out'" in refusal
    paste(desk, refusal)
    assert desk.stored("value", "factor_values") == [(9,)]


def test_a_label_of_any_tidy_table_can_be_given_its_meaning(desk):
    paste(desk, desk.refusal(tidy("Zzz,NCV,9,GJ/t", header=FACTORS)), MEANING="peat")
    assert desk.stored("fuel", "factor_values") == [("peat",)]


def test_the_line_keeps_every_file_and_mends_only_the_one_at_fault(desk):
    files = tidy(f"{PEAT},imports,1,kt"), tidy(f"{PEAT},imports,2,kt", f"{PEAT},exports,3,kt")
    refusal = desk.refusal(*files, dataset="data")
    assert "--map 'row 2 of 2_data.csv=leave out'" in refusal
    paste(desk, refusal)
    assert desk.stored("value") == [(1,), (3,)]
    assert Book(desk.folder).refresh().changes == {"data": ()}


def test_a_cell_is_mended_in_its_own_sheet(desk):
    sheets = {
        year: [["Poland (kt)"], [None, "Peat"], ["Imports", value]]
        for year, value in {"2019": 5, "2020": -7}.items()
    }
    paste(desk, desk.refusal(workbook(**sheets), name="data.xlsx"), NUMBER="7")
    assert desk.stored("year value") == [(2019, 5), (2020, 7)]


def test_only_cells_and_rows_left_out_can_be_of_one_sheet(desk):
    refusal = desk.refusal(tidy(f"{PEAT},imports,1,kt"), map=("column C of data.csv=coal",))
    assert "only a cell, or rows that are left out" in refusal


def test_a_name_that_is_taken(desk):
    text = tidy(f"{PEAT},imports,1,kt")
    paste(desk, desk.refusal(text, dataset="china_measured"), NAME="data")
    paste(desk, desk.refusal(tidy(f"{PEAT},imports,2,kt")))
    paste(desk, desk.refusal(tidy(f"{PEAT},imports,-3,kt"), replace=True), NUMBER="3")
    assert desk.stored("value") == [(3,)]
