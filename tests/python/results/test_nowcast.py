"""China's nowcast, backtest and drivers, from the bundled data."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import stats

SERIES = ["region", "fuel", "flow", "basis", "month"]
TOTAL_2018 = "region = 'CHN' and year = 2018 and months_observed = 10"


def test_the_quantiles_are_scipys(bundled):
    table = pd.DataFrame(bundled.rows("from seeds.student_t"))
    assert table.quantile_84.tolist() == pytest.approx(stats.t.ppf(0.84, table.degrees_of_freedom))


def test_every_regression_is_statsmodels_fitted_to_earlier_years(bundled):
    pairs = pd.DataFrame(bundled.rows("from intermediate.int_growth_pairs")).dropna()
    histories = dict(list(pairs.groupby(SERIES)))
    forecasts = bundled.rows(
        "select *, months_observed as month from flow_forecasts where method = 'regression' "
        "order by all"
    )
    assert len(forecasts) > 200
    for forecast in forecasts[::4]:
        history = histories[tuple(forecast[key] for key in SERIES)]
        earlier = history[history.year < forecast["year"]]
        fit = sm.OLS(
            earlier.full_year_pct.to_numpy(),
            sm.add_constant(earlier.paired_part_year_pct.to_numpy()),
        ).fit()
        [(lower, upper)] = fit.get_prediction([1, forecast["part_year_growth_pct"]]).conf_int(
            obs=True, alpha=0.32
        )
        assert forecast["growth_pct"] == pytest.approx((lower + upper) / 2)
        assert forecast["margin_pct"] == pytest.approx((upper - lower) / 2)
        assert forecast["r_squared"] == pytest.approx(fit.rsquared)


def test_like_for_like_growth_and_growth_from_levels_stay_apart(bundled):
    rows = bundled.rows(f"from flow_forecasts where {TOTAL_2018} and fuel = 'cement'")
    assert {row["basis"]: round(row["part_year_growth_pct"], 1) for row in rows} == {
        "like_for_like": 2.6,
        "levels": -8.6,
    }


def test_like_for_like_growth_is_preferred_in_every_year(bundled):
    bases = bundled.rows("""
        select distinct used.basis from nowcast_variance_shares as used
        join flow_forecasts as published
            on (published.region, published.year, published.months_observed, published.fuel)
            = (used.region, used.year, used.series_months, used.series_fuel)
            and published.flow = used.flow and published.basis = 'like_for_like'""")
    assert bases == [{"basis": "like_for_like"}]


def test_a_fallback_is_wider_than_the_regressions_of_its_kind(bundled):
    rows = bundled.rows(
        "select method, median(margin_pct) as margin from flow_forecasts "
        "where flow = 'production' and months_observed = 10 group by method"
    )
    margins = {row["method"]: row["margin"] for row in rows}
    assert margins["fallback"] > 2 * margins["regression"]


def test_the_terms_add_up_to_the_nowcast(bundled):
    rows = bundled.rows(
        "select growth_pct, lower_pct, upper_pct, central from nowcasts "
        "join intermediate.int_nowcast_simulation using (region, year, months_observed, fuel) "
        "where parameter is null"
    )
    assert len(rows) == bundled.value("select count(*) from nowcasts")
    for row in rows:
        assert row["central"] == pytest.approx(row["growth_pct"], abs=1e-9)
        assert row["lower_pct"] < row["growth_pct"] < row["upper_pct"]


def test_the_interval_and_shares_agree_with_independent_draws(bundled):
    terms = pd.DataFrame(bundled.rows(f"from nowcast_variance_shares where {TOTAL_2018}"))
    fits = bundled.rows(f"from flow_forecasts where {TOTAL_2018} and method = 'regression'")
    freedom = {(fit["fuel"], fit["flow"], fit["basis"]): fit["years_fitted"] - 2 for fit in fits}
    base = bundled.value(
        "select co2_mt from inventory_totals where inventory = 'china_yearly_heat' and year = 2017"
    )
    random = np.random.default_rng(0)
    errors = []
    for term in terms.itertuples():
        df = freedom.get((term.series_fuel, term.flow, term.basis))
        unit = stats.t(df, scale=1 / stats.t.ppf(0.84, df)) if df else stats.norm()
        errors.append(term.base_co2_mt / base * term.margin_pct * unit.rvs(200_000, random))
    total = bundled.row(f"from nowcasts where {TOTAL_2018} and fuel = 'total'")
    limits = total["growth_pct"] + np.quantile(np.sum(errors, axis=0), [0.16, 0.84])
    assert [total["lower_pct"], total["upper_pct"]] == pytest.approx(limits, abs=0.1)
    variances = np.var(errors, axis=1)
    assert terms.variance_share.tolist() == pytest.approx(variances / variances.sum(), abs=0.01)


def test_variance_shares_add_up_to_one(bundled):
    sums = bundled.rows(
        "select sum(variance_share) as total from nowcast_variance_shares "
        "group by region, year, months_observed"
    )
    count = bundled.value("select count(*) from nowcasts where fuel = 'total'")
    assert [row["total"] for row in sums] == pytest.approx([1] * count)


@pytest.mark.parametrize("outcome", ["china_yearly_heat", "gcb_2025"])
def test_the_ten_month_total_is_scored_from_2006_to_2024(bundled, outcome):
    chosen = "months_observed = 10 and fuel = 'total' and scored_against = ?"
    years = pd.DataFrame(bundled.rows(f"from nowcast_backtest where {chosen}", outcome))
    assert set(years.year) >= set(range(2006, 2025))
    score = bundled.row(f"from nowcast_scores where {chosen}", outcome)
    errors = years.growth_pct - years.actual_growth_pct
    assert score["mean_absolute_error_pct"] == pytest.approx(errors.abs().mean())
    assert score["covered_share"] == pytest.approx(
        years.actual_growth_pct.between(years.lower_pct, years.upper_pct).mean()
    )


def test_the_budget_scores_its_own_growth_and_the_year_before(bundled):
    rows = bundled.rows(
        "select year, sum(co2_mt) as co2_mt from reference_emissions where reference = 'gcb_2025' "
        "and region = 'CHN' and component in ('coal', 'oil', 'gas', 'cement') group by year"
    )
    growth = 100 * pd.DataFrame(rows).set_index("year").sort_index().co2_mt.pct_change()
    row = bundled.row(
        f"from nowcast_backtest where {TOTAL_2018} and fuel = 'total' "
        "and scored_against = 'gcb_2025'"
    )
    assert row["actual_growth_pct"] == pytest.approx(growth[2018])
    assert row["last_year_error_pct"] == pytest.approx(growth[2017] - growth[2018])


def test_the_kaya_drivers_add_up_to_each_years_change(bundled):
    rows = bundled.rows("""
        select sum(drivers.co2_mt) as explained, any_value(now.co2_mt - before.co2_mt) as change
        from kaya_decomposition as drivers
        join inventory_totals as now using (inventory, region, year)
        join inventory_totals as before
            on (before.inventory, before.region, before.year + 1)
            = (now.inventory, now.region, now.year)
        where now.inventory = 'china_yearly_heat'
        group by now.year""")
    assert len(rows) == 25
    assert [row["explained"] for row in rows] == pytest.approx([row["change"] for row in rows])


def test_a_revision_or_inflation_is_not_growth(bundled):
    row = bundled.row("from drivers where inventory = 'china_measured' and year = 2014")
    # The level is the census's, and the growth is within the vintage before it.
    assert row["population_million"] == pytest.approx(1376.46)
    assert row["population_growth_pct"] == pytest.approx(100 * (136782 / 136072 - 1))
    assert row["gdp_growth_pct"] == pytest.approx(7.5)
    assert row["secondary_industry_share"] == pytest.approx(277282.8 / 655782.9)
    row = bundled.row("from drivers where inventory = 'china_measured' and year = 2024")
    assert row["gdp_billion"] == pytest.approx(140187.9 / 1.05)
