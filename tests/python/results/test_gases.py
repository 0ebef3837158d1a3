"""Other gases, the common reporting tables and scenarios, on made-up figures."""

import openpyxl
import pytest
from adding_support import tidy
from shared_builds import in_whole_build
from support import without_trials

from carbonbook import Book, CarbonbookError
from carbonbook.folder.paths import project_folder

HEADER = "region,year,fuel,flow,sector,technology,value,unit"


def balance(year, homes=1000):
    rows = (
        "lignite,production,,underground,2,Mt",
        "lignite,final_energy_use,industry,,2,Mt",
        f"natural_gas,imports,,,{homes + 500},TJ",
        f"natural_gas,final_energy_use,residential,,{homes},TJ",
        "natural_gas,non_energy_use,,,500,TJ",
        "motor_gasoline,imports,,,3000,TJ",
        "motor_gasoline,final_energy_use,road,,1000,TJ",
        "motor_gasoline,final_energy_use,rail,,IE,TJ",
        "motor_gasoline,final_energy_use,industry,,2000,TJ",
        "jet_kerosene,imports,,,400,TJ",
        "jet_kerosene,bunkers,international_aviation,,400,TJ",
        "wood_wood_waste,production,,,100,TJ",
        "wood_wood_waste,final_energy_use,residential,,100,TJ",
    )
    return tidy(*(f"MKD,{year},{row}" for row in rows), header=HEADER)


OWN_FACTOR = "fuel,parameter,sector,value,unit\nnatural_gas,ch4_factor,residential,7,kg/TJ\n"
GIVEN = """region,year,category,name,gas,value,unit
MKD,2020,3.A,Cattle,CH4,10,kt
MKD,2020,4.A,Forests,CO2,-500,kt
MKD,2020,2.F.1,Cooling,HFCs,50,kt CO2e
"""
WHAT_IF = """scenario,inventory,fuel,parameter,first_year,last_year,change_pct,is_yearly
poorer,chapter,coal,net_calorific_value,,,-5,false
less,chapter,coal,activity,2021,2023,-10,true
"""
LIGNITE_TJ = 2 * 11_900


@in_whole_build
@without_trials()
def gases(desk):
    desk.add(balance(2019), balance(2020), OWN_FACTOR, GIVEN, dataset="chapter")
    desk.add(balance(2020, homes=900), dataset="earlier")
    desk.add(WHAT_IF, dataset="scenarios")
    desk.add(project_folder() / "tests/cases/notation_keys.csv", dataset="keys")
    rows = (
        "BIH,2020,lignite,consumption,,,1,Mt",
        "BIH,2020,natural_gas,consumption,commerce,,9,TJ",
    )
    desk.add(tidy(*rows, header=HEADER), dataset="unsplit")


def emitted(gases, gas, name="chapter_by_sector"):
    rows = gases.rows(
        "from ghg_emissions where inventory = ? and year = 2020 and gas = ?", name, gas
    )
    return {(row["ipcc_category"], row["fuel"]): row["emissions_kt"] for row in rows}


def test_methane_is_heat_times_the_sectors_factor_and_own_factors_go_first(gases):
    found = {key: 1e6 * kt for key, kt in emitted(gases, "CH4").items() if kt}
    assert found == pytest.approx(
        {
            ("1.A.2", "lignite"): LIGNITE_TJ * 10,
            ("1.A.2", "motor_gasoline"): 2000 * 3,
            ("1.A.3.b", "motor_gasoline"): 1000 * 33,
            ("1.A.4.b", "natural_gas"): 1000 * 7,
            ("1.A.4.b", "wood_wood_waste"): 100 * 300,
            ("1.B.1.a", "lignite"): 2e6 * 13.735,
            ("1.D.1.a", "jet_kerosene"): 400 * 0.5,
            ("3.A", "all"): 1e7,
        }
    )


def test_bunkers_and_biomass_are_memo_items(gases):
    row = gases.row("from ghg_totals where inventory = 'chapter_by_sector' and year = 2019")
    assert row["co2_mt"] == pytest.approx((LIGNITE_TJ * 101.2 + 56_100 + 3000 * 69.3) / 1e6)
    assert (row["bunkers_co2_mt"], row["biomass_co2_mt"]) == pytest.approx((0.0286, 0.0112), 2e-3)


def test_fuel_without_a_sector_has_no_methane_and_is_not_zero(gases):
    assert emitted(gases, "CH4", "unsplit")["1.A", "lignite"] is None
    row = gases.row("from ghg_totals where inventory = 'unsplit'")
    assert not row["is_complete"] and "lignite: no sector" in row["gaps"]


