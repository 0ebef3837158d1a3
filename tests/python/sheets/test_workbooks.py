"""An xlsx is read as it shows."""

import io
import tracemalloc

import openpyxl
import pytest
import xlsxwriter
from adding_support import HEADER, workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from carbonbook.sheets.display import NumberFormat, with_raised_text
from carbonbook.sheets.files import File
from carbonbook.sheets.sheet import TYPED

BALANCE = [
    ["Energy balance of Poland, 2020 (kt)"],
    [None, "Lignite", "Crude oil"],
    ["Production", 9000, 950],
    ["Imports", 50, 25000],
]
AS_PRINTED = [
    ("crude_oil", "imports", 25000),
    ("crude_oil", "production", 950),
    ("lignite", "imports", 50),
    ("lignite", "production", 9000),
]
USES = [
    ["Hard coal consumption in Poland by sector (kt)"],
    ["Sector", 2019, 2020],
    ["Electricity plants", 36000, 32000],
    ["Industry", 25000, 15000],
    ["Residential", None, 8800],
]


def opened(rows=BALANCE, **others):
    return openpyxl.load_workbook(io.BytesIO(workbook(data=rows, **others)))


def saved(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def raised(text, mark):
    return CellRichText(text, TextBlock(InlineFont(vertAlign="superscript"), mark))


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        ("#REF!", 'row 3: "#REF!" is the error of a formula'),
        ("#DIV/0!", "error of a formula"),
        ("=4000+5000", "row 3: a formula has no value"),
    ],
)
def test_a_cell_without_a_result_is_not_an_empty_one(desk, cell, said):
    book = opened()
    book.active["B3"] = cell
    assert said in desk.refusal(saved(book))
    book.active["B4"] = cell  # nor is a column of them a column of remarks
    assert "formula" in desk.refusal(saved(book))


def test_an_error_in_place_of_a_region_is_no_comment(desk):
    rows = [[region, 2020, "lignite", "imports", 5, "kt"] for region in ("POL", "#REF!")]
    assert "#REF!" in desk.refusal(workbook(data=[HEADER.split(","), *rows]))


def with_formula(formula, value):
    with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(BALANCE):
            sheet.write_row(number, 0, row)
        sheet.write_formula("B3", formula, value=value)
    return stream.getvalue()


def test_a_formula_is_read_by_its_value_unless_that_is_a_placeholder(desk):
    assert "a formula has no value" in desk.refusal(with_formula("=4000+5000", 0))
    desk.add(with_formula("=4000+5000", 9000))
    assert desk.stored("fuel flow value") == AS_PRINTED


@pytest.mark.parametrize("figure", [25000, "25000", 2000, "2000"])
def test_a_merged_figure_counts_once(desk, figure):
    book = opened(USES)
    book.active["B4"] = figure
    book.active.merge_cells("B4:B5")
    assert "merged cells counts once, in the first of them: B4" in desk.add(saved(book))
    of_2019 = [row[1:] for row in desk.stored("year value notation") if row[0] == 2019]
    assert sum(value or 0 for value, _ in of_2019) == 36000 + int(figure)
    assert [notation for value, notation in of_2019 if not value] == ["IE"]


def test_a_figure_merged_over_two_years_leaves_the_second_missing(desk):
    rows = [["POL", year, "lignite", "imports", 50, "kt"] for year in (2019, 2020)]
    book = opened([HEADER.split(","), *rows])
    book.active.merge_cells("E2:E3")
    desk.add(saved(book))
    assert desk.stored("year value notation") == [(2019, 50, None), (2020, None, None)]


@pytest.mark.parametrize("far", [None, "XFD900000"])
def test_merged_labels_and_years_hold_for_their_rows_at_any_size(desk, far):
    rows = [["POL", 2020, "lignite", flow, 50, "kt"] for flow in ("imports", "production")]
    book = opened([HEADER.split(","), *rows])
    for cells in ("A2:A3", "B2:B3", "C2:C3"):
        book.active.merge_cells(cells)
    if far:
        book.active[far].font = Font(bold=True)
    desk.add(saved(book))
    assert desk.stored("region year fuel") == [("POL", 2020, "lignite")] * 2


def test_a_raised_mark_is_no_digit(desk):
    book = opened()
    book.active["B3"] = raised("9000", "1")
    assert "raised footnote mark" in desk.add(saved(book))
    assert desk.stored("fuel flow value") == AS_PRINTED


