"""Made-up submissions, against each other and against made-up statistics. Figures are in kt CO2."""

import re

import pytest
from adding_support import crf, tidy
from shared_builds import in_inventory_build
from support import assert_drivers_add_up, bundled_folder, without_trials

from carbonbook import Book

CO2 = 44 / 12


def supply(label, imports, carbon, bunkers=0, stored=0, misprint=0):
    co2 = ((imports - bunkers) * carbon / 1000 - stored) * CO2 + misprint
    return (label, "TJ", 0, imports, 0, bunkers, 0, 1, "NCV", carbon, stored, 1, co2)


def use(label, tj, factor, captured="NO", basis="NCV", misprint=0):
    kept = 0 if captured == "NO" else captured
    return (label, tj, basis, factor, tj * factor / 1000 - kept + misprint, captured)


def submission(supplies, uses, year=2020, country="NORWAY", unburned=(), steel="NO"):
    """The first of the uses is the total of 1.A, after capture and before."""
    (net, gross), *rows = uses
    sheets = {
        "Table1.A(a)s1": [
            [
                "CATEGORIES",
                "AGGREGATE ACTIVITY DATA",
                None,
                "IMPLIED EMISSION FACTORS",
                "EMISSIONS",
            ],
            [None, "Consumption", None, "CO2", "CO2", "Amount captured"],
            [None, "(TJ)", "NCV/GCV(3)", "(t/TJ)", "(kt)"],
            ["1.A. Fuel combustion", None, None, None, net],
            *([row] if isinstance(row, str) else row for row in rows),
            ["Information item:(15)"],
            use("Solid fuels", 999, 99),
        ],
        "Table1.A(d)": [["FUEL TYPE", "Fuel quantity for NEU"], [None, "(TJ)"], *unburned],
        "Table2(I)s1": [["CATEGORIES", "CO2"], ["1.  Iron and steel production", steel]],
    }
    total = sum(row[-1] for row in supplies)
    return crf(*supplies, year=year, country=country, total=total, sectoral=gross, sheets=sheets)


def norway(gas_tj=60_000):
    supplies = [
        supply("Crude oil", 100_000, 20),
        supply("Naphtha", 10_000, 20, stored=50),
        supply("Gas/diesel oil", 20_000, 20, bunkers=5000),
        supply("Coking coal", 12_000, 25, stored=60),
        supply("Natural gas (dry)", gas_tj, 15),
    ]
    uses = [
        (12_820, 12_820),
        "1.A.1. Energy industries",
        use("Gaseous fuels", 60_000, 55),
        "a.  Public electricity and heat production(7)",
        use("Gaseous fuels", 60_000, 55),
        "1.A.1.a.i  Electricity Generation",
        use("Gaseous Fuels", 60_000, 55),
        "1.A.2 Manufacturing industries and construction",
        "a.  Iron and steel",
        use("Solid fuels", 8000, 100),
        use("Biomass(6)", 1000, 110),
        "1.A.3  Transport",
        "b.  Road transportation",
        use("Gasoline", 50_000, 70),
        ("Other liquid fuels (please specify)", "NO", "NCV", None, "NO"),
        "A fuel that the country specified",
        use("Diesel oil", 60_000, 75),
        "i.  Cars",
        use("Gasoline", 50_000, 70),
        "1.A.5  Other",
        "b. Mobile (please specify)",
        "Army",
        use("Liquid Fuels", 4000, 80),
        "Navy",
        use("Liquid Fuels", 5000, 80),
    ]
    return submission(supplies, uses, unburned=[("Naphtha(4)", 6000)], steel=300)


def sweden(year, tj, factor=55, misprints=(0, 0)):
    uses = [
        (tj * factor / 1000,) * 2,
        "1.A.4.b.  Residential",
        use("Gaseous fuels (6)", tj, factor, misprint=misprints[1]),
    ]
    supplies = [supply("Natural gas (dry)", tj, 15, misprint=misprints[0])]
    return submission(supplies, uses, year, "SWEDEN")


