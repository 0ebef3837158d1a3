"""The bundled coal, sectors, provinces and gaps, against the papers and against SciPy."""

import csv
import shutil
import subprocess
import sys
from collections import defaultdict

import duckdb
import numpy as np
import pytest
from scipy import stats
from support import assert_drivers_add_up, carbonbook

from carbonbook.folder.paths import WAREHOUSE, project_folder


def test_drivers_add_up_and_flip_with_the_sides(bundled):
    assert_drivers_add_up(bundled)


@pytest.mark.parametrize(
    ("inventory", "reference", "drivers"),
    [
        ("liu2015_mines", "liu2015_samples", {"carbon_content"}),
        ("china_measured", "liu2015_samples", {"activity", "scope"}),
        ("china_measured", "gcb_2025", {"cement", "unexplained"}),
        (
            "china_ndrc",
            "china_ipcc2006",
            {"calorific_value", "carbon_content", "cement", "oxidation"},
        ),
    ],
)
def test_only_what_differs_is_a_driver(bundled, inventory, reference, drivers):
    rows = bundled.rows(
        """select driver from gap_attribution
        where inventory = ? and reference = ? and year = 2013 and abs(co2_mt) > 1e-6""",
        inventory,
        reference,
    )
    assert {row["driver"] for row in rows} == drivers


def test_a_planted_error_in_the_drivers_is_measured(bundled, tmp_path):
    with duckdb.connect(shutil.copy(bundled.folder / WAREHOUSE, tmp_path)) as connection:
        connection.execute("delete from marts.gap_attribution where driver = 'oxidation'")
        assert connection.execute(
            """select observed > upper_bound from quality.check_comparisons
            where check_name = 'drivers_add_up' and subject = 'china_measured'"""
        ).fetchall() == [(True,)]


def test_t_tests_agree_with_scipy(bundled):
    series = defaultdict(list)
    for row in bundled.rows("from comparisons where inventory = 'china_measured'"):
        series[row["reference"], row["scope"]].append(row)
    tests = bundled.rows("from series_tests where inventory = 'china_measured'")
    assert {test["period"] for test in tests} == {"all", "2000-2013"}
    for test in tests:
        rows = series[test["reference"], test["scope"]]
        if test["period"] != "all":
            rows = [row for row in rows if 2000 <= row["year"] <= 2013]
        sides = [[row[f"{side}_co2_mt"] for row in rows] for side in ("inventory", "reference")]
        is_welch = test["test"] == "welch"
        result = stats.ttest_ind(*sides, equal_var=False) if is_welch else stats.ttest_rel(*sides)
        assert (test["t_statistic"], test["degrees_of_freedom"], test["p_value"]) == pytest.approx(
            (result.statistic, result.df, result.pvalue), rel=1e-8, abs=0
        )


@pytest.mark.parametrize(
    ("table", "expected", "digits"),
    [
        ("table1_", [0.701, 0.713, 0.322, 0.652, 0.485], 3),
        ("table3_", [266.8, 241.8, 2268.9, 53.3, 682.2, 0.9, 1244.1], 1),
        ("table5_", [0.5332, 0.4963, 0.5383], 4),
        ("table6_gap_", [-6.55, -7.62, -17.35, -0.60, -8.75, -7.53], 2),
    ],
)
def test_the_tables_of_teng_and_zhu(bundled, table, expected, digits):
    rows = bundled.rows(
        "select computed from published_claims where starts_with(claim, ?) order by claim",
        f"teng2015_{table}",
    )
    assert [round(row["computed"], digits) for row in rows] == expected


def test_verdicts_follow_from_the_numbers(bundled):
    claims = bundled.rows("from published_claims")
    assert sum(claim["paper"] in ("liu2015", "teng2015") for claim in claims) >= 60
    for claim in claims:
        if claim["computed"] is None:
            assert claim["verdict"] == "not_recomputable"
        else:
            is_close = abs(claim["computed"] - claim["published"]) <= claim["tolerance"] + 1e-9
            assert claim["verdict"] == ("reproduced" if is_close else "differs")


