"""Small made-up files of every kind that once gave a wrong total, from `add` to the marts.

tests/cases/README.md explains the lists. Each row has its working.
"""

import csv
import random
import shlex
from pathlib import Path

import pandas as pd
import pytest
from adding_support import Desk, tidy
from shared_builds import in_whole_build
from support import write_dataset

from carbonbook import Book, CarbonbookError
from carbonbook.warehouse.workings import _sum

FOLDER = Path(__file__).parents[2] / "cases"
CASES = [
    {"tolerance": 1e-5, "also": ""} | row | {"folder": FOLDER / name, "name": f"{name}_{number}"}
    for name in ("totals", "more_totals", "layouts", "accounting", "more_accounting")
    for number, row in enumerate(csv.DictReader((FOLDER / f"{name}.csv").open(encoding="utf-8")), 2)
]
HEADER = "region,year,fuel,flow,sector,value,unit"
# Each unit in kt or TJ.
UNITS = {
    "kt": {"kt": 1, "t": 1e-3, "Mt": 1e3, "10^4 t": 10},
    "TJ": {"TJ": 1, "PJ": 1e3, "ktoe": 41.868},
}
# Kilotonnes of CO2 in a kt or TJ, from IPCC 2006, and an aggregate that holds the fuel.
FUELS = {
    "lignite": ("kt", 11.9 * 27.6 * 44 / 12e3, "brown_coal"),
    "anthracite": ("kt", 26.7 * 26.8 * 44 / 12e3, "coal"),
    "gas_diesel_oil": ("kt", 43 * 20.2 * 44 / 12e3, "oil_products"),
    "natural_gas": ("TJ", 15.3 * 44 / 12e3, None),
}
SECTORS = {
    "transport": ["road", "rail", "pipelines"],
    "industry": ["chemicals", "food", "iron_and_steel"],
    "other_sectors": ["residential", "commerce"],
}
SEEDS = range(12)


def balance(seed):
    """Rows of one country, with its CO2 by supply and by use."""
    chance = random.Random(seed)
    rows = []
    for fuel in FUELS:
        rows += [(fuel, "imports", "", chance.randint(9000, 9999))]
        rows += [(fuel, "exports", "", chance.randint(1, 999))]
        rows += [(fuel, "final_consumption", name, chance.randint(1000, 3000)) for name in SECTORS]

    def co2(**signs):
        return sum(signs.get(flow, 0) * value * FUELS[fuel][1] for fuel, flow, _, value in rows)

    return rows, co2(imports=1, exports=-1), co2(final_consumption=1)


def rearranged(rows, seed):
    """The same balance as several files: parents beside or instead of members, in any unit."""
    chance, cells = random.Random(seed), []
    for fuel, flow, sector, value in rows:
        members = chance.sample(SECTORS.get(sector, []), chance.randint(0, 2) if sector else 0)
        is_whole = bool(members) and chance.random() < 0.5
        cells += [(fuel, flow, name, value / (len(members) + (not is_whole))) for name in members]
        if not is_whole or chance.random() < 0.5:
            cells.append((fuel, flow, sector, value))
    for fuel in FUELS:
        if chance.random() < 0.5:
            uses = sum(row[3] for row in rows if row[:2] == (fuel, "final_consumption"))
            cells.append((fuel, "final_consumption", "", uses))
    held = {"brown_coal": ["lignite"], "coal": ["lignite", "anthracite"]}
    for parent in filter(None, (each[2] for each in FUELS.values())):
        if chance.random() < 0.7:
            sums = {}
            for fuel, flow, sector, value in rows:
                if fuel in held.get(parent, ["gas_diesel_oil"]):
                    sums[flow, sector] = sums.get((flow, sector), 0) + value
            cells += [(parent, *cell, value) for cell, value in sums.items()]
    chance.shuffle(cells)
    lines = []
    for fuel, flow, sector, value in cells:
        unit, size = chance.choice(list(UNITS[FUELS.get(fuel, ["kt"])[0]].items()))
        lines.append(f"IDN,2012,{fuel},{flow},{sector},{value / size!r},{unit}")
        if fuel == "natural_gas" and chance.random() < 0.3:  # the same figure once more
            lines.append(f"IDN,2012,{fuel},{flow},{sector},{value / 29307.6!r},Mtce")
    files = chance.randint(1, 3)
    return [tidy(*lines[start::files], header=HEADER) for start in range(files)]


