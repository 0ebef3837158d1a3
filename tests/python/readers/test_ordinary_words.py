"""Everyday names, in six languages, of fuels, flows, units, periods and places."""

import pytest
from adding_support import tidy, workbook

from carbonbook.contracts.catalogue import Catalogue
from carbonbook.readers.lexicon import Lexicon
from carbonbook.readers.names import label_rows, languages
from carbonbook.sheets.sheet import fold


@pytest.fixture(scope="module")
def lexicon():
    return Lexicon(Catalogue([]))


def test_every_translation_means_a_known_name(lexicon):
    known = {
        "fuels": lexicon.fuels.names,
        "flows": lexicon.flows.names,
        "units": set(lexicon.units.by_name),
        "sectors": set(Catalogue([]).rows("sectors")["sector"]),
    }
    assert set(languages()) == {"de", "en", "es", "fr", "pt", "zh"}
    for table, names in known.items():
        assert {row["name"] for row in label_rows(table)} - {""} <= names


@pytest.mark.parametrize("table", ["fuels", "flows", "sectors"])
def test_no_label_has_two_meanings(table):
    meanings = {}
    for row in label_rows(table):
        assert meanings.setdefault(fold(row["label"]), row["name"]) == row["name"], row["label"]


@pytest.mark.parametrize(
    ("title", "header", "flow", "unit"),
    [
        ("Balance de energía de Perú (miles de tep)", "Año,Gasóleo", "Importación", "ktoe"),
        ("Balanço energético do Brasil (10³ tep)", "Ano,Óleo diesel", "Importação", "ktoe"),
        ("Bilan de la France (milliers de tonnes)", "Année,Gazole", "Importations", "kt"),
        ("Energiebilanz Österreich (1000 t)", "Jahr,Dieselkraftstoff", "Einfuhr", "kt"),
        ("中国能源平衡表（万吨）", "年份,柴油", "进口量", "10^4 t"),
        ("Nigeria (mn litres)", "Year,AGO", "Imports", "million litres"),
    ],
)
def test_a_table_in_each_language(desk, title, header, flow, unit):
    desk.add(f"{title}\n{flow}\n{header}\n2019,5\n2020,6\n")
    assert set(desk.stored("fuel flow unit doubt")) == {("gas_diesel_oil", "imports", unit, None)}


@pytest.mark.parametrize(
    ("text", "year", "months"),
    [
        ("2019/20", 2019, None),
        ("FY2019-2020", 2019, None),
        ("202203", 2022, (3, 3)),
        ("enero de 2020", 2020, (1, 1)),
        ("März 2020", 2020, (3, 3)),
        ("2020 T2", 2020, (4, 6)),
    ],
)
def test_periods(lexicon, text, year, months):
    period = lexicon.read(text, "year").period
    assert (period.year, period.months) == (year, months)


def test_fiscal_years_that_look_like_months(desk):
    said = desk.add(tidy("IND,2005-06,coal,imports,5,Mt", "IND,2006-07,coal,imports,6,Mt"))
    assert "fiscal" in said
    assert desk.stored("year last_month") == [(2005, None), (2006, None)]


@pytest.mark.parametrize(
    ("title", "header", "places", "regions"),
    [
        ("", "Place", "AL CA TX WY", "US-AL US-CA US-TX US-WY"),
        ("", "Country", "CA CO IL IN", "CAN COL IND ISR"),
        ("in Brazil", "UF", "MG PE SP", "BR-MG BR-PE BR-SP"),
        ("in Germany", "Land", "Bavaria Sachsen", "DE-BY DE-SN"),
        ("", "Country", "Chad Cuba Fiji Mali Peru Zzz", "CUB FJI MLI PER TCD"),
    ],
)
def test_a_place_is_read_within_its_column(desk, title, header, places, regions):
    rows = "".join(f"{place},5\n" for place in places.split())
    said = desk.add(f"Coal consumption {title} (kt)\n{header},2020\n{rows}")
    assert [region for [region] in desk.stored("region")] == regions.split()
    assert ("Zzz" in said) == ("Zzz" in places)


def test_a_multiple_that_is_no_unit_of_its_own(desk):
    desk.add("Coal consumption in India (lakh tonnes)\nFuel,2020\nCoal,5\n")
    assert desk.stored("value unit") == [(500_000, "t")]