def test_usgs_statistics_agree_with_numpy(bundled):
    text = (project_folder() / "seeds" / "coal" / "usgs_coal_samples.csv").read_text("utf-8")
    carbon = np.array([float(row["carbon_pct"]) for row in csv.DictReader(text.splitlines())])
    where = "where basis = 'as_received' and property = 'carbon_pct' and fuel = 'coal'"
    row = bundled.row(f"from coal_quality {where} and region = 'all' and coalfield = 'all'")
    assert (row["samples"], round(row["mean"], 1), row["weighted_mean"]) == (327, 63.5, None)
    limits = [row[name] for name in ("lower95", "lower90", "median", "upper90", "upper95")]
    assert limits == pytest.approx(np.percentile(carbon, [2.5, 5, 50, 95, 97.5]))
    assert (row["mean_lower95"], row["mean_upper95"]) == pytest.approx(
        stats.norm.interval(0.95, carbon.mean(), stats.sem(carbon))
    )
    bins = bundled.rows(f"from coal_histograms {where} and region = 'all'")
    counts, edges = np.histogram(carbon, np.arange(0, 101, 2))
    assert {row["bin_from"]: row["samples"] for row in bins} == {
        edge: count for edge, count in zip(edges, counts, strict=False) if count
    }


def test_washed_samples_stay_out_of_the_factor_for_coal(bundled):
    assert (
        bundled.value(
            """select note from emission_factors join factors on carbon_factor = factor
        where emission_factors.factor_set = 'usgs_china' and emission_factors.fuel = 'coal'"""
        )
        == "Mean of 305 samples"
    )


@pytest.mark.parametrize(
    ("inventory", "column", "year", "expected", "slack"),
    [
        ("china_rank_mix", "carbon_mt_per_unit", 2005, 0.587, 0.0005),
        ("china_rank_mix", "carbon_mt_per_unit", 2008, 0.580, 0.0005),
        ("china_rank_mix", "carbon_mt_per_unit", 2011, 0.573, 0.0005),
        ("china_yearly_heat", "heat_pj_per_unit", 2005, 21.97, 0.005),
        ("china_yearly_heat", "heat_pj_per_unit", 2012, 19.87, 0.005),
        ("china_yearly_heat", "heat_pj_per_unit", 2013, 19.95, 0.005),
        # 475,979 x 66.1% of 10^4 tce over 4,541.24 Mt in 2023, and held from then on.
        ("china_yearly_heat", "heat_pj_per_unit", 2025, 20.30, 0.005),
    ],
)
def test_yearly_factors_reach_their_inventory(bundled, inventory, column, year, expected, slack):
    assert bundled.value(
        f"select {column} from emissions where inventory = ? and year = ? and fuel = 'coal'",
        inventory,
        year,
    ) == pytest.approx(expected, abs=slack)


@pytest.mark.parametrize(
    ("inventory", "year", "is_estimated"),
    [
        ("china_rank_mix", 2005, False),
        ("china_rank_mix", 2008, True),
        ("china_yearly_heat", 2013, False),
        ("china_yearly_heat", 2017, False),
        ("china_yearly_heat", 2025, True),
    ],
)
def test_coal_with_an_interpolated_factor_counts_as_estimated(
    bundled, inventory, year, is_estimated
):
    sql = "select estimated_share from inventory_totals where inventory = ? and year = ?"
    assert (bundled.value(sql, inventory, year) > 0.5) == is_estimated


@pytest.mark.parametrize(
    ("reference", "expected"),
    [("china_nc2_ranks", True), ("china_nc2_sectoral", True), ("china_ndrc", False), ("bp", None)],
)
def test_raw_against_commercial_coal_is_flagged(bundled, reference, expected):
    assert expected is bundled.value(
        """select has_unlike_fuels from comparisons
        where inventory = 'liu2015_samples' and reference = ? and year = 2005""",
        reference,
    )


def test_power_burns_coal_with_its_own_oxidation(bundled):
    row = bundled.row(
        """from sectoral_emissions
        where inventory = 'china_sectoral' and year = 2013 and fuel = 'coal' and sector = 'power'"""
    )
    assert row["ipcc_category"] == "1.A.1.a.i"
    assert row["co2_mt"] == pytest.approx(1951.8 * 21 * 26.32e-3 * 0.87 * 44 / 12, abs=0.1)


