"""inputs/ changes whole or not at all, and nothing in it is lost."""

import json
import os
import subprocess
import sys

import pytest
from adding_support import tidy
from support import carbonbook

from carbonbook import Book
from carbonbook.cli import main
from carbonbook.commands import display
from carbonbook.errors import CarbonbookError
from carbonbook.folder import store, verifying
from carbonbook.inputs import trial
from carbonbook.inputs.removing import remove
from carbonbook.inputs.templates import template
from carbonbook.readers.kinds import find_header, kind_named, kind_names
from carbonbook.sheets.files import File
from carbonbook.warehouse.build import build

OLD, NEW = tidy("CHN,2019,coal,production,5,Mt"), tidy("CHN,2019,coal,production,6,Mt")
FACTORS = "fuel,parameter,value,unit\ncoal,oxidation,0.9,fraction\n"
# Ends the process, with no cleaning up, at the given rename.
KILLED_ADD = """
import os, sys
from carbonbook.cli import main
renames, rename = [], os.rename
def dying(*paths):
    renames.append(paths)
    os._exit(9) if len(renames) == int(sys.argv[1]) else rename(*paths)
os.rename = dying
main(["add", "data.csv", "other.csv", "--replace"])
"""


def names(desk):
    return [entry.name for entry in store.entries(desk.folder)]


def test_the_original_and_a_manifest_are_kept(desk):
    desk.add(OLD.encode("utf-16"))
    entry = desk.folder / "inputs" / "data"
    assert (entry / "original" / "data.csv").read_bytes() == OLD.encode("utf-16")
    assert json.loads((entry / "manifest.json").read_text("utf-8"))["format_version"] == 3


def test_a_repeat_changes_nothing_and_other_content_needs_replace(desk):
    desk.add(OLD)
    before = desk.files()
    assert "already stored" in desk.add(OLD)
    assert desk.files() == before
    assert "--replace" in desk.refusal(NEW)
    assert "--replace" in desk.refusal(OLD, factors="ndrc")
    assert "--replace" in desk.refusal(NEW, dataset="DATA")
    desk.refusal(NEW.replace("Mt", "x"), replace=True)
    desk.add(NEW, replace=True)
    assert desk.stored("value") == [(6,)]


def test_an_entry_can_be_made_again_from_its_own_original(desk):
    desk.add(OLD)
    desk.add(desk.folder / "inputs" / "data" / "original" / "data.csv", replace=True)
    assert (desk.folder / "inputs" / "data" / "original" / "data.csv").read_text() == OLD


def test_several_files_make_one_dataset_with_its_own_factors(desk):
    desk.add(OLD, tidy("CN-SX,2019,coal,imports,1,Mt"), FACTORS, dataset="data", factors="ndrc")
    assert desk.stored("dataset region") == [("data", "CHN"), ("data", "CN-SX")]
    assert desk.stored("factor_set", "inventories") == [("data",)]
    assert desk.stored("fallback_set", "factor_sets") == [("ndrc",)]
    assert "conflicts with" in desk.refusal(OLD, NEW, dataset="both")


def test_factors_may_arrive_in_the_same_call(desk):
    desk.add(OLD, FACTORS, factors="2_data")
    assert desk.stored("factor_set", "inventories") == [("2_data",)]
    assert 'Did you mean "ipcc2006"' in desk.refusal(OLD, dataset="x", factors="ipcc206")


# The first rename commits the draft, and three more finish the change.
@pytest.mark.parametrize(("rename", "value"), [(1, 5), (2, 6), (3, 6), (4, 6)])
def test_a_killed_add_stores_all_or_nothing(desk, rename, value):
    desk.add(OLD)
    desk.write(NEW)
    desk.write(NEW, "other.csv")
    killed = subprocess.run([sys.executable, "-c", KILLED_ADD, str(rename)], cwd=desk.folder)
    assert killed.returncode == 9
    verifying.prepare_for_build(desk.folder)
    assert desk.stored("value") == [(value,)]
    left = sorted(path.name for path in (desk.folder / "inputs").iterdir())
    assert left == (["data"] if value == 5 else ["data", "other"])


@pytest.mark.parametrize(
    "name",
    [
        "../up",
        "/tmp/x",
        "a/b",
        "a\\b",
        "..",
        ".hidden",
        "",
        "x'; --",
        "{{ 1 }}",
        "*",
        "nul",
        "a" * 300,
    ],
)
def test_a_name_cannot_leave_inputs_or_be_code(desk, name):
    assert "cannot be a dataset's name" in desk.refusal(OLD, dataset=name)
    with pytest.raises(CarbonbookError, match="nothing was added as"):
        remove(desk.folder, [name])


