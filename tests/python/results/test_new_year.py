"""What a user adds to China: a new year and EDGAR's sectors. The figures are made up.

The new year moves the headline, so these tests have a build of their own.
"""

import re
import textwrap

import pytest
from adding_support import Desk, tidy, workbook
from support import Warehouse, assert_drivers_add_up, carbonbook, without_trials

from carbonbook import Book
from carbonbook.folder.paths import project_folder

HEADLINE = "inventory = 'china_yearly_heat'"
SECTORS = {
    "Agriculture": 10,
    "Buildings": 500,
    "Fuel Exploitation": 600,
    "Industrial Combustion": 3000,
    "Power Industry": 4000,
    "Processes": 1200,
    "Transport": 700,
    "Waste": 5,
}
INDICATORS = "region,year,indicator,value,unit"


def tables_of_the_guide():
    text = (project_folder() / "docs" / "guides" / "update-china.md").read_text("utf-8")
    blocks = re.findall(r"^    region,year,(?:fuel|indicator).*\n(?:    .*\n)+", text, re.M)
    return map(textwrap.dedent, blocks)


def edgar():
    header = ["EDGAR Country Code", "Country", 2012]
    return workbook(
        fossil_CO2_totals_by_country=[
            ["Substance", *header],
            ["CO2", "CHN", "China", sum(SECTORS.values())],
        ],
        fossil_CO2_by_sector_country_su=[
            ["Substance", "Sector", *header],
            *(["CO2", sector, "CHN", "China", value] for sector, value in SECTORS.items()),
        ],
    )


@pytest.fixture(scope="module")
def updated(tmp_path_factory):
    desk = Desk(tmp_path_factory.mktemp("updated"))
    figures, indicators = tables_of_the_guide()
    # The year after has no indicators, no output of gas and no figure of oil products.
    lines = figures.replace("2026", "2027").splitlines()[1:]
    later = [line for line in lines if not re.search("gas,production|oil_products", line)]
    with without_trials():
        desk.add(figures + "\n".join(later), indicators, dataset="china_update")
        desk.add(edgar(), name="by_sector.xlsx")
        desk.add(
            tidy(
                *(f"Kenya,{2019 + n},coal,imports,{pj},PJ" for n, pj in enumerate([20.9, 22, 17]))
            ),
            tidy(
                "Kenya,2019,total_energy,200,PJ",
                "Kenya,2020,total_energy,0,% on previous year",
                "Kenya,2021,total_energy,0,% on previous year",
                *(f"Kenya,{year},coal_share,10,%" for year in (2019, 2020, 2021)),
                header=INDICATORS,
            ),
            dataset="kenya",
        )
    warehouse = Warehouse(desk.folder)
    warehouse.summary = str(Book(desk.folder).build(only="inventory"))
    return warehouse


def test_one_add_continues_the_headline_and_leaves_its_past(updated, bundled):
    sql = f"select co2_mt from inventory_totals where {HEADLINE} and year < 2026 order by year"
    assert [row["co2_mt"] for row in updated.rows(sql)] == pytest.approx(
        [row["co2_mt"] for row in bundled.rows(sql)]
    )
    rows = updated.rows("from inventory_totals where region = 'CHN' and year = 2026")
    assert {row["inventory"] for row in rows if row["is_complete"]} == {
        f"china_{name}" for name in ("ipcc2006", "measured", "ndrc", "reported_use", "yearly_heat")
    }
    assert not updated.rows("from inventories where inventory = 'china_update'")


@pytest.mark.parametrize(
    ("dataset", "fuel", "column", "ratio"),
    [
        ("china_balances", "coal", "apparent_consumption + non_energy_use", 1.03 * 50 / 51.4),
        ("china_balances", "coal", "production", 0.99),
        ("china_continuous", "natural_gas", "imports", 1.02),
    ],
)
def test_the_new_year_grows_at_the_given_rates(updated, dataset, fuel, column, ratio):
    before, after = updated.value(
        f"""select list({column} order by year) from apparent_consumption
        where dataset = ? and fuel = ? and year in (2025, 2026)""",
        *(dataset, fuel),
    )
    assert after / before == pytest.approx(ratio)


@pytest.mark.parametrize("inventory", ["china_yearly_heat", "china_reported_use"])
def test_a_year_that_lacks_figures_names_them(updated, inventory):
    row = updated.row("from inventory_totals where inventory = ? and year = 2027", inventory)
    assert not row["is_complete"] and row["growth_pct"] is None
    for words in ("needs_total_energy_and_share", "production no_figure", "imports no_figure"):
        assert words in row["gaps"]


def test_any_regions_supply_is_doubted_beyond_five_percent_of_its_use(updated):
    near, above, below = updated.value(
        "select list(doubts order by year) from inventory_totals where inventory = 'kenya'"
    )
    assert "reported use" not in (near or "")
    assert "10.0% above its reported use" in above and "15.0% below its reported use" in below


def test_a_users_summary_leaves_out_what_is_known_of_china(updated):
    assert "kenya" in updated.summary
    assert "known" not in updated.summary and "china_reported_use" not in updated.summary


def parts(updated, inventory):
    rows = updated.rows(
        "from gap_attribution where inventory = ? and reference = 'by_sector'", inventory
    )
    return {row["detail"]: row["co2_mt"] for row in rows}


def test_edgars_sectors_tell_scope_from_combustion(updated):
    total = updated.row(f"from inventory_totals where {HEADLINE} and year = 2012")
    assert parts(updated, "china_yearly_heat") == pytest.approx(
        {
            "industrial_processes": total["cement_carbon_mt"] * 44 / 12 - 1200,
            "agricultural_soils": -10,
            "waste_handling": -5,
            "fuel_combustion": total["fossil_carbon_mt"] * 44 / 12 - 8800,
        }
    )
    said = carbonbook(updated.folder, "explain", "china_yearly_heat", "by_sector", "--year", 2012)
    assert "industrial processes" in said.stdout and "unexplained" not in said.stdout
    assert_drivers_add_up(updated)


def test_a_sectoral_inventory_meets_edgar_sector_by_sector(updated):
    power = updated.value(
        """select sum(co2_mt) from emissions
        where inventory = 'china_sectoral' and year = 2012 and sector in ('power', 'heat')"""
    )
    assert parts(updated, "china_sectoral")["power_industry"] == pytest.approx(power - 4000)


def test_edgars_own_workbook_keeps_its_sectors_beside_its_total(samples, desk):
    desk.add(
        samples / "inventories" / "EDGAR_2025_GHG_booklet_2025_fossilCO2only.xlsx", dataset="e"
    )
    rows = desk.stored("region year sector value", "published_emissions", "e")
    china = {sector: value for *place, sector, value in rows if place == ["CHN", 2024]}
    total = china.pop(None)
    assert len(china) == len(SECTORS) and sum(china.values()) == pytest.approx(total)
