"""A release is a promise: its names work, and what it stored opens whole."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
from adding_support import crf, tidy
from shared_builds import in_wheel_build
from support import carbonbook, write_dataset, write_inputs

from carbonbook.errors import CarbonbookError
from carbonbook.inputs.removing import remove

RELEASED = Path(__file__).parents[2] / "released"
OWN_SUITE = {
    "expectations": [
        {
            "type": "expect_column_values_to_be_between",
            "kwargs": {"column": "co2_mt", "max_value": 50_000},
            "description": "No total exceeds the world's. <img src=x>",
            "severity": "warning",
        }
    ]
}
OWN_UNIT = "unit,measure,multiplier,is_per_day\nMtoe,Mt,2,false"


def test_every_released_name_is_still_offered(bundled):
    script = [sys.executable, RELEASED / "interface.py"]
    offered = subprocess.run(script, cwd=bundled.folder, capture_output=True, encoding="utf-8")
    assert offered.returncode == 0, offered.stderr
    promised = (RELEASED / "interface.txt").read_text("utf-8").splitlines()
    assert not set(promised) - set(offered.stdout.splitlines())


@in_wheel_build
def released(desk):
    """The releases' folders, and entries that define names as if those were bundled only later."""
    folder = desk.folder
    for stored in RELEASED.glob("inputs-format-*"):
        shutil.copytree(stored, folder / "inputs", dirs_exist_ok=True)
    write_dataset(
        folder,
        "nbs_databook_v9",
        "region,year,fuel,flow,value,unit\nFRA,2000,lignite,available_supply,3,10^4 t",
        factor_set="ndrc",
        units="unit,measure,multiplier,is_per_day\n10^4 t,Mt,2,false",
        flow_names="name,flow,sign_rule\navailable_supply,production,as_printed",
        factor_sets="factor_set,fallback_set\nndrc,ipcc2006",
        factor_values="""factor_set,fuel,parameter,value,unit,source
            ndrc,lignite,co2_factor,1.5,t CO2/t,s021""",
        sources="source,publisher\nnbs_databook_v9,Synthetic\ns021,Mine",
        comparators="reference,total_covers\nchina_ndrc,fuels",
        test_periods="period,first_year,last_year\n2000-2013,1991,1999",
        # The release stored copies of bundled fuels, which must not hide later corrections.
        fuels="fuel,fuel_group,is_primary,usual_unit\nlignite,gas,true,Mt",
    )
    (folder / "expectations").mkdir()
    (folder / "expectations" / "my_limits.json").write_text(json.dumps(OWN_SUITE))
    write_dataset(
        folder, "gcb_2025", "region,year,fuel,flow,value,unit\nFRA,2000,lignite,imports,1,Mt"
    )


def total(warehouse, inventory, region, year):
    sql = "select co2_mt from inventory_totals where inventory = ? and region = ? and year = ?"
    return warehouse.value(sql, inventory, region, year)


@pytest.mark.parametrize("row", list(pd.read_csv(RELEASED / "totals.csv").itertuples(index=False)))
def test_the_released_folder_builds_to_its_totals(released, row):
    assert total(released, *row[1:4]) == pytest.approx(row.co2_mt, rel=1e-6)


def test_the_wheel_carries_the_project(released):
    parsed = (released.folder / ".carbonbook/target/project_folder").read_text(encoding="utf-8")
    assert str(released.folder.parent / "site/carbonbook/project") in parsed


def test_the_builds_variables_reach_the_simulation(released):
    assert released.value("select distinct draws from uncertainty where draws > 0") == 1000


def test_names_that_were_stored_first_keep_their_meaning(released):
    # 3 of a unit of 2 Mt are produced, at 1.5 t CO2/t.
    assert total(released, "nbs_databook_v9", "FRA", 2000) == pytest.approx(9)
    # 11.9 GJ/t x 27.6 t C/TJ x 44/12, by the bundled lignite.
    assert total(released, "gcb_2025", "FRA", 2000) == pytest.approx(1.20428, rel=1e-4)
    assert released.value("select fuel_group from fuels where fuel = 'lignite'") == "coal"
    assert released.value("select publisher from sources where source = 's021'") == "Mine"
    assert released.rows(
        "select distinct region from balance where dataset = 'nbs_databook_v9'"
    ) == [{"region": "FRA"}]
    assert released.rows(
        "select first_year from staging.stg_test_periods where period = '2000-2013'"
    ) == [{"first_year": 1991}]


