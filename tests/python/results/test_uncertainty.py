"""Intervals of the CO2 inventories: the bundled ones, and a user's own with added parameters."""

import math

import pyarrow as pa
import pyarrow.compute as pc
import pytest
from shared_builds import in_whole_build
from support import carbonbook, without_trials

from carbonbook.simulation import simulate_measures
from carbonbook.warehouse.query import connect

STATISTICS = """region,year,fuel,flow,value,unit
FRA,2000,lignite,production,100,Mt
FRA,2000,anthracite,production,50,Mt
FRA,2000,wood,production,30,Mt
FRA,2001,lignite,production,110,Mt
FRA,2001,anthracite,production,55,Mt
FRA,2002,lignite,production,120,Mt
FRA,2002,anthracite,production,,Mt
DEU,2000,crude_oil,imports,1000,PJ
DEU,2001,crude_oil,imports,0,PJ
DEU,2002,crude_oil,exports,100,PJ
ITA,2000,natural_gas,imports,1000,PJ
"""
FACTORS = """fuel,parameter,value,unit,lower95,upper95,fallback_set
all_coal,carbon_per_unit,0.3,t C/t,,,ipcc2006
crude_oil,carbon_per_unit,0.8,t C/t,,,ipcc2006
crude_oil,net_calorific_value,40,GJ/t,38,42,ipcc2006
"""
PARAMETERS = """parameter,distribution,value,cv,correlation,grade,is_assumed
activity/FRA,normal,1,0.03,0.5,C,false
activity/DEU/crude_oil,fixed,1,,,,
china_yearly_heat/coal/net_calorific_value,normal,1,0.06,,D,true
default/carbon_per_unit,fixed,1,,,,
estimate/china_balances/oil,normal,1,0.2,,D,true
mine/all_coal/carbon_per_unit,lognormal,30,0.04,,A,true
"""
DRAWS = 100_000  # the project's default
SIMULATIONS = "inventory,region,base_year\neurope,FRA,\neurope,DEU,\n"


@in_whole_build
@without_trials()
def added(desk):
    desk.add(FACTORS, name="mine.csv")
    desk.add(STATISTICS, name="europe.csv", factors="mine")
    desk.add(PARAMETERS, name="ranges.csv")
    desk.add(SIMULATIONS, name="requests.csv")


def interval(warehouse, region, year, method="propagation"):
    return warehouse.row(
        "from uncertainty where inventory = 'europe' and region = ? and year = ? and method = ?",
        *(region, year, method),
    )


@pytest.mark.parametrize("which", ["bundled", "added"])
def test_every_known_total_has_an_interval_and_its_terms_add_up_to_it(which, request):
    warehouse = request.getfixturevalue(which)
    rows = warehouse.rows("""
        select totals.co2_mt, sd_co2_mt, terms.total, drawn.central, shares.total as shares
        from inventory_totals as totals
        left join (from uncertainty where method = 'propagation') using (inventory, region, year)
        left join (select inventory, region, year, sum(coefficient) as total
            from intermediate.int_co2_terms group by all) as terms using (inventory, region, year)
        left join (select inventory, region, year, sum(variance_share) as total
            from group_variance_shares group by all) as shares using (inventory, region, year)
        left join (from intermediate.int_monte_carlo where measure = 'level') as drawn
            using (inventory, region, year)
        where totals.co2_mt is not null""")
    assert sum(row["central"] is not None for row in rows) > 200
    for row in rows:
        assert (row["sd_co2_mt"] > 0) == (row["co2_mt"] != 0)
        assert (row["total"] or 0) == pytest.approx(row["co2_mt"], rel=1e-12)
        assert row["central"] in (None, pytest.approx(row["co2_mt"], rel=1e-12))
        assert row["shares"] == (pytest.approx(1) if row["co2_mt"] else None)


def test_the_two_methods_agree_on_the_headline(bundled):
    rows = bundled.rows("""
        select drawn.*, propagated.sd_co2_mt as propagated_sd
        from uncertainty as drawn join uncertainty as propagated using (inventory, region, year)
        where inventory = 'china_yearly_heat'
            and drawn.method = 'monte_carlo' and propagated.method = 'propagation'""")
    assert len(rows) >= 75
    for row in rows:
        assert row["draws"] == 100_000
        assert row["sd_co2_mt"] == pytest.approx(row["propagated_sd"], rel=0.03)
        assert row["mean_co2_mt"] == pytest.approx(row["co2_mt"], rel=0.005)


def test_the_24_inventories(bundled):
    row = bundled.row("from ensembles where ensemble = 'liu2015' and year = 2012")
    assert (row["activities"], row["factor_sets"]) == (2, 12)
    assert (round(row["mean_carbon_mt"]), round(row["sd_carbon_mt"])) == (2523, 376)
    assert round(row["activity_variance_share"], 2) == 0.45
    assert round(row["factor_variance_share"], 2) == 0.54


