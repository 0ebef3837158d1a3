"""Joined series of made-up figures: in any unit, by sector, and with cells left empty."""

from pathlib import Path

import pytest
from shared_builds import in_whole_build
from support import without_trials

FOLDER = Path(__file__).parents[2] / "cases" / "series"
# Kilotonnes of CO2 in a kilotonne of diesel, and in a terajoule of gas.
DIESEL, GAS = 43 * 20.2 * 44 / 12e3, 15.3 * 44 / 12e3
SEGMENT = "dataset,region,fuel,flow,first_year,last_year,from_dataset"
RULE = "dataset,region,fuel,flow,first_year,last_year,rule,reason"


def join(desk, name, data, segments, rules="", approach="reference"):
    desk.add(f"region,fuel,flow,sector,unit,2019,2020,2021\n{data}", name=f"{name}_data.csv")
    inventory = f"inventory,dataset,approach\n{name},{name}_series,{approach}"
    tables = [inventory, f"{SEGMENT}\n{name}_series,{segments},{name}_data"]
    desk.add(*tables, *[f"{RULE}\n{name}_series,{rules}"] * bool(rules), dataset=name)


@in_whole_build
def series(desk):
    with without_trials():
        for name in ("in_heat", "by_sector"):
            desk.add(FOLDER / f"{name}_data.csv")
            parts = ("inventory", "rules", "segments")
            desk.add(*(FOLDER / f"{name}_{part}.csv" for part in parts), dataset=name)
        join(
            desk,
            "one_row",
            "Togo,diesel,consumption,road,kt,100,,140\nTogo,natural_gas,consumption,industry,TJ,10,,30",
            "TGO,,,2019,",
            "TGO,,,2019,,interpolate,no survey",
            "sectoral",
        )
        join(
            desk,
            "ships",
            "Togo,diesel,imports,,kt,100,100,100\nTogo,diesel,marine_bunkers,,kt,60,50,40",
            "TGO,,,2019,",
        )
        join(
            desk,
            "receipts",
            "Togo,diesel,imports,,kt,100,100,100\nTogo,diesel,receipts,,kt,10,10,10\n"
            "Togo,diesel,marine_bunkers,,kt,0,20,0\nTogo,diesel,reported_supply,,kt,110,85,110",
            "TGO,,,2019,",
            "TGO,gas_diesel_oil,stock_draw,2019,,residual,not printed",
        )


@pytest.mark.parametrize(
    ("inventory", "co2_kt"),
    [
        ("in_heat_joined", [3270, 4041, 4812]),
        ("by_sector_joined", [477.7, 541.4, 605.1]),
        ("one_row", [100 * DIESEL + 10 * GAS, 120 * DIESEL + 20 * GAS, 140 * DIESEL + 30 * GAS]),
        ("ships", [40 * DIESEL, 50 * DIESEL, 60 * DIESEL]),
        ("receipts", [110 * DIESEL, 85 * DIESEL, 110 * DIESEL]),
    ],
)
def test_a_series_loses_no_fuel(series, inventory, co2_kt):
    rows = series.rows("from inventory_totals where inventory = ? order by year", inventory)
    assert [1000 * row["co2_mt"] for row in rows] == pytest.approx(co2_kt, rel=2e-4)
    assert all(row["is_complete"] for row in rows)


def test_a_filled_year_is_estimated_and_has_no_file(series):
    where = "where inventory = 'one_row' and year = ?"
    assert series.value(
        f"select estimated_share from inventory_totals {where}", 2020
    ) == pytest.approx(1)
    filled = series.rows(f"select distinct file, method from ledger {where} and activity > 0", 2020)
    assert filled == [{"file": None, "method": "interpolate"}]