# Capture, gross heat, a confidential branch, and CO2 whose fuel is included elsewhere.
FINLAND = submission(
    [supply("Natural gas (dry)", 20_000, 15)],
    [
        (1007, 1107),
        use("Other fossil fuels", 100, 70),
        "1.A.1.b.  Petroleum refining",
        use("Gaseous fuels", 10_000, 55, captured=100),
        "1.A.2 Manufacturing industries and construction",
        use("Gaseous fuels", 11_000, 50, basis="GCV"),
        "1.A.2.a.  Iron and steel",
        ("Gaseous fuels", "C", "GCV", "C", "C"),
        "1.A.2.c.  Chemicals",
        use("Gaseous fuels", 1000, 50, basis="GCV"),
        ("Other fossil fuels", "IE", "NCV", "IE", 7),
    ],
    country="FINLAND",
)
AUSTRIA = submission(
    [supply("Natural gas (dry)", 11_000, 15)],
    [
        (620, 620),
        "1.A.1.a.  Public electricity and heat production",
        "1.A.1.a.iv  Other",
        "1.A.1.a Public Electricity and Heat Production",
        use("Gaseous fuels", 10_000, 55),
        "1.A.4.b.  Residential",
        ("Gaseous fuels", "NO", "NCV", "NO", "see NID"),
        ("1.A.5  Other", 1000, "NCV", None, 70),
    ],
    country="AUSTRIA",
)
STATISTICS = tidy(
    "NOR,2020,crude_oil,imports,,100000,TJ",
    "NOR,2020,naphtha,imports,,10000,TJ",
    "NOR,2020,naphtha,non_energy_use,,6000,TJ",
    "NOR,2020,gas_diesel_oil,imports,,20000,TJ",
    "NOR,2020,gas_diesel_oil,bunkers,,8000,TJ",
    "NOR,2020,gas_diesel_oil,final_energy_use,road,100000,TJ",
    "NOR,2020,coking_coal,imports,,12000,TJ",
    "NOR,2020,natural_gas,imports,,60000,TJ",
    "NOR,2020,natural_gas,transformation,power,30000,TJ",
    "NOR,2020,natural_gas,transformation,chp,20000,TJ",
    "NOR,2020,natural_gas,final_energy_use,machinery,10000,TJ",
    header="region,year,fuel,flow,sector,value,unit",
)
WRITTEN = [
    ("china_yearly_heat", "CHN", 2020),
    ("china_measured", "CHN", 2013),
    ("china_nc2_ranks", "CHN", 2005),
    ("china_provinces", "CN-SX", 2012),
    ("liu2015_samples", "CHN", 2013),
]


@in_inventory_build
@without_trials()
def checked(desk):
    desk.add(norway(), dataset="norway")
    desk.add(norway(gas_tj=61_000), dataset="revised")
    desk.add(STATISTICS, dataset="balance")
    desk.add(FINLAND, dataset="finland")
    desk.add(AUSTRIA, dataset="austria")
    years = [
        (2018, 100_000),
        (2019, 110_000),
        (2020, 200_000, 66.3),
        (2021, 150_000, 55, (30, -20)),
    ]
    desk.add(*(sweden(*year) for year in years), dataset="sweden")
    for name, region, year in WRITTEN:
        out = Book(bundled_folder()).export(
            desk.folder / name, "crt", inventory=name, region=region, year=year
        )
        desk.add(*out.path.glob("*.xlsx"), dataset=f"written_{name}")


def by_sector(checked, name):
    rows = checked.rows(
        "from sectoral_emissions where inventory = ? and fuel_group != 'biomass'",
        f"{name}_by_sector",
    )
    return {
        (row["ipcc_category"], row["fuel_group"], measure): 1000 * row[column]
        for row in rows
        for measure, column in (("TJ", "activity"), ("kt", "co2_mt"))
    }


def expected(*rows):
    pairs = (zip(("TJ", "kt"), row[2:], strict=True) for row in rows)
    return pytest.approx(
        {
            (*row[:2], unit): value
            for row, pair in zip(rows, pairs, strict=True)
            for unit, value in pair
        }
    )


