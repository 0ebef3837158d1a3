"""`--map`, `--sum` and `--cells`, and the keys of a layout that they stand for."""

import pytest
from adding_support import tidy

from carbonbook import Book

TITLE = "Fuel consumption in Poland (kt)\n"
TWO_TABLES = f"{TITLE}Fuel,2019,2020\nLignite,5,6\n\nFuel,2021,2022\nDiesel,7,8\n"
BESIDE = f"{TITLE}Fuel,2019,,Fuel,2020\nCoal,1,,Diesel,3\nDiesel,2,,Coal,4\n"


@pytest.mark.parametrize(
    ("table", "maps"),
    [
        ("Fuel,2020\nZzz,5\nYyy,6", ["Zzz=lignite", "Yyy=leave out"]),
        ("Fuel,2020\nZzz,5\nYyy,6", ["row 3=lignite", "row 4=leave out"]),
        ("Fuel,2020\nCoal,5", ["row 3={fuel: lignite}"]),
        ("Year,Coal,Coal\n2020,5,6", ["column B=lignite", "column C=leave out"]),
        ("Aaa,Bbb,Ccc\n2020,Lignite,5", ["Aaa=year", "column B=fuel", "Ccc=value"]),
        ("Fuel,2020\nLignite,five", ["cell B3=5"]),
        (",2020\n\n,Lignite\nTotal consumption,5", ["row 2-4=header"]),
    ],
)
def test_a_map_says_what_a_label_or_a_position_means(desk, table, maps):
    desk.add(f"{TITLE}{table}\n", map=tuple(maps))
    assert desk.stored("year fuel value unit") == [(2020, "lignite", 5, "kt")]


def test_rows_add_up_over_a_column_and_their_total_is_no_part(desk):
    rows = "Plant,Fuel,2020\nNorth,Lignite,5\nSouth,Lignite,6\nTotal,Lignite,11\n"
    desk.add(TITLE + rows, sum=("Plant",))
    assert set(desk.stored("technology value")) == {("north", 5), ("south", 6), (None, 11)}


@pytest.mark.parametrize(
    ("table", "over"),
    [("Year,Coal,Coal\n2020,5,6", "row 2"), ("Fuel,2020\nCoal,5\nCoal,6", "Fuel")],
)
def test_labels_of_one_meaning_add_up(desk, table, over):
    desk.add(f"{TITLE}{table}\n", sum=(over,))
    assert desk.stored("fuel value") == [("coal", 11)]


def test_a_second_header_starts_a_second_table(desk):
    desk.add(TWO_TABLES)
    assert desk.stored("year value") == [(2019, 5), (2020, 6), (2021, 7), (2022, 8)]


@pytest.mark.parametrize(
    ("text", "cells", "stored"),
    [
        (TWO_TABLES, ["A5:C6"], [(2021, 7), (2022, 8)]),
        (BESIDE, ["A2:B4", "D2:E4"], [(2019, 1), (2019, 2), (2020, 3), (2020, 4)]),
        (BESIDE, ["A4:B4"], [(2019, 2)]),
    ],
)
def test_cells_name_the_tables(desk, text, cells, stored):
    desk.add(text, cells=tuple(cells))
    assert desk.stored("year value") == stored


def test_a_block_has_facts_of_its_own(desk):
    layout = "blocks:\n- {cells: 'A2:C3'}\n- {cells: 'A5:C6', unit: Mt, flow: imports}\n"
    desk.add(TWO_TABLES, layout=desk.write(layout, "mine.yml"))
    assert set(desk.stored("fuel flow unit")) == {
        ("lignite", "consumption", "kt"),
        ("gas_diesel_oil", "imports", "Mt"),
    }


def test_the_options_are_kept_as_a_layout_and_for_refresh(desk):
    book, path = Book(desk.folder), desk.write(TWO_TABLES.replace("Lignite", "Zzz"))
    options = {"map": {"Zzz": "peat"}, "cells": "A2:C3"}
    book.add(path, **options)
    assert book.refresh().changes == {"data": ()}
    book.add(path, layout=desk.write(book.layout(path, **options), "mine.yml"), dataset="again")
    assert desk.stored("fuel value", name="again") == [("peat", 5), ("peat", 6)]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"map": ("Zzz",)}, "is not LABEL=MEANING"),
        ({"map": ("Lignite=lumps",)}, '"lumps"'),
        ({"cells": ("K40:A3",)}, "no range of cells"),
        ({"cells": ("X90:Z99",)}, "hold no figures"),
    ],
)
def test_a_faulty_option_names_its_fault(desk, options, cause):
    assert cause in desk.refusal(TWO_TABLES, **options)


def test_partners_in_trade_add_up(desk):
    text = "Year,Russia,Australia\n2020,5,6\n"
    options = {"region": "POL", "fuel": "coal", "flow": "imports", "unit": "kt"}
    assert "partners in trade" in desk.refusal(text, **options)
    desk.add(text, sum=("row 1",), **options)
    assert desk.stored("region value") == [("POL", 11)]


def test_one_wrong_sign_among_many_refuses_nothing(desk):
    rows = "".join(f"{year},{-1 if year == 2000 else 5}\n" for year in range(1990, 2020))
    assert "impossible sign" in desk.add(f"{TITLE}Year,Coal\n{rows}")
    assert (2000, None, "NE") in desk.stored("year value notation")


def test_a_tidy_tables_repeats_add_up_and_a_map_that_matches_nothing_is_named(desk):
    rows = tidy("POL,2020,zzz,imports,1,kt", "POL,2020,peat,imports,2,kt")
    said = desk.add(rows, sum=("value",), map=("zzz=peat", "yyy=coal"))
    assert desk.stored("fuel value") == [("peat", 3)]
    assert 'no label is "yyy"' in said and '"zzz"' not in said


def test_rows_that_are_blank_or_ignored_are_no_missing_figures(desk):
    rows = "Sector,2019,2020\nIndustry,1,2\n,,\nZzz,,\nTransport,3,4\n,,\n"
    desk.add(f"Coal consumption in Poland (kt)\n{rows}", map=("Zzz=ignore",))
    assert desk.stored("value") == [(1,), (2,), (3,), (4,)]