@pytest.mark.parametrize(
    "sql",
    [
        "select concat_ws(' ', inventory, region, year), co2_mt from inventory_totals",
        "select concat_ws(' ', inventory, reference, region, year), gap_co2_mt from comparisons",
    ],
)
def test_bundled_results_stay_the_same_beside_them(released, bundled, sql):
    """If this fails, a bundled column holds names without a link or a mention in its YAML."""
    theirs = dict(tuple(row.values()) for row in released.rows(sql))
    ours = dict(tuple(row.values()) for row in bundled.rows(sql))
    renamed = {
        " ".join(
            f"bundled_{word}" if word in ("china_ndrc", "gcb_2025") else word
            for word in name.split()
        ): value
        for name, value in ours.items()
    }
    assert {name: theirs.get(name) for name in renamed} == pytest.approx(renamed, abs=1e-6)


def test_a_suite_in_the_folder_runs_in_the_build_and_has_its_page(released):
    row = released.row("from quality_checks where suite = 'my_limits'")
    assert row["subject"] == "inventory_totals.co2_mt: unit_slip POL 2019"
    assert (row["status"], row["is_own"]) == ("warn", True)
    assert carbonbook(released.folder, "datadocs").returncode == 0
    page = (released.folder / "datadocs.html").read_text("utf-8")
    for suite in ("own-my_limits", "mass_balance", "factor_ranges", "plausibility"):
        assert f'href="#{suite}"' in page and f'id="{suite}"' in page
    assert "<img" not in page and "df.filter" not in page


def test_the_users_warnings_come_first_and_known_misprints_last(released):
    listed = json.loads(carbonbook(released.folder, "sql", "warnings", "--format", "json").stdout)
    own = released.rows("select subject from quality_checks where is_own and status = 'warn'")
    assert own and {row["subject"] for row in listed[: len(own)]} == {row["subject"] for row in own}
    assert listed[-1]["status"] == "known"


def test_a_later_file_is_told_which_meaning_it_gets(desk):
    write_inputs(desk.folder, "first", units=OWN_UNIT)
    said = desk.add(tidy("POL,2019,lignite,production,1,Mtoe"))
    assert 'The unit "Mtoe" means what first defines' in said and "write bundled_Mtoe" in said
    said = desk.add(tidy("POL,2019,natural_gas,imports,1,bundled_Mtoe"), name="ours.csv")
    assert "first defines" not in said
    assert desk.stored("unit", name="ours") == [("bundled_Mtoe",)]
    with pytest.raises(CarbonbookError, match='data uses the unit "Mtoe"; ours uses the unit'):
        remove(desk.folder, ["first"])


def test_a_publishers_label_keeps_its_bundled_meaning(desk):
    write_inputs(desk.folder, "first", flow_names="name,flow,sign_rule\nimports,exports,outflow")
    row = ("Lignite", "kt", 10, 0, 0, None, 0, 11.9, "NCV", 27.6, 0, 1, 12.04)
    said = desk.add(crf(row), name="data.xlsx")
    assert 'The flow name "imports" has its bundled meaning here' in said
    assert {flow for (flow,) in desk.stored("flow") if "imports" in flow} == {"bundled_imports"}


def test_a_bundled_name_can_be_stored_again_only_by_the_entry_that_holds_it(desk):
    assert "already among the units of the bundled data" in desk.refusal(OWN_UNIT)
    write_inputs(desk.folder, "data", units=OWN_UNIT)
    assert "already among the units of data" in desk.refusal(OWN_UNIT, name="other.csv")
    desk.add(OWN_UNIT.replace(",2,", ",3,"), replace=True)
    assert desk.stored("unit multiplier", "units") == [("Mtoe", 3)]