def test_each_gas_is_traced(gases):
    text = str(Book(gases.folder).workings("chapter_by_sector", 2020, gas="CH4"))
    assert text.count("data.csv, cell G") == 7 and "x 7 kg/TJ" in text and "uncontrolled" in text
    with pytest.raises(CarbonbookError, match="Its gases are CH4, CO2, HFCs"):
        Book(gases.folder).trace("chapter", 2020, gas="SF6")


def sheets(gases, folder, name, **options):
    Book(gases.folder).export(folder, "crt", inventory=name, year=2020, **options)
    [path] = folder.glob(f"crt_{name}_*.xlsx")
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}


def row_of(rows, label, after=""):
    start = next(number for number, row in enumerate(rows) if str(row[0]).startswith(after))
    return next(row for row in rows[start:] if label in (str(row[0]).strip(), row[1]))


def test_the_tables_have_the_chapters_figures(gases, tmp_path):
    book = sheets(gases, tmp_path, "chapter", previous="earlier")
    assert set(book) == {
        *("Table1", "Table1.A(a)", "Table1.A(b)", "Table1.A(c)", "Table1.A(d)", "Table1.D"),
        *("Key categories", "Uncertainty", "Recalculations"),
    }
    assert all("no official template" in rows[3][0] for rows in book.values())
    homes = row_of(book["Table1.A(a)"], "Gaseous fuels", after="1.A.4.b")
    assert homes[1:] == pytest.approx((1000, 56.1, 7, 0.1, 56.1, 0.007, 0.0001))
    assert row_of(book["Table1"], "1.A.4.b. Households")[1:3] == pytest.approx((56.1, 0.037))
    assert row_of(book["Table1"], "1.B.1.a. Coal mining")[2] == pytest.approx(27.47)
    assert row_of(book["Table1"], "1.A.3.c. Railways")[1:4] == ("IE",) * 3
    assert row_of(book["Table1.D"], "Liquid fuels", after="1.D.1.a")[1] == pytest.approx(400)
    assert row_of(book["Table1.A(c)"], "Gaseous fuels")[1:6] == pytest.approx(
        (1.5, 1, 56.1, 1, 56.1)
    )
    assert row_of(book["Table1.A(d)"], "Total")[1:] == pytest.approx((500, None, 7.65, 28.05))
    changed = [row[:3] + row[5:6] for row in book["Recalculations"] if row[2] == "CO2" and row[5]]
    assert changed[0] == ("1.A.4.b", "Gaseous fuels", "CO2", pytest.approx(5.61))
    assert changed[-1] == ("Reference approach", "Gaseous fuels", "CO2", pytest.approx(5.61))


def test_notation_keys_stay_as_they_were_given(gases, tmp_path):
    book = sheets(gases, tmp_path, "keys")
    assert row_of(book["Table1.A(b)"], "Gas/diesel oil")[4:9] == (100, "NO", "IE", "C", 100)
    assert row_of(book["Table1.A(b)"], "Natural gas (dry)")[3] == "NO"
    for code, key in (("1.A.3.c", "IE"), ("1.A.3.d", "NO"), ("1.A.4.c", "NE")):
        assert row_of(book["Table1.A(a)"], "Liquid fuels", after=code)[5:] == (key,) * 3


def test_the_written_tables_are_read_back(gases, tmp_path, desk):
    sheets(gases, tmp_path, "chapter")
    with without_trials():
        desk.add(*tmp_path.glob("crt_*.xlsx"), dataset="data")
    stored = desk.stored("dataset sector value")
    by_sector = {(sector, round(tj)) for name, sector, tj in stored if name == "data_by_sector"}
    assert by_sector == {
        *(("industry", LIGNITE_TJ), ("industry", 2000), ("road", 1000)),
        *(("residential", 1000), ("residential", 100), ("international_aviation", 400)),
    }


def test_a_scenario_changes_a_factor_or_compounds_into_later_years(gases):
    rows = gases.rows("from what_if_emissions where fuel_group = 'coal' and region = 'MKD'")
    coal = LIGNITE_TJ * 101.2 / 1e6
    assert {
        (row["scenario"], row["year"], row["is_projection"]): row["co2_mt"] for row in rows
    } == (
        pytest.approx(
            {("poorer", year, False): 0.95 * coal for year in (2019, 2020)}
            | {("less", year, False): coal for year in (2019, 2020)}
            | {("less", 2020 + n, True): 0.9**n * coal for n in (1, 2, 3)}
        )
    )
    assert not gases.rows("from inventory_totals where region = 'MKD' and year > 2020")


def test_the_world_sums_to_the_budget(bundled):
    row = bundled.row(
        """select sum(co2_mt) as world, max(world_share) filter (region = 'CHN') as china
        from reporting.world_co2 where year = 2024"""
    )
    assert (round(row["world"]), round(100 * row["china"], 1)) == (38_599, 31.8)
    assert not bundled.rows("from sources where licence is null")
