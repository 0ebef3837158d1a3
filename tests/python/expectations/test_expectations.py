import pandas as pd
import pytest
from shared_builds import in_whole_build

from carbonbook.expectations import validate


def test_each_row_gets_its_own_verdict():
    checks = pd.DataFrame(
        [
            ("a", "on the bound", 2.0, 1.0, 2.0),
            ("a", "too high", 2.5, 1.0, 2.0),
            ("a", "too low", 0.5, 1.0, None),
            ("b", "no value", None, 1.0, 2.0),
            ("c", None, None, None, None),
        ],
        columns=["check_name", "subject", "observed", "lower_bound", "upper_bound"],
    ).assign(expected=1.0, reason=None, status_if_unmet="fail")
    assert validate(checks)["status"].to_pylist() == ["pass", "fail", "fail", "fail", "not_run"]


def test_a_crash_is_not_taken_for_a_verdict():
    checks = pd.DataFrame([{"check_name": "a", "subject": "b", "observed": "much"}])
    with pytest.raises(RuntimeError, match="crashed, so the data was not judged"):
        validate(checks.assign(lower_bound=1.0, upper_bound=2.0, status_if_unmet="warn"))


def test_the_checks_stand_in_named_suites(bundled):
    suites = bundled.rows("select distinct suite from quality_checks where status = 'pass'")
    assert {"mass_balance", "factor_ranges", "plausibility"} <= {row["suite"] for row in suites}


@in_whole_build
def warned(desk):
    factors = "fuel,parameter,value,unit\nresidual_fuel_oil,net_calorific_value,41.816,GJ/t"
    desk.add(factors, dataset="rich_oil")


@pytest.mark.slow
def test_every_warning_says_what_was_observed_and_which_limit_it_passed(warned):
    assert not warned.rows("from quality_checks where status = 'warn' and reason is null")
    reason = warned.value(
        "select reason from quality_checks where check_name = 'factors_within_ipcc_range' "
        "and subject = 'rich_oil/residual_fuel_oil/net_calorific_value'"
    )
    assert reason == "The factor is 41.816 GJ/t, above the upper limit of 41.7 GJ/t."