def test_each_row_of_the_sectoral_table_counts_once(checked):
    assert by_sector(checked, "norway") == expected(
        ("1.A.1.a", "gas", 60_000, 3300),
        ("1.A.2.a", "coal", 8000, 800),
        ("1.A.3.b", "oil", 110_000, 8000),
        ("1.A.5", "oil", 9000, 720),
    )
    total = checked.row("from inventory_totals where inventory = 'norway_by_sector'")
    assert total["is_complete"] and total["biomass_co2_mt"] == pytest.approx(0.11)


def test_capture_gross_heat_and_rows_that_are_not_shown(checked):
    assert by_sector(checked, "finland") == expected(
        ("1.A.1.b", "gas", 10_000, 450),
        ("1.A.2", "gas", 9000, 500),
        ("1.A.2.c", "gas", 900, 50),
        ("1.A.2.c", "other_fossil", 100, 7),
    )
    assert findings(checked, "finland", 2020, "unallocated") == pytest.approx([500])


def drivers(checked, inventory, reference, fuel_group):
    rows = checked.rows(
        """select concat_ws(' ', ipcc_category, driver) as driver, 1000 * sum(co2_mt) as kt
        from gap_attribution where inventory = ? and reference = ? and fuel_group = ?
        group by 1 having abs(kt) > 1e-6""",
        inventory,
        reference,
        fuel_group,
    )
    return {row["driver"]: row["kt"] for row in rows}


def test_drivers_add_up(checked):
    assert_drivers_add_up(checked)


def test_two_approaches_differ_in_fuel_factors_excluded_carbon_and_reductants(checked):
    # 9,600 TJ at 91.67 t/TJ against 8,000 at 100. 2.C.1 has 300 kt, of which 220 were excluded.
    assert drivers(checked, "norway", "norway_by_sector", "coal") == pytest.approx(
        {"activity": 1.6 * (25 * CO2 + 100) / 2 - 80, "carbon_content": 8.8 * (25 * CO2 - 100)}
        | {"scope": 80}
    )
    # Of 6,000 TJ of naphtha that were not burned, the carbon of 2,500 is excluded.
    oil = drivers(checked, "norway", "norway_by_sector", "oil")
    assert oil["excluded_carbon"] == pytest.approx(3.5 * 20 * CO2)
    assert oil["carbon_content"] == pytest.approx((122.5 + 119) / 2 * (20 * CO2 - 8720 / 119))


def test_a_printed_total_is_explained_by_the_table_behind_it(checked):
    rows = checked.rows(
        """select driver, 1000 * sum(co2_mt) as kt from gap_attribution
        where inventory = 'norway' and reference = 'norway_sectoral' group by driver"""
    )
    found = {row["driver"]: row["kt"] for row in rows}
    assert sum(found.values()) == pytest.approx(3590 * CO2 - 12_820)
    assert (found["scope"], found["unexplained"]) == pytest.approx((80, 0), abs=1e-6)


def test_statistics_differ_in_bunkers_excluded_carbon_and_reductants(checked):
    # IPCC's diesel has 20.2 t C/TJ and its coking coal 25.8, against 20 and 25.
    assert drivers(checked, "balance", "norway", "oil") == pytest.approx(
        {
            "bunkers": -3 * 20.1 * CO2,
            "excluded_carbon": -3.5 * 20 * CO2,
            "carbon_content": 13.5 * 0.2 * CO2,
        }
    )
    assert drivers(checked, "balance", "norway", "coal") == pytest.approx(
        {"scope": 2.4 * 25.4 * CO2, "carbon_content": 10.8 * 0.8 * CO2}
    )


def test_sectors_meet_in_the_submissions_categories(checked):
    assert drivers(checked, "balance_by_sector", "norway_by_sector", "gas") == pytest.approx(
        {
            "1.A.1.a activity": -10 * (56.1 + 55) / 2,
            "1.A.1.a carbon_content": 55 * 1.1,
            "1.A.2.g activity": 10 * 56.1,
        }
    )


def findings(checked, name, year, kind):
    rows = checked.rows(
        "from submission_findings where inventory = ? and year = ? and kind = ? order by all",
        name,
        year,
        kind,
    )
    return [1000 * row["co2_mt"] for row in rows]