@pytest.mark.parametrize(
    ("runs", "expected"),
    [
        ("30000^1", ("30000", "1")),
        ("2020^a)", ("2020", "a)")),
        ("^1^30,000", ("30,000", "1")),
        ("Coal^1", ("Coal (1)", "")),
        ("Coal ^2,3", ("Coal (2,3)", "")),
        ("Coal^ b", ("Coal (b)", "")),
        ("Coal^(4)", ("Coal(4)", "")),
        ("Petroleum^3", ("Petroleum (3)", "")),
        ("^1^ Provisional", ("(1) Provisional", "")),
        ("10^4^ t", ("10⁴ t", "")),
        ("10^3", ("10³", "")),
        ("million m^3", ("million m³", "")),
        ("Nm^3", ("Nm³", "")),
        ("1^st^ quarter", ("1st quarter", "")),
    ],
)
def test_raised_text(runs, expected):
    """Each ^ starts or ends a raised run."""
    parts = [(text, bool(at % 2)) for at, text in enumerate(runs.split("^")) if text]
    assert with_raised_text(parts) == expected


def test_a_hidden_sheet_is_read_only_when_it_is_named(desk):
    book = opened(old=[*BALANCE[:2], ["Exports", 1, 2]])
    book["old"].sheet_state = "hidden"
    assert 'hidden sheets were not read: "old"' in desk.add(saved(book))
    assert desk.stored("fuel flow value") == AS_PRINTED
    assert "hidden sheets" not in desk.add(saved(book), sheet=("old",), replace=True)
    assert desk.stored("value") == [(1,), (2,)]


def test_hidden_rows_and_columns_count_and_are_named(desk):
    book = opened()
    book.active.row_dimensions[4].hidden = book.active.row_dimensions[9].hidden = True
    book.active.column_dimensions["C"].hidden = True
    said = desk.add(saved(book))
    assert "hidden rows are read like the others: row 4." in said
    assert "hidden columns are read like the others: column C." in said
    assert desk.stored("fuel flow value") == AS_PRINTED


@pytest.mark.parametrize(
    ("code", "number", "shown"),
    [
        ("#,##0,", 1_234_500, "1234.5"),
        ("#,##0.0,,", 1_234_500, "1.2345"),
        (r"_(* #,##0,_);_(* \(#,##0,\);_(* \"-\"_)", 30_000, "30"),
        (r"0\.0,", 30_000, "3"),
        ('#,##0,"k"', 30_000, "30000"),
        ("#,##0.00", 30_000, "30000"),
        ("0.0%", 0.07, "7%"),
        ("[Red]0%", 1e-7, "0.00001%"),
        ('0.0"%"', 7, "7"),
        (r"0\%", 7, "7"),
        ("0.0_%", 7, "7"),
    ],
)
def test_a_number_format(code, number, shown):
    assert NumberFormat.of(code).text(number).removeprefix(TYPED) == shown


def test_figures_shown_in_thousands(desk):
    book = opened()
    for row in book.active["B3:C4"]:
        for cell in row:
            cell.value, cell.number_format = cell.value * 1000, "#,##0,"
    assert "as their format shows them" in desk.add(saved(book))
    assert desk.stored("fuel flow value") == AS_PRINTED


def test_a_percentage_is_no_quantity(desk):
    book = opened()
    book.active["B3"].value, book.active["B3"].number_format = 0.35, "0%"
    assert "row 3: a cell shows a percentage" in desk.refusal(saved(book))


def test_a_percentage_in_the_unit_percent_is_what_it_shows(desk):
    row = ["CHN", 2020, "raw_coal", "production", 0.07, "% on previous year"]
    book = opened([HEADER.split(","), row])
    book.active["E2"].number_format = "0.0%"
    desk.add(saved(book))
    assert desk.stored("value") == [(7,)]


def test_a_share_shown_as_a_percentage_stays_a_share(desk):
    book = opened([["fuel", "parameter", "value", "unit"], ["lignite", "oxidation", 0.98, "share"]])
    book.active["C2"].number_format = "0%"
    desk.add(saved(book))
    assert desk.stored("value", "factor_values") == [(0.98,)]


@pytest.mark.parametrize("far", ["Z1048576", "GH1048576"])
def test_a_stray_cell_takes_no_memory(desk, far):
    book = opened()
    book.active[far] = "x"
    path = desk.write(saved(book))
    tracemalloc.start()
    cells = File(path).sheet("data").cells
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20e6
    assert (cells.loc[3, 1], cells.loc[1048576].iloc[-1]) == ("9000", "x")


def test_a_stray_cell_beside_a_long_table_is_named(desk):
    book = opened([*BALANCE, *[["Exports", 1, 2]] * 400])
    book.active["XFD7"] = "x"
    assert "the cell XFD7 lies far from the table" in desk.refusal(saved(book))
