"""The example of docs/methods/ledger.md, and each outcome that the page lists."""

import pytest
from adding_support import tidy
from shared_builds import in_whole_build


@in_whole_build
def ledgers(desk):
    coal = tidy(
        "POL,2020,coal,production,100000,kt",
        "POL,2020,lignite,production,40000,kt",
        "POL,2020,lignite,exports,-2000,kt",
        "POL,2020,coal,exports,-5000,kt",
    )
    desk.add(coal, dataset="ledger_example")
    outcomes = tidy(
        "EST,2020,natural_gas,imports,,1000,TJ",
        "EST,2020,natural_gas,final_consumption,residential,900,TJ",
        "EST,2020,natural_gas,final_consumption,,0.9,PJ",
        "EST,2020,natural_gas,losses,,100,TJ",
        "EST,2020,wood_wood_waste,final_consumption,residential,50,TJ",
        "EST,2020,peat,final_consumption,residential,NE,TJ",
        header="region,year,fuel,flow,sector,value,unit",
    )
    desk.add(outcomes, dataset="ledger_outcomes")


def test_a_member_counts_under_its_own_fuel_and_comes_off_the_aggregate(ledgers):
    rows = ledgers.rows("select fuel, activity from ledger where inventory = 'ledger_example'")
    assert sorted(tuple(row.values()) for row in rows) == [
        *(("coal", amount) for amount in (-40, -5, 2, 100)),
        *(("lignite", amount) for amount in (-2, 40)),
    ]
    total = ledgers.value("select co2_mt from inventory_totals where inventory = 'ledger_example'")
    assert total == pytest.approx((38 * 11.9 * 27.6 + 57 * 25.8 * 25.8) / 1000 * 44 / 12)


def test_each_outcome_comes_with_its_own_reason(ledgers):
    rows = ledgers.rows(
        "select printed_value, outcome, reason from ledger "
        "where inventory = 'ledger_outcomes_by_sector' and file is not null"
    )
    found = {row["printed_value"]: row for row in rows}
    for value, outcome, word in (
        (1000, "for_checks", "other approach"),
        (900, "counted", "burned"),
        (0.9, "counted_elsewhere", "add up to it"),
        (100, "not_burned", "Losses"),
        (50, "memo", "biomass"),
        (None, "missing", "not estimated"),
    ):
        assert found[value]["outcome"] == outcome and word in found[value]["reason"]
