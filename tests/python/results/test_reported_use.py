"""China's reported use beside the headline, its provinces, and what a fresh build says."""

import pandas as pd
import pytest
from support import carbonbook

from carbonbook import Book
from carbonbook.contracts.catalogue import seed
from carbonbook.warehouse.summary import summarise

HEADLINE = "inventory = 'china_yearly_heat'"
CO2_PER_PJ = 26.32 * 0.92 * 44 / 12 / 1000


def analysis(bundled, name):
    return Book(bundled.folder).sql(name).set_index("year")


def test_reported_use_differs_from_the_headline_by_the_gap_in_coal(bundled):
    # NBS's 2025 yearbook: coal's heat per tonne of output, its supply, and its share of energy.
    heat = 475979 * 0.661 * 0.29307 / 4541.24
    gap_pj = 4906.45 * heat - 571327 * 0.548 * 0.29307
    row = analysis(bundled, "headline").loc[2023]
    assert row.co2_mt - row.reported_use_co2_mt == pytest.approx(gap_pj * CO2_PER_PJ, rel=1e-3)


def test_reported_use_takes_all_but_coal_from_the_headline(bundled):
    others = "select year, fuel, round(co2_mt, 6) from emissions where fuel != 'coal'"
    rows = bundled.rows(f"{others} and inventory = 'china_reported_use' order by all")
    assert rows == bundled.rows(f"{others} and {HEADLINE} and year >= 2000 order by all")


def test_the_headline_is_doubted_where_supply_is_far_from_use(bundled):
    doubts = analysis(bundled, "headline").doubts.dropna()
    assert list(doubts.index) == [1957, 1958, *range(2005, 2010), *range(2022, 2026)]
    assert "coal is 7.0% above its reported use" in doubts[2022]
    assert "coal is 6.7% below its reported use" in doubts[2005]
    assert not bundled.rows(
        "from inventory_totals where inventory = 'china_reported_use' and doubts is not null"
    )


def test_growth_stands_with_its_interval(bundled):
    rows = analysis(bundled, "headline").dropna(subset="growth_pct")
    assert (rows.lower_growth_pct < rows.growth_pct).all()
    assert (rows.growth_pct < rows.upper_growth_pct).all()
    row = analysis(bundled, "did_emissions_rise").loc[2022]
    assert row.doubts and row.reported_use_lower_pct < 0 < row.lower_pct


def test_a_held_factor_is_told_apart_from_estimated_activity(bundled):
    fuels = pd.DataFrame(bundled.rows(f"from emissions where {HEADLINE} and year = 2025"))
    carbon, rows = fuels.set_index("fuel").carbon_mt, analysis(bundled, "headline")
    assert rows.held_factor_share[2025] == pytest.approx(carbon["coal"] / carbon.sum())
    assert rows.estimated_activity_share[2025] == pytest.approx(
        fuels.estimated_carbon_mt.sum() / carbon.sum()
    )
    assert rows.held_factor_share[2023] == 0


def test_the_combined_nowcast_is_one_part_months_and_two_parts_past(bundled):
    row, growth = analysis(bundled, "this_year").loc[2026], analysis(bundled, "headline").growth_pct
    past = (growth[2025] + growth.loc[2023:2025].mean()) / 2
    assert row.past_growth_pct == pytest.approx(past)
    assert row.growth_pct == pytest.approx((row.supply_growth_pct + 2 * past) / 3)
    assert row.supply_lower_pct < row.supply_growth_pct < row.supply_upper_pct


def test_the_table_of_factors_has_the_heat_in_use_and_loses_no_fuel(bundled):
    row = bundled.row(
        "from emission_factors where factor_set = 'china_yearly_heat' and fuel = 'coal'"
    )
    assert row["heat_pj_per_unit"] == pytest.approx(475979 * 0.661 * 0.29307 / 4541.24, rel=1e-5)
    assert not bundled.rows(
        "from emissions anti join emission_factors using (factor_set, fuel) where co2_mt != 0"
    )


def test_a_fresh_build_has_no_warning_and_keeps_its_doubts(bundled):
    text = str(summarise(bundled.folder))
    assert "known and explained, 0 warnings." in text
    assert "Doubtful: china_yearly_heat, CHN 2023-2025" in text and "china_reported_use" in text


def test_every_province_is_its_use_with_the_coke_that_it_made_taken_off(bundled):
    figures = seed("provincial_use").astype({"year": int, "value": float})
    # Tonnes of CO2 in a printed unit: CEADs' PJ, t C/TJ and oxidation, and Liu et al.'s cement.
    co2 = {
        fuel: heat * carbon * oxidised * 44 / 12 * 1000
        for fuel, (heat, carbon, oxidised) in {
            "coal": (0.21, 26.32, 0.87),
            "coke": (0.28, 31.38, 0.89),
            "diesel": (0.43, 20.2, 0.96),
            "fuel_oil": (0.43, 21.1, 0.96),
            "gasoline": (0.44, 18.9, 0.96),
            "kerosene": (0.44, 19.6, 0.96),
            "natural_gas": (3.89, 15.32, 0.98),
        }.items()
    } | {"cement": 0.58 * 0.62 * 44.01 / 56.08 * 1.02}
    sign = figures.flow.map({"stated_use": 1, "production": 1, "made_from_use": -1})
    terms = figures.value * sign * figures.fuel.map(co2) / 1e6
    expected = terms.groupby([figures.region, figures.year]).sum()
    rows = bundled.rows("from reporting.provincial_co2 where is_complete")
    assert len(rows) > 630 and {row["year"] for row in rows} == set(range(1998, 2020))
    assert [row["co2_mt"] for row in rows] == pytest.approx(
        [expected[row["region"], row["year"]] for row in rows]
    )


def test_the_provinces_lie_near_ceads(bundled):
    row = bundled.row(
        """select count(*) as cells, median(abs(gap_pct)) as gap from comparisons
        where inventory = 'china_provinces_by_year' and reference = 'ceads_provinces'
            and is_like_for_like"""
    )
    assert row["cells"] > 650 and row["gap"] < 6


def test_the_provinces_are_set_against_the_headline_in_every_year(bundled):
    rows = analysis(bundled, "provinces_by_year")
    headline = analysis(bundled, "headline").co2_mt.loc[1998:2019]
    assert rows.national_co2_mt.tolist() == pytest.approx(headline.tolist())
    assert rows.coal_gap_pct[[2005, 2013, 2019]].round(1).tolist() == [9.1, 1.8, 15.0]


def test_the_gap_to_the_budget_is_explained_by_fuel(bundled):
    text = carbonbook(
        bundled.folder, "explain", "china_yearly_heat", "gcb_2025", "--year", 2024
    ).stdout
    ours = bundled.value(
        f"select sum(co2_mt) from emissions where {HEADLINE} and year = 2024 and fuel_group = 'oil'"
    )
    [line] = [line for line in text.splitlines() if line.startswith("  oil")]
    assert f"{ours:.1f} against" in line and "unexplained" not in text and "of flaring" in text