@in_whole_build
def cases(desk):
    """Each case is added in a folder of its own, as its user would, and then moved here."""
    folder = desk.folder
    desk, said = Book(folder / "desk"), {}
    (folder / "inputs").mkdir()
    for case in CASES:
        words = shlex.split(case["options"])
        options = {
            name[2:].replace("-", "_"): value
            for name, value in zip(words[::2], words[1::2], strict=True)
        }
        if "layout" in options:
            options["layout"] = case["folder"] / options["layout"]
        files = [case["folder"] / name for name in case["files"].split()]
        try:
            said[case["name"]] = desk.add(files, dataset=case["name"], **options)
            (desk.folder / "inputs" / case["name"]).rename(folder / "inputs" / case["name"])
        except CarbonbookError as error:
            said[case["name"]] = error
    desk.add((FOLDER / "totals").glob("one_year_*.csv"))
    for seed in SEEDS:
        Desk(desk.folder).add(*rearranged(balance(seed)[0], seed), dataset=f"arranged_{seed}")
    for entry in (desk.folder / "inputs").iterdir():
        entry.rename(folder / "inputs" / entry.name)
    # Format 1 has no word on non-energy use, and took it off industry.
    write_dataset(
        folder,
        "format_1",
        f"""{HEADER}
        LVA,2018,natural_gas,final_consumption,industry,30,PJ
        LVA,2018,natural_gas,non_energy_use,,10,PJ""",
        inventories="inventory,approach,factor_set,has_secondary_trade,has_cement,"
        "subtracts_non_energy_use\nformat_1,sectoral,ipcc2006,true,true,true",
    )
    return said


def total(cases, inventory, year=None):
    query = "from inventory_totals where inventory = ? and year = coalesce(?, year)"
    return cases.row(query, inventory, year)


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['name']}-{case['files']}")
def test_case(cases, case):
    said, accepted = cases.said[case["name"]], case["accepted"].split()

    def names_cause(text):
        return any(word in str(text or "").lower() for word in case["word"].split("|"))

    if isinstance(said, CarbonbookError):
        assert "refused" in accepted and names_cause(said), said
        return
    if accepted == ["notice"]:
        assert names_cause("\n".join(said.entries[0].notes)), said
        return
    if accepted == ["comparator"]:
        query = """select co2_mt from intermediate.int_published_emissions
            where reference = ? and region = ? and year = ? and component = 'total'"""
        published = cases.value(query, case["name"], case["region"], int(case["year"]))
        assert 1000 * published == pytest.approx(float(case["co2_kt"]))
        return
    row = cases.row(
        "from inventory_totals where inventory = ? and region = ? and year = ?",
        case["name"] + case.get("inventory", ""),
        case["region"],
        int(case["year"]),
    )
    if case["co2_kt"]:
        expected = pytest.approx(float(case["co2_kt"]), rel=float(case["tolerance"]), abs=1e-6)
        assert 1000 * row[case.get("column") or "co2_mt"] == expected
    else:
        assert "doubt" in accepted and names_cause(row["doubts"]), row
    if "undoubted" in accepted:
        assert row["doubts"] is None
    if case["also"] in ("complete", "incomplete"):
        assert row["is_complete"] == (case["also"] == "complete"), row["gaps"]
    if case["also"] == "closes":
        statuses = cases.rows(
            """select distinct status from quality_checks
            where suite = 'mass_balance' and starts_with(subject, ?)""",
            f"{case['name']}:",
        )
        assert statuses == [{"status": "pass"}]


@pytest.mark.parametrize("seed", SEEDS)
def test_no_arrangement_changes_a_total(cases, seed):
    _, by_supply, by_use = balance(seed)
    for name, expected in ((f"arranged_{seed}", by_supply), (f"arranged_{seed}_by_sector", by_use)):
        row = total(cases, name)
        assert (1000 * row["co2_mt"], row["gaps"]) == (pytest.approx(expected), None)


