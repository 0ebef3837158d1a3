"""A damaged or half-synced entry is named, never built, and can be mended."""

import json
import shutil

import pytest
from adding_support import tidy

from carbonbook import Book, CarbonbookError
from carbonbook.folder import verifying

OLD, NEW = tidy("POL,2019,lignite,production,5,Mt"), tidy("POL,2019,lignite,production,6,Mt")


def half_synced(entry):
    shutil.copy(entry.parents[1] / "old.parquet", entry / "statistics.parquet")


def zeroed(entry):
    content = bytearray((entry / "statistics.parquet").read_bytes())
    content[60:68] = bytes(8)
    (entry / "statistics.parquet").write_bytes(content)


def emptied(entry):
    (entry / "datasets.parquet").write_bytes(b"")


def lost(entry):
    (entry / "statistics.parquet").unlink()


@pytest.fixture(params=[half_synced, zeroed, emptied, lost])
def damaged(desk, request, monkeypatch):
    monkeypatch.setattr("carbonbook.warehouse.build.run_dbt", None)
    desk.add(OLD)
    shutil.copy(desk.folder / "inputs/data/statistics.parquet", desk.folder / "old.parquet")
    desk.add(NEW, replace=True)
    request.param(desk.folder / "inputs" / "data")
    return Book(desk.folder)


def test_it_is_named_and_can_be_refreshed(desk, damaged):
    with pytest.raises(CarbonbookError, match=r"inputs.data .*\.parquet.*carbonbook refresh data"):
        damaged.build()
    damaged.refresh("data")
    verifying.prepare_for_build(desk.folder)
    assert desk.stored("value") == [(6,)]


def test_it_can_be_replaced(desk, damaged):
    desk.add(NEW, replace=True)
    verifying.prepare_for_build(desk.folder)
    assert desk.stored("value") == [(6,)]


def test_it_can_be_removed(desk, damaged):
    assert damaged.remove("data") == ["data"] and desk.files() == {}


def test_an_entry_of_format_2_opens_and_gains_checksums_when_refreshed(desk):
    desk.add(OLD)
    path = desk.folder / "inputs/data/manifest.json"
    manifest = json.loads(path.read_text())
    del manifest["checksums"]
    path.write_text(json.dumps(manifest | {"format_version": 2}))
    verifying.prepare_for_build(desk.folder)
    Book(desk.folder).refresh()
    manifest = json.loads(path.read_text())
    assert manifest["format_version"] == 3 and "statistics" in manifest["checksums"]
    assert desk.stored("value") == [(5,)]


def test_a_conflicted_copy_is_named_and_can_be_removed(desk, monkeypatch):
    monkeypatch.setattr("carbonbook.warehouse.build.run_dbt", None)
    desk.add(OLD)
    shutil.copytree(desk.folder / "inputs/data", desk.folder / "inputs/data (conflicted copy)")
    with pytest.raises(CarbonbookError, match=r"data \(conflicted copy\) both define"):
        Book(desk.folder).build()
    Book(desk.folder).remove("data (conflicted copy)")
    verifying.refuse_copies(desk.folder)


def test_removing_several_is_all_or_nothing(desk):
    desk.add(OLD)
    before = desk.files()
    with pytest.raises(CarbonbookError, match="absent"):
        Book(desk.folder).remove("data", "absent")
    assert desk.files() == before


def test_files_that_no_build_reads_get_a_hint(desk):
    desk.add(OLD)
    assert not list(verifying.hints(desk.folder))
    (desk.folder / "inputs/loose.csv").write_text(NEW)
    (desk.folder / "inputs/data/original/data.csv").write_text(NEW)
    loose, edited = verifying.hints(desk.folder)
    assert "loose.csv is not read" in loose and "data.csv was edited" in edited