def test_propagation_reproduces_the_transparency_report(bundled):
    rows = bundled.rows("select difference from published_claims where claim like 'btr2024%'")
    assert [abs(row["difference"]) < 0.1 for row in rows] == [True] * 9


def test_a_live_member_is_the_inventory_of_its_dataset_and_factors(bundled):
    assert bundled.value("""
        select carbon_mt from ensemble_members
        where ensemble = 'china' and year = 2013 and activity = 'liu2015'
            and factor_set = 'liu2015_mines'""") == pytest.approx(2298, abs=0.5)


def test_equal_chance_draws_have_the_mean_of_their_choices(bundled):
    expected = bundled.value("""
        with factors as (
            select distinct fuel, unit, unnest(['heat', 'carbon', 'oxidation']) as kind,
                unnest([heat_factor, carbon_factor, oxidation_factor]) as factor,
                unnest([heat_pj_per_unit, carbon_t_per_tj, oxidised_share]) as value
            from intermediate.int_ensemble_rows where year = 2012),
        means as (select fuel, unit, kind, avg(value) as value from factors group by all),
        products as (select fuel, unit, product(value) as value from means group by all)
        select sum(quantity * value) / 2 / 1000 from products join intermediate.int_ensemble_rows
        using (fuel, unit) where year = 2012 and factor_set = 'un'""")
    row = bundled.row("from ensembles where ensemble = 'china' and year = 2012")
    assert row["activities"] == 2
    assert abs(row["drawn_mean_carbon_mt"] - expected) < 4 * row["drawn_mean_error_carbon_mt"]


def test_shared_activity_cancels_in_a_gap(bundled):
    ours, theirs = (
        bundled.row(
            "from gap_uncertainty where inventory = ? and reference = ? and year = 2013", *pair
        )
        for pair in [("china_measured", "china_ndrc"), ("china_ndrc", "china_measured")]
    )
    # The two share their activity and a few of NDRC's small factors, and nothing else.
    unshared = bundled.value("""
        select sqrt(sum(pow(sd, 2))) from (
            select sum(if(inventory = 'china_ndrc', -1, 1) * sd_co2_mt) as sd from variance_shares
            where inventory in ('china_measured', 'china_ndrc') and year = 2013 group by parameter
        )""")
    assert ours["sd_co2_mt"] == pytest.approx(unshared, rel=0.02)
    assert ours["lower_co2_mt"] == -theirs["upper_co2_mt"]
    assert ours["chance_of_exceeding_share"] + theirs["chance_of_exceeding_share"] == 1
    normal_chance = (1 + math.erf(ours["gap_co2_mt"] / unshared / math.sqrt(2))) / 2
    assert ours["chance_of_exceeding_share"] == pytest.approx(normal_chance, abs=0.01)


def test_gaps_are_those_of_the_comparisons(bundled):
    rows = bundled.rows("""
        select drawn.gap_co2_mt as drawn, comparisons.gap_co2_mt as expected
        from gap_uncertainty as drawn
        join comparisons using (inventory, reference, region, year)""")
    assert len(rows) > 400
    assert [row["drawn"] for row in rows] == pytest.approx([row["expected"] for row in rows])


def test_added_parameters_are_shared_by_the_fuels_that_use_them(added):
    # 150 Mt x 0.3 x 44/12 = 165, and 3% with 4% is 5% however many fuels there are.
    propagated, drawn = (interval(added, "FRA", 2000, m) for m in ("propagation", "monte_carlo"))
    assert (propagated["co2_mt"], propagated["sd_co2_mt"]) == pytest.approx((165, 8.25), rel=1e-5)
    assert propagated["assumed_variance_share"] == pytest.approx(16 / 25, rel=1e-5)
    assert (drawn["sd_co2_mt"], drawn["draws"]) == (pytest.approx(8.25, rel=0.02), DRAWS)
    assert (
        added.value("""select sum(draws) from uncertainty_histograms
        where inventory = 'europe' and region = 'FRA' and year = 2000""")
        == DRAWS
    )


def test_a_factor_cancels_in_a_trend_and_adds_up_in_a_sum(added):
    [trend] = added.rows("from trend_uncertainty where region = 'FRA'")  # 2002 lacks a fuel
    # Only activity is left: 3% twice with a correlation of 0.5 is 3% of the ratio, 1.1.
    assert trend["growth_pct"] == pytest.approx(10)
    assert trend["upper_pct"] - trend["lower_pct"] == pytest.approx(2 * 1.96 * 3.3, rel=0.03)
    sums = added.rows("from cumulative_uncertainty where region = 'FRA' order by year")
    variance = (0.04 * 346.5) ** 2 + 0.03**2 * (165**2 + 181.5**2 + 165 * 181.5)
    assert sums[1]["cumulative_co2_mt"] == pytest.approx(346.5)
    assert sums[1]["sd_co2_mt"] == pytest.approx(math.sqrt(variance), rel=0.02)
    assert [row["is_complete"] for row in sums] == [True, True, False]


