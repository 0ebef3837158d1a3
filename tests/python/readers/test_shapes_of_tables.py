"""Shapes that real tables have, each with made-up figures."""

import pytest
from adding_support import tidy

USE = "Fuel consumption in Poland (kt)"
BY_SECTOR = "Poland, 2020 (kt)\nSector,Diesel\n"


def test_rows_that_a_spreadsheet_saved_as_one_quoted_cell(desk):
    rows = (f'"{year},""Import"",""Kohle"",{value}"' for year, value in ((2019, 5), (2020, 7)))
    desk.add(tidy(*rows, header="Jahr,Rubrik,Energieträger,TJ"), region="AUT")
    assert desk.stored("year flow value") == [(2019, "imports", 5), (2020, "imports", 7)]


@pytest.mark.parametrize("letter", "XY")
def test_years_with_a_letter_in_front(desk, letter):
    desk.add(f"{USE}\nFuel,{letter}2019,{letter}2020\nPeat,1,2\n")
    assert desk.stored("year value") == [(2019, 1), (2020, 2)]


@pytest.mark.parametrize(
    ("label", "fuels"),
    [
        ("ERDOEL", ["crude_oil"]),
        ("Erdgas 1) 3)", ["natural_gas"]),
        ("Wasserkraft und Kernenergie", []),
        ("Other Gas", ["gas_works_gas"]),
        ("Imported electricity", []),
    ],
)
def test_labels(desk, label, fuels):
    desk.add(f"{USE}\nFuel,2020\nPeat,1\n{label},2\n")
    assert [fuel for [fuel] in desk.stored("fuel")] == [*fuels, "peat"]


def test_a_list_with_one_fuel_in_it_is_not_left_out(desk):
    assert '"Hydro and coal"' in desk.refusal(f"{USE}\nFuel,2020\nPeat,1\nHydro and coal,2\n")


@pytest.mark.parametrize(("label", "is_mended"), [("Others", False), ("Deisel", True)])
def test_two_letters_of_a_short_word_are_no_slip_unless_swapped(desk, label, is_mended):
    assert ("Did you mean" in desk.refusal(f"{USE}\nFuel,2020\nPeat,1\n{label},2\n")) == is_mended


def test_a_column_of_numeric_codes_holds_no_figures(desk):
    text = "ISO,UN code,Name,2019,2020\nPOL,616,Poland,1,2\nPER,604,Peru,3,4\n"
    desk.add(text, fuel="coal", flow="imports", unit="kt")
    assert desk.stored("region value") == [("PER", 3), ("PER", 4), ("POL", 1), ("POL", 2)]


def test_fuels_under_a_header_that_usually_numbers_rows(desk):
    desk.add(f"{USE}\nYear,Row,Value\n2020,Coal,1\n2020,Peat,2\n")
    assert desk.stored("fuel value") == [("coal", 1), ("peat", 2)]


def test_other_gases_are_left_out_and_never_added_to_co2(desk):
    gases = {"CO2": 90, "CH4": 5, "N2O": 3, "HFC-23": 2, "HFC-134a": 1}
    rows = (f"2020,1A1a,{gas},t,{value}" for gas, value in gases.items())
    said = desk.add(tidy(*rows, header="Year,IPCC category,GEI,Unit,Value"), region="PER")
    assert "4 rows: gases other than CO2" in said
    assert desk.stored("value unit", "published_emissions") == [(90, "t CO2")]


def test_in_the_ipccs_list_of_industries_1a2g_does_not_hold_1a2m(desk):
    rows = "Category,2020\n1A2g,2\n1A2m,30\n"
    desk.add(f"CO2 emissions in Peru (kt CO2)\n{rows}")
    assert desk.stored("value", "published_emissions") == [(32,)]
    desk.add(f"Diesel consumption in Peru (kt)\n{rows}", replace=True)
    assert desk.stored("sector value") == [("other_industry", 30), ("transport_equipment", 2)]


def test_an_empty_figure_of_a_long_table_is_no_heading(desk):
    rows = ["2020,Imports,Coal,5", "2020,Zzz,Coal,", "2020,Exports,Coal,2"]
    assert "Doubt" not in desk.add(tidy(*rows, header="Year,Flow,Fuel,TJ"), region="POL")


@pytest.mark.parametrize(
    ("text", "stored"),
    [
        (f"{USE}\nYear,Petrol,Motor spirit,Peat,Total\n2019,30,20,10,60\n", [10, 50]),
        (
            f"{BY_SECTOR}Road,10\nEnergy sector,30\nOwn use in production,20\nGross total,60\n",
            [10, 50],
        ),
    ],
)
def test_labels_of_one_meaning_add_up_where_the_total_counts_both(desk, text, stored):
    desk.add(text)
    assert [value for [value] in desk.stored("value")] == stored
    assert "duplicate" in desk.refusal(text.replace("60", "40"), replace=True)


@pytest.mark.parametrize(
    ("rows", "is_doubted"),
    [
        ("Households,60\nIndustry,40\nHeat,70", True),
        ("Households,60\nTransport,40\nRoad,35", False),
    ],
)
def test_sectors_that_exceed_their_total_are_doubted(desk, rows, is_doubted):
    desk.add(f"{BY_SECTOR}Overall,100\n{rows}\n")
    assert all(("may overlap" in str(doubt)) == is_doubted for [doubt] in desk.stored("doubt"))


def test_losses_of_both_signs_do_not_refuse_a_balance(desk):
    text = "Poland 2020 (kt)\n,Coal,Peat,Coke\nImports,90,80,70\nLosses,-4,-3,2\n"
    assert "1 figure with an impossible sign" in desk.add(text)
    stored = desk.stored("fuel flow value notation")
    assert ("coke_oven_coke", "distribution_losses", None, "NE") in stored
    assert {abs(row[2]) for row in stored if row[2]} == {90, 80, 70, 4, 3}
