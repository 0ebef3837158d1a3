"""Publishers' real files, read in place, from `add` to the marts."""

from functools import cache

import openpyxl
import pytest
from shared_builds import in_samples_build
from support import SAMPLES, without_trials

pytestmark = pytest.mark.usefixtures("samples")


@cache
def opened(path):
    return openpyxl.load_workbook(path, read_only=True, data_only=True)


@in_samples_build
@without_trials()
def real(desk):
    if not SAMPLES:
        return
    folders = ("unfccc", "nbs-tables", "eia", "un", "inventories")
    paths = (path for folder in folders for path in sorted((SAMPLES / folder).iterdir()))
    # Most rows of Our World in Data's chart have lost their place and year.
    desk.add(*(path for path in paths if path.name != "co2-emissions-by-fuel-line.csv"))


@pytest.mark.parametrize(
    ("pattern", "total_kt"),
    [("GBR*", 323_070.768), ("ITA*-1990-*", 396_408.281), ("ITA*-2023-*", 284_172.286)],
)
def test_real_submissions_match_in_every_row(real, samples, pattern, total_kt):
    [path] = (samples / "unfccc").glob(pattern)
    sheet = opened(path)["Table1.A(b)"]
    rows = [
        [cell for cell in row if cell is not None]
        for row in sheet.iter_rows(max_col=20, values_only=True)
    ]
    official = [row[-1] for row in rows if "TJ" in row and not isinstance(row[-1], str)]
    ours = real.rows(
        "select 1000 * (co2_mt + biomass_co2_mt) as kt from emissions where inventory = ?",
        path.stem,
    )
    assert len(official) > 20
    assert sorted(row["kt"] for row in ours if abs(row["kt"]) > 1e-6) == pytest.approx(
        sorted(kt for kt in official if abs(kt) > 1e-6), rel=1e-6
    )
    query = "select 1000 * co2_mt from inventory_totals where inventory = ?"
    assert real.value(query, path.stem) == pytest.approx(total_kt, rel=1e-6)
    assert real.value(
        "select bool_and(adds_up) from submission_review where inventory = ?", path.stem
    )


def test_every_real_submission_gives_its_total_by_sector(real, samples):
    paths = sorted((samples / "unfccc").glob("*.xlsx"))
    assert len(paths) >= 6
    for path in paths:
        sheet = opened(path)["Table1.A(a)s1"]
        rows = (list(filter(None, row)) for row in sheet.iter_rows(max_col=12, values_only=True))
        row = next(row for row in rows if row and str(row[0]).startswith("1.A. Fuel combustion"))
        total = real.row("from inventory_totals where inventory = ?", f"{path.stem}_by_sector")
        assert 1000 * total["co2_mt"] == pytest.approx(row[3], rel=1e-9)
        assert total["is_complete"] and total["doubts"] is None
    assert not real.rows("""from submission_findings where kind in ('does_not_add_up', 'unreadable')
        and inventory not in ('planted', 'inflated', 'mlt')""")


@pytest.mark.parametrize(
    ("dataset", "bundled_dataset"),
    [
        ("煤炭平衡表", "nbs_2016_coal_balance"),
        ("石油平衡表", "nbs_2016_petroleum_balance"),
        ("天然气平衡表", "nbs_2016_gas_balance"),
    ],
)
def test_real_nbs_balances_equal_the_bundled_ones(real, dataset, bundled_dataset):
    query = (
        "select apparent_consumption from apparent_consumption where dataset = ? and year = 2012"
    )
    assert real.value(query, dataset) == pytest.approx(real.value(query, bundled_dataset))


def test_real_comparators_agree_on_the_size_of_a_country(real):
    totals = real.rows(
        """select co2_mt from reference_emissions
        where region = 'ITA' and year = 1990 and component = 'total'
            and reference not ilike 'ITA%' and reference != 'gcb_2025'"""
    )
    assert [row["co2_mt"] for row in totals] == [pytest.approx(430, rel=0.05)] * 8


def test_real_nbs_downloads_on_other_subjects_are_refused_as_such(samples, desk):
    paths = sorted((samples / "nbs-portal").iterdir())
    assert desk.refusal(*paths).count("no known flow of a fuel") == len(paths) - 3 == 6


def test_a_real_submission_is_traced_to_its_cells(real, samples):
    [path] = (samples / "unfccc").glob("ITA*-2023-*")
    rows = real.rows("from traces where inventory = ?", path.stem)
    assert 1000 * sum(row["co2_mt"] for row in rows) == pytest.approx(284_172.286, rel=1e-6)
    sheet = opened(path)["Table1.A(b)"]
    cells = list(sheet.iter_rows(max_col=26, max_row=80, values_only=True))
    flows = [row for row in rows if row["printed_value"] and row["flow"] != "non_energy_use"]
    assert len(flows) > 50 and {(row["file"], row["sheet"]) for row in flows} == {
        (path.name, "Table1.A(b)")
    }
    assert [row["printed_value"] for row in flows] == pytest.approx(
        [cells[row["row_number"] - 1][ord(row["column_name"]) - ord("A")] for row in flows]
    )