def test_each_stored_figure_has_its_row_in_the_ledger_of_each_inventory(cases):
    cell = ["file", "row_number", "column_name", "printed_value"]
    ledger = pd.DataFrame(cases.rows(f"select inventory, {', '.join(cell)} from ledger"))
    rows = {
        name: set(own[cell].astype(str).itertuples(index=False))
        for name, own in ledger.groupby("inventory")
    }
    for name in (f"arranged_{seed}" for seed in SEEDS):
        stored = pd.read_parquet(cases.folder / "inputs" / name / "statistics.parquet")
        stored = stored.assign(printed_value=stored["value"]).astype(ledger[cell].dtypes)
        figures = set(stored[cell].astype(str).itertuples(index=False))
        assert len(figures) > 20 and figures <= rows[name] & rows[f"{name}_by_sector"]


def test_the_ledger_sums_to_the_activity_of_emissions(cases):
    rows = cases.rows(
        """select ledger.amount as in_ledger, burned.amount from (
            select inventory, region, year, unit, fsum(activity) as amount
            from emissions group by all
        ) as burned left join (
            select inventory, region, year, unit, fsum(activity) as amount from ledger group by all
        ) as ledger using (inventory, region, year, unit) where burned.amount is not null"""
    )
    expected = [row["amount"] for row in rows]
    assert [row["in_ledger"] for row in rows] == pytest.approx(expected, abs=1e-9)


def test_the_ledger_says_what_became_of_each_flow(cases):
    rows = cases.rows(
        "select flow, printed_value, activity, outcome from ledger "
        "where inventory = ? order by 2 desc",
        named("negative_outflows.csv"),
    )
    assert [tuple(row.values()) for row in rows] == [
        ("production", 900, 900, "counted"),
        ("non_energy_use", -100, -100, "counted"),
        ("exports", -400, -400, "counted"),
    ]


def test_each_code_is_filed_under_its_own_category(cases):
    rows = cases.rows(
        "select ipcc_category, technology from sectoral_emissions "
        "where inventory = ? and co2_mt > 0",
        named("category_codes.csv"),
    )
    assert {" ".join(row.values()) for row in rows} == {
        *("1.A.1.a all", "1.A.1.c oil_and_gas", "1.A.2.f all", "1.A.2.m other", "1.A.3.a.ii all"),
        *("1.A.3.b cars", "1.A.3.b heavy_duty_trucks", "1.A.4.c off_road", "1.A.5 mobile"),
    }


def test_one_year_is_set_against_its_comparator(cases):
    doubts = [total(cases, "one_year_statistics", year)["doubts"] for year in (2018, 2019, 2020)]
    assert doubts[:2] == [None, None]
    assert "one_year_comparator gives 318.5 Mt for this year, against 0.3185 Mt" in doubts[2]
    subject = "one_year_statistics against one_year_comparator: FIN 2020"
    assert cases.value("select status from quality_checks where subject = ?", subject) == "warn"


def named(files):
    return next(case["name"] for case in CASES if case["files"] == files)


def test_what_is_assumed_is_said_and_stays_with_the_total(cases):
    name = named("borrowed_heat.csv")
    assert "stock changes. If they are unknown, give --absent-flow unknown" in str(cases.said[name])
    assumptions = total(cases, name)["assumptions"]
    assert "taken as zero: exports, non-energy use, production, stock changes" in assumptions
    assert "natural gas is borrowed, 38931 kJ/m3 (China's" in assumptions


def test_reductants_stay_in_the_total_and_are_shown_apart(cases):
    row = total(cases, named("reductant_in_supply.csv"))
    assert (row["co2_mt"], row["reductant_co2_mt"]) == pytest.approx((4.282667, 3.212))


def test_sectors_come_under_their_ipcc_categories(cases):
    rows = cases.rows(
        "select ipcc_category, activity from sectoral_emissions where inventory = ?",
        named("industry_and_branches.csv"),
    )
    expected = {"1.A.2": 60, "1.A.2.c": 30, "1.A.2.k": 10, "1.A.4.b": 50}
    assert {row["ipcc_category"]: row["activity"] for row in rows} == pytest.approx(expected)


