"""The energy chapter and the reporting tables, on publishers' own files, which are read in place.

The expected figures are the parties' printed ones, IPCC's worked example, and Tier 1 totals that
were worked out apart from carbonbook.
"""

import re
from functools import cache

import openpyxl
import pandas as pd
import pytest
from adding_support import workbook
from python_calamine import CalamineWorkbook
from shared_builds import in_samples_build
from support import SAMPLES, manual, without_trials

from carbonbook import Book

pytestmark = pytest.mark.usefixtures("samples")

# kt of CH4, of N2O and of CO2 from biomass.
MATRICES = {
    "DE": (169.089, 15.495, 93_533),
    "UK": (79.145, 9.387, 49_000),
    "PL": (172.248, 7.674, 43_485),
    "EE": (6.602, 0.402, 4634),
    "SI": (6.482, 0.483, 2629),
}
PARTIES = {"aus": "submissions/AUS*", "mlt": "submissions/MLT*", "svn": "unfccc/SVN*"}
# kt of CO2, CH4 and N2O in 1.A, as each workbook prints them.
PRINTED = {
    ("aus", 1990): (251_680, 131.65, 6.4472),
    ("mlt", 2022): (1767.7, 0.090976, 0.025443),
    ("svn", 1986): (15_295, 9.00, 0.456),
    ("svn", 2019): (13_030, 5.084, 0.5026),
    ("ita", 1990): (405_147, 99.32, 15.413),
    ("ita", 2019): (322_130, 116.75, 15.099),
}
USE, FIRST = "Table1.A(a)s4", "Table1.A(a)s1"
# Each is planted in a copy of Italy's workbook of 2019, under a year of its own: the edits, and the
# findings as kind, category, sheet and cell.
PLANTED = {
    1951: (
        {(USE, "H20"): (1, 225), (USE, "H34"): (1, -225)},
        {("does_not_add_up", "1.A.4.a", USE, "H20"), ("does_not_add_up", "1.A.4.b", USE, "H34")},
    ),
    1953: ({("Table1", "C11"): (1, 1000)}, {("does_not_add_up", "1.A", "Table1", "C11")}),
    1955: ({(FIRST, "E27"): (10, 0)}, {("does_not_add_up", "1.A.1.a", FIRST, "E27")}),
    1957: ({(FIRST, "F26"): (10, 0)}, {("does_not_add_up", "1.A.1.a", FIRST, "F26")}),
    1959: ({(FIRST, "H31"): (1, 500)}, {("does_not_add_up", "1.A.1.b", FIRST, "H31")}),
    1961: ({("Table1.D", "C11"): (10, 0)}, {("bunkers_differ", "1.D.1.a", "Table1.A(b)", "I16")}),
    1963: ({(FIRST, "H27"): (1, 0.004)}, set()),
}


@cache
def italy(sheet):
    [path] = SAMPLES.glob("unfccc/ITA*-2019-*")
    return CalamineWorkbook.from_path(path).get_sheet_by_name(sheet).to_python(False)


def planted(year, edits):
    names = ["Table1", "Table1.D", *(f"Table1.A({x})" for x in "bcd")]
    names += [f"Table1.A(a)s{number}" for number in range(1, 5)]
    sheets = {name: [list(row) for row in italy(name)] for name in names}
    for (sheet, cell), (times, plus) in edits.items():
        row, column = openpyxl.utils.cell.coordinate_to_tuple(cell)
        sheets[sheet][row - 1][column - 1] = sheets[sheet][row - 1][column - 1] * times + plus
    sheets["Table1.A(b)"][0] = [f"Inventory {year}"]
    return workbook(**sheets)


def finland():
    path = SAMPLES.parent / "figures/energy_chapter/ipcc2006_finland_uncertainty_example.csv"
    kept = ["category", "name", "gas", "unit", "activity_uncertainty_pct", "factor_uncertainty_pct"]
    rows = pd.read_csv(path).rename(columns={"base_year": "1990", "year_t": "2003"})
    return rows.melt(kept, ["1990", "2003"], "year").assign(region="FIN")


def italys_other_sectors():
    """The rows of Summary 2 outside fuel combustion and land use, as deep as Table 7 has them."""
    deeper = {"1.B", "1.B.2", "2.A", "2.B", "2.C", "2.F", "3.D"}
    sources = {"1.B": "Table1", "2": "Table2(I)", "3": "Table3", "5": "Table5"}
    rows = []
    for prefix, sheet in sources.items():
        table = [row[1:] for row in italy(sheet)]
        header = next(row for row in table if any(str(cell).strip() == "CO2" for cell in row))
        for row in table:
            code = re.match(r"\d(\.[A-Z](\.\d+(\.[a-z])?)?)?(?=\.)", str(row[0]))
            if not code or not code[0].startswith(prefix) or code[0] in deeper | {"5.F"}:
                continue
            if code[0].count(".") == 1 or code[0].rpartition(".")[0] in deeper:
                for name, value in zip(header, row, strict=True):
                    gas = re.match(r"CO2|CH4|N2O|SF6|NF3|HFCs|PFCs|Unspecified mix", str(name))
                    if gas and isinstance(value, float):
                        unit = "kt CO2e" if gas[0][0] in "HPU" else "kt"
                        rows.append(("ITA", 2019, code[0], gas[0], value, unit))
    return pd.DataFrame(rows, columns=["region", "year", "category", "gas", "value", "unit"])