def test_printed_limits_of_a_divisor_and_totals_at_or_below_zero(added):
    # Only the calorific value varies, and 1,000 PJ over 42 or 38 GJ/t are the limits in tonnes.
    drawn = interval(added, "DEU", 2000, "monte_carlo")
    expected = [1000 / heat * 0.8 * 44 / 12 for heat in (42, 38)]
    assert [drawn["lower_co2_mt"], drawn["upper_co2_mt"]] == pytest.approx(expected, rel=0.002)
    assert interval(added, "DEU", 2001, "monte_carlo")["sd_co2_mt"] == 0
    negative = interval(added, "DEU", 2002)
    assert negative["lower_co2_mt"] < negative["co2_mt"] < negative["upper_co2_mt"] < 0
    assert added.row("""select change_co2_mt < 0 as fell, growth_pct from trend_uncertainty
        where region = 'DEU' and base_year = 2001""") == {"fell": True, "growth_pct": None}


def test_a_country_without_parameters_has_the_defaults(added):
    rows = added.rows("""select parameter, lower_pct, upper_pct from uncertain_parameters
        semi join (from variance_shares where inventory = 'europe' and region = 'ITA')
        using (parameter) order by all""")
    # IPCC gives gas 56.1 t CO2/TJ, from 54.3 to 58.3.
    assert [tuple(row.values()) for row in rows] == [
        ("activity/europe/ITA/gas", pytest.approx(-5), pytest.approx(5)),
        (
            "ipcc2006/natural_gas/carbon_content",
            pytest.approx(-180 / 56.1),
            pytest.approx(220 / 56.1),
        ),
    ]
    assert added.rows("from uncertainty where region = 'ITA' and method = 'monte_carlo'") == []


def test_add_refuses_impossible_parameters_with_their_rows(tmp_path):
    (tmp_path / "bad.csv").write_text(
        "parameter,distribution,value,cv\n"
        "activity/USA,beta,0.9,0.5\n"
        "ndrc/raw_coal/oxydation,normal,1,0.01\n"
        "activity/ITA,normal,-1,0.1\n"
        "activity/ESP,normal,1,5\n"
        "activity/CHN/coal,normal,1,0.02\n"
    )
    result = carbonbook(tmp_path, "add", "bad.csv")
    assert result.returncode == 1
    assert 'row 2: "activity/USA": a beta distribution' in result.stderr
    assert 'Did you mean "oxidation"' in result.stderr
    assert 'row 4: "activity/ITA": it scales a result' in result.stderr
    assert "row 5: the cv must be from 0 to 1" in result.stderr
    assert "row 6" not in result.stderr  # it replaces a bundled parameter


def test_a_users_ranges_go_before_the_measured_ones(added):
    rows = added.rows("from variance_shares where inventory = 'china_yearly_heat' and year = 2025")
    spreads = {row["parameter"]: row["sd_co2_mt"] for row in rows}
    rows = added.rows("from emissions where inventory = 'china_yearly_heat' and year = 2025")
    fuels = {row["fuel"]: row for row in rows}
    assert "fill/china_balances/CHN/petroleum_total" not in spreads
    assert spreads["estimate/china_balances/CHN/oil"] == pytest.approx(
        0.2 * fuels["petroleum_total"]["estimated_carbon_mt"] * 44 / 12, rel=1e-4
    )
    assert spreads[fuels["coal"]["heat_factor"]] == pytest.approx(0.06 * fuels["coal"]["co2_mt"])


def test_added_countries_and_parameters_change_no_other_draw(added, bundled):
    """Streams are keyed by name, so the bundled inputs alone must give the same figures."""
    with connect(bundled.folder) as connection:
        tables = [
            pa.table(connection.sql(f"from intermediate.{name}"))
            for name in ("int_simulated_terms", "int_co2_parameters", "int_simulated_measures")
        ]
    # One bundled default is replaced in the added folder, and china_ndrc does not use it.
    levels = tables[2].filter(
        (pc.field("measure") == "level") & (pc.field("inventory") == "china_ndrc")
    )
    alone = simulate_measures(
        *tables[:2], levels, one_at_a_time="region", is_relative=True, draws=DRAWS, seed=1
    )
    expected = {row["year"]: row["upper"] for row in alone.to_pylist()}
    rows = added.rows("from uncertainty where inventory = 'china_ndrc' and method = 'monte_carlo'")
    assert len(rows) >= 75
    assert {row["year"]: row["upper_co2_mt"] for row in rows} == expected