def test_an_aggregate_keeps_its_printed_sum_in_the_balance(cases):
    query = """select sum(apparent_consumption) as printed,
        sum(apparent_consumption) filter (contained_in is null) as counted
        from apparent_consumption where dataset = ? and fuel = 'coal'"""
    assert cases.row(query, named("ranks_fall_short.csv")) == {"printed": 80, "counted": 10}


def test_an_inventory_has_cement_only_if_its_statistics_do(cases):
    query = "select has_cement from inventories where inventory = ?"
    assert cases.value(query, named("clinker_exports.csv"))
    assert not cases.value(query, named("borrowed_heat.csv"))


def test_an_entry_of_format_1_keeps_its_reading_of_non_energy_use(cases):
    assert total(cases, "format_1")["co2_mt"] == pytest.approx(20 * 0.0561)


def test_every_trace_adds_up_to_its_total(cases):
    rows = cases.rows(
        """select totals.co2_mt, sum(traces.co2_mt) as traced from inventory_totals as totals
        left join traces using (inventory, region, year)
        group by inventory, region, year, totals.co2_mt"""
    )
    assert [row["traced"] for row in rows] == pytest.approx([row["co2_mt"] for row in rows])


def test_a_trace_names_the_cells_and_shows_the_arithmetic(cases):
    book, name = Book(cases.folder), named("two_bunkers.csv")
    rows = book.trace(name, year=2020)
    assert rows[["file", "row_number", "column_name", "printed_value"]].to_numpy().tolist() == [
        ["two_bunkers.csv", row, "E", value] for row, value in ((2, 100), (3, -10), (4, -10))
    ]
    text = " ".join(str(book.workings(name, 2020, "Netherlands", "diesel")).split())
    for step in (
        "Gas/diesel oil imports 100 kt x 0.001 = 0.1 Mt two_bunkers.csv, cell E2",
        "in all = 0.08 Mt x 43 PJ per Mt ipcc2006/gas_diesel_oil/net_calorific_value: 43 TJ/Gg",
        "x 20.2 kt of carbon per PJ",
        "x 44/12 CO2 per carbon = 0.2547893 Mt of CO2",
        "IPCC; 2006 Guidelines",
    ):
        assert step in text


def test_flows_that_cancel_are_traced_to_a_plain_zero():
    assert _sum([{"activity": each} for each in (0.12, -0.02, -(0.12 - 0.02))], "activity") == 0


def test_a_trace_by_sector_shows_what_comes_off_a_parent(cases):
    rows = Book(cases.folder).trace(named("industry_and_branches.csv"), 2018)
    industry = rows[rows["sector"] == "industry"]
    assert dict(zip(industry["row_number"], industry["activity"], strict=True)) == {
        2: 100,
        3: -30,
        4: -10,
    }


def test_a_bundled_trace_names_rows_of_the_seeds(cases):
    rows = cases.rows(
        "from traces where inventory like 'china%' and year = 2012 and file is not null"
    )
    seeds = {path.name: path for path in (FOLDER.parents[1] / "seeds").rglob("*.csv")}
    printed = {
        name: list(csv.DictReader(seeds[name].open(encoding="utf-8")))
        for name in {row["file"] for row in rows}
    }
    assert len(rows) > 100
    for row in rows:
        cell = printed[row["file"]][row["row_number"] - 2]
        assert (float(cell["value"]), cell["flow"], cell["year"]) == (
            row["printed_value"],
            row["printed_flow"],
            "2012",
        )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("china_measurd", 2013), 'Did you mean "china_measured"'),
        (("china_measured", 1900), 'no year "1900". It has 1951'),
        (("china_provinces", 2012), "Name one with --region"),
        (("china_measured", 2013, None, "peat"), 'no fuel "peat". It has cement, coal'),
    ],
)
def test_a_trace_of_what_is_not_there_says_what_is(cases, arguments, message):
    with pytest.raises(CarbonbookError, match=message):
        Book(cases.folder).trace(*arguments)


def test_every_gap_between_the_cases_is_attributed(cases):
    query = "select distinct status from quality_checks where check_name = 'drivers_add_up'"
    assert cases.rows(query) == [{"status": "pass"}]