@in_samples_build
@without_trials()
def chapter(desk):
    if not SAMPLES:
        return
    book = Book(desk.folder)
    for code in MATRICES:
        files = SAMPLES.glob(f"eurostat/{code}_*.csv")
        book.add(files, dataset=f"m_{code}", region=code, year=2019, unit="TJ")
    for name, pattern in PARTIES.items():
        book.add(SAMPLES.glob(pattern), dataset=name)
    book.add(SAMPLES.glob("unfccc/ITA*"), italys_other_sectors(), dataset="ita")
    book.add(SAMPLES.glob("eurostat/BEN*"), dataset="eurostat")
    book.add(SAMPLES.glob("un/unsd_nigeria*"), dataset="nga")
    book.add(finland(), dataset="fin")
    copies = [planted(1949, {}), *(planted(year, edits) for year, (edits, _) in PLANTED.items())]
    desk.add(*copies, name="copy.xlsx", dataset="planted")
    desk.add(planted(1965, {(USE, "H34"): (10, 0)}), name="copy.xlsx", dataset="inflated")


def totals(chapter, name, year):
    return chapter.row(
        "from ghg_totals where inventory = ? and year = ?", f"{name}_by_sector", year
    )


@pytest.mark.parametrize("code", MATRICES)
def test_tier_1_on_eurostats_balances(chapter, code):
    row = totals(chapter, f"m_{code}", 2019)
    found = row["ch4_kt"], row["n2o_kt"], 1000 * row["biomass_co2_mt"]
    assert found == pytest.approx(MATRICES[code], rel=2e-3)
    assert row["co2e_mt"] == pytest.approx(row["co2_mt"] + (28 * found[0] + 265 * found[1]) / 1000)
    assert "uncontrolled" in row["assumptions"]


@pytest.mark.parametrize(("name", "year"), PRINTED)
def test_a_workbook_gives_its_printed_gases(chapter, name, year):
    sql = """select sum(emissions_kt) as kt from ghg_emissions
        where inventory = ? and year = ? and ipcc_category ^@ '1.A' and not is_memo_item
        group by gas order by gas != 'CO2', gas"""
    found = [row["kt"] for row in chapter.rows(sql, f"{name}_by_sector", year)]
    assert found == pytest.approx(PRINTED[name, year], rel=1e-3)


def test_memo_items_are_as_printed(chapter):
    row = totals(chapter, "ita", 2019)
    assert (row["bunkers_co2_mt"], row["biomass_co2_mt"]) == pytest.approx((17.807, 45.709), 1e-4)


def test_ipccs_example_of_finland(chapter):
    row = chapter.row("from ghg_uncertainty where inventory = 'fin'")
    assert (row["level_pct"], row["trend_points"]) == pytest.approx((15.9, 18.7), abs=0.05)
    sql = """select count_if(is_key_by_level) as level, count_if(is_key_by_trend) as trend
        from key_categories where inventory = 'fin' and year = 2003"""
    assert chapter.row(sql) == {"level": 15, "trend": 19}


def test_italys_key_categories_are_those_of_its_table_7(chapter):
    groups = {"Liquid": "oil", "Solid": "coal", "Gaseous": "gas", "Other Fossil": "other_fossil"}
    printed = set()
    for _, name, gas, level, *_ in (row for row in italy("Table7") if row[3] == "X"):
        found = (group for word, group in groups.items() if name.endswith(f"- {word} Fuels"))
        group = next(found, "biomass" if name.endswith("- Biomass") else "all")
        if level and name[0] != "4":
            printed.add((name.split()[0], group, "HFCs" if "F-gases" in gas else gas))
    ours = chapter.rows(
        """select category, fuel_group, gas from key_categories
        where inventory = 'ita_by_sector' and year = 2019 and is_key_by_level"""
    )
    assert len(printed) == 26 and {tuple(row.values()) for row in ours} == printed


def questions(chapter, name, year):
    return chapter.rows(
        """from submission_findings where inventory = ? and year = ? and kind != 'verdict'
        order by finding_number""",
        name,
        year,
    )