@pytest.mark.parametrize(
    ("rows", "lpg"),
    [
        ("Propane,5\nButane,3", 8),
        ("LPG,8\nPropane,5\nButane,3", 8),
        ("LPG,8\nof which propane,5", 8),
    ],
)
def test_parts_of_a_fuel_count_once(desk, rows, lpg):
    desk.add(f"Consumption in Poland (kt)\nFuel,2020\n{rows}\n")
    assert desk.stored("value") == [(lpg,)]


def test_unknown_branches_that_add_up_to_their_sector_refuse_nothing(desk):
    table = (
        "Consumption in Chile 2020 (kt)\n,Coal,Diesel\nIndustry,90,70\nCobre,50,30\nSalitre,{}\n"
    )
    assert "Salitre" in desk.refusal(table.format("20,20"))
    desk.add(table.format("40,40"))
    assert set(desk.stored("sector technology")) == {
        ("industry", name) for name in (None, "cobre", "salitre")
    }


@pytest.mark.parametrize(
    ("label", "wrong"), [("Coal and oil products", "petroleum"), ("Goal", "coal")]
)
def test_a_suggestion_mends_only_a_slip(desk, label, wrong):
    assert f'Did you mean "{wrong}' not in desk.refusal(tidy(f"POL,2020,{label},imports,1,kt"))


def test_a_province_beside_its_country_and_a_power_of_ten(desk):
    header = "Country,State,Year,Product,Flow,Unit,UNIT_MULT,Value"
    desk.add(f"{header}\nIndia,Goa,2020,Diesel,Imports,t,3,5\nIndia,,2020,Diesel,Imports,t,6,7\n")
    assert desk.stored("region value unit") == [("IN-GA", 5, "kt"), ("IND", 7, "10^6 t")]


def test_fields_that_add_up_to_production_refuse_nothing(desk):
    desk.add("Natural gas in Peru (PJ)\n,2019,2020\nProduction,9,7\nAaa,5,3\nBbb,4,4\n")
    assert desk.stored("flow value") == [("production", 7), ("production", 9)]


def test_olades_balance(desk):
    desk.add(
        "2020 - Perú\n,PETRÓLEO,TOTAL PRIMARIAS,DIÉSEL OIL,TOTAL SECUNDARIAS\n"
        ",10¹⁵ J,10¹⁵ J,10¹⁵ J,10¹⁵ J\nPRODUCCIÓN,9,9,,\nIMPORTACIÓN,,,5,5\n"
        "NO APROVECHADO,1,1,,\nOFERTA TOTAL,8,8,5,5\n"
    )
    assert {("crude_oil", "not_used", 1, "PJ"), ("gas_diesel_oil", "imports", 5, "PJ")} < set(
        desk.stored("fuel flow value unit")
    )


def test_another_copy_of_dukes(desk):
    rows = [
        ["Aggregate energy balance 2010 (ktoe)"],
        [None, "Manufactured fuel(1)", "Primary oils", "Petroleum products"],
        ["Imports", 5, 6, 7],
        ["Marine bunkers", 0, 0, -1],
        ["Primary supply", 5, 6, 6],
    ]
    assert "DUKES" in desk.add(workbook(**{"2010": rows}))
    assert ("coke_oven_coke", "reported_supply", 5) in desk.stored("fuel flow value")


def test_an_older_file_of_emissions_with_former_states(desk):
    places = ["Chad", "Cuba", "Fiji", "Mali", "Peru", "Federation of Malaya-Singapore"]
    rows = "".join(f"{place},5\n" for place in places)
    assert "Malaya" in desk.add(f"Unit: kton (Gg) CO2 per year\nCountry,1970\n{rows}")
    assert set(desk.stored("unit", "published_emissions")) == {("kt CO2",)}


@pytest.mark.parametrize(
    "table", [tidy("POL,2020,peat,imports,5,sacks"), "Imports of Poland (sacks)\n,2020\nPeat,5\n"]
)
def test_a_new_unit_in_the_same_call_as_its_table(desk, table):
    desk.add(table, "unit,measure,multiplier,is_per_day\nsacks,Mt,5e-8,false\n", dataset="data")
    assert desk.stored("unit") == [("sacks",)]


def test_gross_before_its_unit(desk):
    desk.add("Gas consumption in Peru\nGross petajoules\nSector,2020\nIndustry,5\n")
    assert desk.stored("unit heat_basis") == [("PJ", "gross")]