@pytest.mark.parametrize(
    ("file", "name"), [("能源 (1).csv", "能源 (1)"), (".a'{{b}}[c].csv", "_a___b___c_")]
)
def test_a_file_name_becomes_a_safe_name(desk, file, name):
    desk.add(OLD, name=file)
    assert names(desk) == [name]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_file_name_in_another_encoding_is_kept_as_its_bytes(desk):
    desk.add(OLD, name=os.fsdecode("油.csv".encode("gbk")))
    assert desk.stored("value file", name="__") == [(5, "%D3%CD.csv")]
    assert Book(desk.folder).refresh().changes == {"__": ()}


@pytest.mark.parametrize("name", ["nbs_databook_v9", "china_measured", "cdiac", "china_continuous"])
def test_a_bundled_name_is_taken(desk, name):
    assert f'"{name}" is already ' in desk.refusal(OLD, dataset=name)


def test_what_another_entry_needs_stays(desk):
    desk.add(FACTORS, dataset="mine")
    desk.add(OLD, factors="mine")
    with pytest.raises(CarbonbookError, match='data uses the factor set "mine"'):
        remove(desk.folder, ["mine"])
    assert 'data uses the factor set "mine"' in desk.refusal(NEW, dataset="mine", replace=True)
    remove(desk.folder, ["mine", "data"])
    assert desk.files() == {}


def test_entries_that_share_a_former_country_do_not_need_each_other(desk):
    desk.add(OLD.replace("CHN", "USSR"), NEW.replace("CHN", "SUN"))
    remove(desk.folder, ["data"])
    assert desk.stored("region region_name", "regions", "2_data") == [("SUN", "USSR")]


def test_a_newer_format_is_refused_plainly(desk):
    desk.add(OLD)
    (desk.folder / "inputs" / "data" / "manifest.json").write_text('{"format_version": 4}')
    with pytest.raises(CarbonbookError, match="format version 4.*Upgrade carbonbook"):
        build(desk.folder)


def test_long_work_shows_progress(desk, monkeypatch, capsys):
    monkeypatch.setattr(display, "PROGRESS_SECONDS", 0.001)
    monkeypatch.chdir(desk.folder)
    main(["add", str(desk.write(OLD))])
    assert "Checking" in capsys.readouterr().err


@pytest.mark.parametrize("name", kind_names())
def test_every_template_is_recognised_as_its_kind(desk, name):
    sheet = File(desk.write(template(name))).sheet("")
    assert find_header(sheet).kind is kind_named(name)


def test_every_template_can_be_added_as_printed(desk, monkeypatch):
    monkeypatch.setattr(trial, "try_gate", lambda *_: None)
    for name in sorted(kind_names(), key=lambda name: name == "dataset_gaps"):
        assert "Added" in desk.add(template(name), dataset=f"my_{name}")


def test_the_gate_is_tried_wherever_a_parameter_may_lose_its_factor(desk, monkeypatch):
    tried = []
    monkeypatch.setattr(
        trial, "try_gate", lambda _, entries, *__: tried.append({each.name for each in entries})
    )
    ranges = "parameter,distribution,value\n{},fixed,1\n"
    desk.add(FACTORS, dataset="mine")
    desk.add(ranges.format("activity/POL"), dataset="activity")
    assert tried == []
    desk.add(ranges.format("mine/coal/oxidation"), dataset="ranges")
    desk.add(FACTORS.replace("coal", "peat"), dataset="mine", replace=True)
    remove(desk.folder, ["mine"])
    assert tried == [{"activity", "mine", "ranges"}] * 2 + [{"activity", "ranges"}]


def test_the_commands(desk):
    desk.write(carbonbook(desk.folder, "template", "statistics").stdout)
    assert "8 rows; ATA" in carbonbook(desk.folder, "add", "data.csv").stdout
    assert "data.csv" in carbonbook(desk.folder, "list").stdout
    refused = carbonbook(desk.folder, "add", "absent.csv")
    assert (refused.returncode, refused.stdout) == (1, "")
    assert "absent.csv: no such file" in refused.stderr
    assert carbonbook(desk.folder, "remove", "data").returncode == 0
    assert names(desk) == []