def test_coal_for_coking_and_washing_is_not_burned(bundled):
    # Final use, power and heat, less non-energy use.
    assert bundled.value(
        """select sum(activity) from emissions
        where inventory = 'china_sectoral' and year = 2013 and fuel = 'coal'"""
    ) == pytest.approx(1194.9 + 1951.8 + 227.1 - 91.6, abs=0.2)


def test_approaches_are_flagged_beyond_five_percent(bundled):
    rows = bundled.rows("from approach_comparisons")
    assert {row["is_flagged"] for row in rows} == {True, False}
    for row in rows:
        assert row["is_flagged"] == (
            abs(row["reference_co2_mt"] / row["sectoral_co2_mt"] - 1) > 0.05
        )


def test_bundled_findings_are_known(bundled):
    rows = bundled.rows("from quality_checks where suite = 'comparisons' and status = 'known'")
    assert {row["check_name"] for row in rows} == {"approaches_agree", "coal_definitions_agree"}


def test_provinces_burn_six_percent_more_coal_than_the_nation(bundled):
    row = bundled.row(
        """from provincial_sums where national_dataset = 'nbs_databook_v9' and year = 2012
        and dataset = 'nbs_databook_v9_provinces' and fuel = 'coal'
        and flow = 'reported_consumption'"""
    )
    assert (row["provinces"], round(row["gap_pct"], 1)) == (30, 6.0)


def test_every_province_has_its_inventories(bundled):
    rows = bundled.rows(
        """select inventory, year, count(co2_mt) from inventory_totals
        where inventory in ('china_provinces', 'china_provinces_coal') group by all order by all"""
    )
    assert [tuple(row.values()) for row in rows] == [
        ("china_provinces", 2012, 30),
        ("china_provinces_coal", 2012, 30),
        ("china_provinces_coal", 2021, 30),
    ]


def test_the_census_revision_can_be_queried(bundled):
    row = bundled.row(
        """from revisions where earlier_dataset = 'nbs_2016_consumption' and year = 2012
        and later_dataset = 'nbs_databook_v9' and fuel = 'coal'"""
    )
    assert (round(row["earlier_quantity"]), round(row["later_quantity"])) == (3526, 4117)


def test_a_change_of_definition_is_no_revision(bundled):
    # LNG within gas, bunkers within oil trade, and coke net of its output each differ by over 10%.
    assert not bundled.rows(
        "from revisions where fuel != 'coal' and flow != 'stock_draw' and abs(revision_pct) > 10"
    )


def test_explain_bridges_the_totals(bundled):
    result = carbonbook(
        bundled.folder, "explain", "liu2015_samples", "china_nc2_ranks", "--year", 2005
    )
    lines = result.stdout.split("\n\n")[1].splitlines()
    start, *steps, end, gap = (float(line[18:].split()[0]) for line in lines)
    assert start == pytest.approx(1244.1 * 44 / 12, abs=0.2)
    assert start + sum(steps) == pytest.approx(end, abs=0.3)
    assert gap == pytest.approx(end - start, abs=0.15)
    assert lines[1].split()[:2] == ["calorific", "value"]
    unlike = "Unlike fuels: liu2015_samples counts raw coal, and china_nc2_ranks counts commercial"
    assert unlike in result.stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("china_mesured edgar --year 2005", 'Did you mean "china_measured"?'),
        ("edgar china_measured --year 2005", "Name an inventory first"),
        ("china_measured china_measured --year 2005", "on both sides"),
        ("china_measured edgar --year 2020", "It has 1970-2014"),
        ("china_measured edgar --year 2005 --region FRA", "It has CHN"),
        ("china_provinces china_provinces_coal --year 2012", "Name one with --region"),
        ("china_provinces edgar --year 2012", "no region, year and scope in common"),
    ],
)
def test_explain_says_what_it_cannot_find(bundled, arguments, message):
    result = carbonbook(bundled.folder, "explain", *arguments.split())
    assert (result.returncode, result.stdout) == (1, "")
    assert message in result.stderr


def test_explain_imports_neither_dbt_nor_great_expectations(bundled):
    script = """import sys; from carbonbook.cli import main
assert main("explain china_measured edgar --year 2013".split()) == 0
assert not {"dbt", "great_expectations"} & set(sys.modules)"""
    assert subprocess.run([sys.executable, "-c", script], cwd=bundled.folder).returncode == 0