@pytest.mark.parametrize("year", PLANTED)
def test_a_planted_error_is_found_once_and_named(chapter, year):
    sound, found = (
        [
            (row["kind"], row["category"], row["sheet"], row["cell"])
            for row in questions(chapter, "planted", each)
            if row["kind"] not in ("independent_gap", "doubt")
        ]
        for each in (1949, year)
    )
    assert sorted(found) == sorted([*sound, *PLANTED[year][1]])


def test_a_total_that_a_slip_inflates_is_doubted_and_no_real_one_is(chapter):
    sql = "select inventory from inventory_totals where doubts like '%workbook does not add up%'"
    assert chapter.rows(sql) == [{"inventory": "inflated_by_sector"}]


def test_every_finding_is_a_question_with_its_place(chapter):
    rows = chapter.rows("from submission_findings where kind not in ('verdict', 'doubt')")
    assert len(rows) > 100
    for row in rows:
        assert row["finding"].endswith("?") and row["finding"].startswith(row["category"])
    for row in questions(chapter, "ita", 2019):
        assert f"sheet {row['sheet']}, cell {row['cell']}:" in row["finding"]
    assert not chapter.rows("from submission_findings where finding like '%hold up%'")


def test_slips_in_real_workbooks_are_findings(chapter):
    found = {(row["kind"], row["cell"]) for row in questions(chapter, "mlt", 2022)}
    assert found >= {("factor_out_of_range", "O36"), ("does_not_add_up", "T34")}
    found = {(row["kind"], row["category"], row["cell"]) for row in questions(chapter, "ita", 2019)}
    assert found >= {("excluded_carbon", "1.A", "F21"), ("factor_out_of_range", "1.A.2.a", "E19")}


def test_the_guide_has_nigerias_figures(chapter):
    row, page = totals(chapter, "nga", 2023), manual("guides/energy-chapter.md")
    names = ("co2_mt", "ch4_kt", "n2o_kt", "co2e_mt", "bunkers_co2_mt", "biomass_co2_mt")
    assert " | ".join(f"{row[name]:.1f}" for name in names) in page
    row = chapter.row("from ghg_uncertainty where inventory = 'nga_by_sector'")
    assert f"±{row['level_pct']:.0f}%" in page and f"±{row['trend_points']:.1f} points" in page


def test_a_gas_is_traced_to_its_cells(chapter):
    rows = Book(chapter.folder).trace("ita_by_sector", 2019, fuel="biomass", gas="CH4")
    homes = rows[rows["ipcc_category"] == "1.A.4.b"].iloc[0]
    assert (homes["sheet"], homes["column_name"], homes["row_number"]) == (USE, "C", 37)
    assert rows["emissions_kt"].sum() == pytest.approx(100.82, rel=1e-4)
    assert "cell F37" in str(Book(chapter.folder).workings("ita", 2019, gas="ch4"))


KEYS = {
    "national_co2": "region, year",
    "national_co2_by_fuel": "region, year, fuel_group",
    "national_co2_by_sector": "region, year, ipcc_category",
    "provincial_co2": "region, year",
    "world_co2": "region, year",
    "places": "region",
}


@pytest.mark.parametrize("table", KEYS)
def test_a_reporting_table_has_its_key(chapter, table):
    sql = (
        f"select count(*) as found, count(distinct ({KEYS[table]})) as keys from reporting.{table}"
    )
    row = chapter.row(sql)
    assert row["found"] == row["keys"] > 0


def test_a_country_has_one_inventory_and_its_fuels_sum_to_it(chapter):
    rows = chapter.rows(
        """select region, totals.inventory, totals.co2_mt, sum(fuels.co2_mt) as of_fuels
        from national_co2 as totals left join national_co2_by_fuel as fuels using (region, year)
        group by region, year, totals.inventory, totals.co2_mt"""
    )
    assert [row["of_fuels"] for row in rows] == pytest.approx([row["co2_mt"] for row in rows])
    chosen = {(row["region"], row["inventory"]) for row in rows if row["region"] in ("CHN", "ITA")}
    assert chosen == {("CHN", "china_yearly_heat"), ("ITA", "eurostat_by_sector")}


def test_an_added_country_is_compared_with_the_budget_and_its_own_report(chapter):
    rows = chapter.rows(
        """from comparisons
        where inventory = 'eurostat_by_sector' and year = 2019 and is_like_for_like"""
    )
    gaps = {row["reference"]: row["gap_pct"] for row in rows}
    assert -8 < gaps["gcb_2025"] < 0 and -8 < gaps["unfccc_official"] < 0
    row = chapter.row("from national_co2 where region = 'ITA' and year = 2019")
    assert row["co2_t_per_person"] == pytest.approx(308.8 / 59.7, rel=0.02)
