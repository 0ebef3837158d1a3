"""Publishers' own files, read in place, against totals that were worked out apart from carbonbook.

Those are apparent consumption less non-energy use, or the sum of uses, by IPCC 2006 factors.
"""

from itertools import product

import pandas as pd
import pytest
from shared_builds import in_inventory_build
from support import SAMPLES, manual, without_trials

from carbonbook import Book, CarbonbookError

pytestmark = pytest.mark.usefixtures("samples")

MATRICES = {"DE": 671_727, "UK": 348_074, "PL": 293_350, "EE": 13_733, "SI": 13_251}
FILES = {
    "italy": ("eurostat/BEN*.xlsb", {}),
    "nigeria": ("un/unsd_nigeria*", {}),
    "iea": ("iea/*.csv", {"unit": "TJ"}),
    "dukes": ("national-balances/DUKES*", {}),
    "official": ("unfccc/ITA-CRT-2025-V0.2-*9*-2025*", {}),  # 1990 and 2019
    "slovenia": ("unfccc/SVN*", {}),
    **{
        f"matrix_{code}": (f"eurostat/{code}_*.csv", {"region": code, "year": 2019, "unit": "TJ"})
        for code in MATRICES
    },
}
ITALY = {
    1990: (378_112, 388_873),
    2000: (430_137, 418_675),
    2010: (390_194, 387_010),
    2015: (328_082, 328_809),
    2019: (306_318, 308_798),
    2020: (274_726, 274_894),
}
NIGERIA = {2020: 100_800, 2021: 122_200, 2022: 108_700, 2023: 103_200}
# The inventory, region, year, kt CO2 and tolerance.
TOTALS = [
    *(("italy", None, year, both[0], 1e-5) for year, both in ITALY.items()),
    *(("italy_by_sector", None, year, both[1], 1e-5) for year, both in ITALY.items()),
    *((f"matrix_{code}", None, 2019, kt, 1e-4) for code, kt in MATRICES.items()),
    *(("nigeria", None, year, kt, 0.001) for year, kt in NIGERIA.items()),
    ("iea", "GHA", 2000, 5350, 0.001),
    ("iea", "ZAF", 2000, 337_300, 0.001),
    # On net heat and with all aviation, 3.8% above the UK's official total.
    ("dukes", None, 2021, 1.038 * 323_071, 0.001),
    # As submitted.
    ("slovenia", None, 1986, 15_366.929, 1e-6),
    ("slovenia", None, 2019, 13_094.938, 1e-6),
]


@in_inventory_build
@without_trials()
def published(desk):
    for name, (pattern, options) in FILES.items() if SAMPLES else ():
        Book(desk.folder).add(SAMPLES.glob(pattern), dataset=f"of_{name}", **options)


@pytest.mark.parametrize(("name", "region", "year", "kt", "tolerance"), TOTALS)
def test_total(published, name, region, year, kt, tolerance):
    query = """select 1000 * co2_mt from inventory_totals
        where inventory = ? and region = coalesce(?, region) and year = ?"""
    assert published.value(query, f"of_{name}", region, year) == pytest.approx(kt, rel=tolerance)


def test_a_whole_balance_is_complete_and_undoubted(published):
    assert not published.rows(
        """from inventory_totals
        where starts_with(inventory, 'of_italy') and (not is_complete or doubts is not null)"""
    )


def test_dukes_says_that_it_holds_international_aviation(published):
    query = "select doubts from inventory_totals where inventory = 'of_dukes' and year = 2021"
    assert "International aviation is not shown apart" in published.value(query)


def co2_mt(published, name, year, region=None):
    query = """select co2_mt from inventory_totals
        where inventory = ? and region = coalesce(?, region) and year = ?"""
    return published.value(query, f"of_{name}", region, year)


def test_the_manual_has_these_totals(published):
    for title, name, year, region in (
        ("Italy 2019", "italy", 2019, None),
        ("Germany 2019", "matrix_DE", 2019, None),
        ("Nigeria 2020", "nigeria", 2020, None),
        ("South Africa 2000", "iea", 2000, "ZAF"),
        ("DUKES 2021, with all aviation", "dukes", 2021, None),
    ):
        kt = (1000 * co2_mt(published, name + end, year, region) for end in ("", "_by_sector"))
        assert "{} | {:,.0f} | {:,.0f} |".format(title, *kt) in manual("reference/publishers.md")


def test_the_guide_has_italys_totals_findings_and_bridges(published):
    page, book = manual("guides/submissions.md"), Book(published.folder)
    for name in ("official", "official_by_sector", "italy", "italy_by_sector"):
        cells = page.partition(f"| `{name.replace('italy', 'eurostat')}` |")[2].split(" | ")[1:3]
        assert cells == [f"{co2_mt(published, name, year):.1f}" for year in (1990, 2019)]
    question = published.value(
        """select finding from submission_findings
        where inventory = 'of_official' and year = 2019 and fuel = 'naphtha'"""
    )
    assert question in page
    bridges = [
        book.explain(f"of_{ours}", f"of_{theirs}", year=2019).groupby("driver")["co2_mt"].sum()
        for ours, theirs in (
            ("italy", "official"),
            ("official", "official_sectoral"),
            ("italy_by_sector", "official_by_sector"),
        )
    ]
    table = pd.concat(bridges, axis=1).rename("`{}`".format)
    table.loc["The gap"] = table.sum()
    for cause, row in table[table.abs() > 0.05].dropna(how="all").iterrows():
        cells = " ".join("|" if pd.isna(mt) else f"{mt:+.1f} |" for mt in row)
        assert f"| {cause} | {cells}" in page


@pytest.mark.parametrize(
    ("year", "reference_kt", "sectoral_kt", "steel_kt"),
    [(1990, 396_408, 405_147, 3124), (2019, 316_317, 322_130, 1357)],
)
def test_italys_gaps_are_explained(published, year, reference_kt, sectoral_kt, steel_kt):
    italy = "of_official"

    def drivers(inventory, reference):
        rows = published.rows(
            """select driver, 1000 * sum(co2_mt) as kt from gap_attribution
            where inventory = ? and reference = ? and year = ? group by driver""",
            inventory,
            reference,
            year,
        )
        return {row["driver"]: row["kt"] for row in rows}

    query = "select 1000 * co2_mt from inventory_totals where inventory = ? and year = ?"
    ours = {name: published.value(query, name, year) for name in ("of_italy", "of_italy_by_sector")}
    theirs = {
        italy: reference_kt,
        f"{italy}_reference": reference_kt,
        f"{italy}_by_sector": sectoral_kt,
        f"{italy}_sectoral": sectoral_kt,
    }
    totals = ours | theirs
    for inventory, reference in [*product(ours, theirs), (italy, f"{italy}_sectoral")]:
        found = drivers(inventory, reference)
        assert sum(found.values()) == pytest.approx(totals[inventory] - totals[reference], abs=1)
        assert abs(found.get("unexplained", 0)) < 1e-3
    assert drivers("of_italy", f"{italy}_sectoral")["scope"] == pytest.approx(steel_kt, abs=1)


def test_figures_that_are_shifted_against_their_labels_are_refused(samples, tmp_path):
    with pytest.raises(CarbonbookError, match="shifted against their labels"):
        Book(tmp_path).add(samples.glob("china-workbooks/*能源平衡表*"))