def said(checked, name, year):
    rows = Book(checked.folder).rows("findings").records
    return [row["finding"] for row in rows if (row["inventory"], row["year"]) == (name, year)]


def own_questions(checked, name, year):
    """Without those on the Budget, from which made-up figures are far."""
    return [text for text in said(checked, name, year)[1:] if "gcb_2025" not in text]


def test_a_verdict_says_what_was_checked(checked):
    verdict = said(checked, "sweden", 2019)[0]
    assert re.match(r"Checked: \d+ sums in Tables 1.A\(a\), .*which are 0.0% apart", verdict)
    assert verdict.endswith("To explain: 1 gap to other estimates.")
    assert not own_questions(checked, "sweden", 2019)
    glance = Book(checked.folder).rows("submission_at_a_glance").records
    assert {row["rows_that_differ"] for row in glance if row["inventory"] == "norway"} == {"none"}


def test_jumps_factors_and_approaches_come_largest_first(checked):
    homes = "1.A.4.b (households), gaseous fuels, sheet Table1.A(a)s1, cell"
    assert own_questions(checked, "sweden", 2020) == [
        f"{homes} E6: CO2 rises by 7.21 Mt in a year, from 6.05 Mt in 2019. Is this a real change, "
        "or one of method?",
        "1.A (fuel combustion), gas, sheet Table1.A(b), cell P6: CO2 rises by 4.95 Mt in a year, "
        "from 6.05 Mt in 2019. Is this a real change, or one of method?",
        "1.A (fuel combustion), all fuels, sheet Table1.A(c), cell E3: by the reference approach, "
        "CO2 is 2.26 Mt (17.0%) below the sectoral. Mainly: carbon factors -2.26 Mt. What explains "
        "the difference?",
        f"{homes} D6: the factor is 66.3 t CO2/TJ, outside IPCC's 54.3 to 58.3. At that limit, CO2 "
        "would be 1.60 Mt lower. What is the source of this factor?",
    ]


def test_a_row_that_does_not_add_up_stands_once(checked):
    assert findings(checked, "sweden", 2021, "does_not_add_up") == pytest.approx([30, -20])
    assert "2 figures that do not add up" in said(checked, "sweden", 2021)[0]


def test_a_recalculation_stands_once_with_its_fuel(checked):
    assert findings(checked, "revised", 2020, "recalculation") == pytest.approx([55])
    assert not findings(checked, "norway", 2020, "recalculation")
    expected = (
        "natural gas, sheet Table1.A(b), cell P10: since the submission norway, CO2 rose by 55"
    )
    assert any(expected in text for text in said(checked, "revised", 2020))


def test_own_headings_that_repeat_a_code_and_a_total_without_fuels_count_once(checked):
    assert by_sector(checked, "austria") == expected(
        ("1.A.1.a", "gas", 10_000, 550), ("1.A.5", "other_fossil", 1000, 70)
    )
    assert not findings(checked, "austria", 2020, "does_not_add_up")


def test_a_cell_that_is_no_figure_is_a_finding(checked):
    [text] = [text for text in said(checked, "austria", 2020)[1:] if "no figure" in text]
    assert 'cell E10: the cell holds "see NID"' in text


@pytest.mark.parametrize(("name", "region", "year"), WRITTEN)
def test_a_written_table_gives_the_same_total_when_it_is_added(
    bundled, checked, name, region, year
):
    query = """select fossil_carbon_mt, is_complete from inventory_totals
        where inventory = ? and region = ? and year = ?"""
    before, after = (
        bundled.row(query, name, region, year),
        checked.row(query, f"written_{name}", region, year),
    )
    assert after["fossil_carbon_mt"] == pytest.approx(before["fossil_carbon_mt"], rel=1e-9)
    assert after["is_complete"] == before["is_complete"]
    assert not findings(checked, f"written_{name}", year, "does_not_add_up")


def test_two_submissions_of_one_year_have_different_titles(checked):
    for mart in ("inventories", "comparators"):
        assert checked.value(f"select count(*) = count(distinct title) from {mart}")
    title = checked.value("select title from inventories where inventory = 'revised'")
    assert title == "Norway's submission for 2020, recomputed (revised)"
