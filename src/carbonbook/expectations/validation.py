"""carbonbook's own suites, such as `mass_balance`, `factor_ranges` and `plausibility`.

SQL measures each subject and gives its bounds. Here each check becomes expectations of its suite,
so that the outcome of every row is Great Expectations' verdict and not SQL's.
"""

from typing import TYPE_CHECKING, Any

import pandas as pd
import pyarrow as pa

from carbonbook.expectations.checkpoint import crash_of, new_context, run_checkpoint

if TYPE_CHECKING:
    from great_expectations import ExpectationSuite
    from great_expectations.core import ExpectationSuiteValidationResult

RESULT_SCHEMA = pa.schema(
    [(name, pa.string()) for name in ("check_name", "subject", "status", "unit", "reason")]
    + [(name, pa.float64()) for name in ("observed", "expected", "lower_bound", "upper_bound")]
    + [("is_own", pa.bool_())]
)
_JUDGED = ["suite", "observed", "lower_bound", "upper_bound"]
_LIMITS = {"lower": ("observed", "lower_bound"), "upper": ("upper_bound", "observed")}


def suites_of(checks: pd.DataFrame, by: str = "suite") -> list["ExpectationSuite"]:
    """In each suite every subject has a value, which lies within the limits that it has.

    `by="check_name"` states the limits check by check: the same verdicts, in four times the time.
    """
    import great_expectations as gx
    from great_expectations import expectations as gxe
    from great_expectations.expectations.row_conditions import Column

    suites = []
    for suite, its_checks in checks.groupby("suite", sort=False):
        # Limits alone would pass on nulls.
        expectations: list[Any] = [
            gxe.ExpectColumnValuesToNotBeNull(
                column="observed",
                row_condition=Column("suite") == suite,
                description="Every subject has a value.",
            )
        ]
        expectations += [
            gxe.ExpectColumnPairValuesAToBeGreaterThanB(
                column_A=larger,
                column_B=smaller,
                or_equal=True,
                ignore_row_if="either_value_is_missing",
                row_condition=Column(by) == name,
                description=f"{name}: no subject lies beyond its {limit} limit.",
            )
            for name, rows in its_checks.groupby(by, sort=False)
            for limit, (larger, smaller) in _LIMITS.items()
            if rows[f"{limit}_bound"].notna().any()
        ]
        suites.append(gx.ExpectationSuite(str(suite), expectations))
    return suites


def unmet_rows(validation: "ExpectationSuiteValidationResult") -> list[Any]:
    """Index labels of the rows that failed."""
    rows = []
    for outcome in validation.results:
        if crash := crash_of(outcome):
            raise RuntimeError(f"Great Expectations crashed, so the data was not judged: {crash}")
        rows += outcome.result["unexpected_index_list"]
    return rows


def _judge(measured: pd.DataFrame) -> list[Any]:
    validations = run_checkpoint(new_context(), suites_of(measured), measured).values()
    return [row for validation in validations for row in unmet_rows(validation)]


def validate(checks: pd.DataFrame) -> pa.Table:
    """Give each row its status: `pass`, `not_run`, or the row's own `status_if_unmet`."""
    texts = checks.reindex(columns=["suite", "unit", "reason"]).astype("str")
    checks = checks.assign(**texts.fillna({"suite": "other"})).reset_index(drop=True)
    measured = checks[checks["subject"].notna()]
    status = pd.Series("pass", measured.index).reindex(checks.index, fill_value="not_run")
    unmet = _judge(measured[_JUDGED])
    status[unmet] = checks["status_if_unmet"][unmet]
    results = checks.assign(
        status=status,
        is_own=checks.get("is_own", False),
        subject=checks["subject"].astype("str").fillna("nothing to check"),
        reason=checks["reason"].where(status != "pass"),
    )
    return pa.Table.from_pandas(results, RESULT_SCHEMA, preserve_index=False)
