"""A layout as a file: written, filled in, kept with its entry, and read again by `refresh`."""

import json

import pandas as pd
import pytest
import yaml

from carbonbook import Book, digests
from carbonbook.errors import CarbonbookError

TABLE = "Country,2020\nPoland,5\n"
POLISH = """Bilans 2020
Pozycja;Węgiel brunatny;'Gaz: "ziemny" {{ x }}';Prąd
Wydobycie;50;4;1
Przywóz;1;16;2
"""
MEANINGS = {
    "Węgiel brunatny": "lignite, Mt",
    "'Gaz: \"ziemny\" {{ x }}'": "natural gas, bcm",
    "Prąd": "leave out",
    "Wydobycie": "production",
    "Przywóz": "imports",
}


def filled_in(book, path):
    layout = yaml.safe_load(book.layout(path))
    for labels in layout["labels"].values():
        labels.update({label: MEANINGS[label] for label in labels})
    layout["given"] = {"region": "Poland"}
    (path := path.with_name("mine.yml")).write_text(
        yaml.safe_dump(layout).replace(" null", ""), "utf-8"
    )
    return path


def test_a_layout_is_written_filled_in_and_read(desk):
    assert "carbonbook layout" in desk.refusal(POLISH)
    book, path = Book(desk.folder), desk.folder / "data.csv"
    layout = filled_in(book, path)
    assert "Prąd" in str(book.add(path, layout=layout))
    assert desk.stored("year fuel flow value unit") == [
        (2020, "lignite", "imports", 1, "Mt"),
        (2020, "lignite", "production", 50, "Mt"),
        (2020, "natural_gas", "imports", 16, "bcm"),
        (2020, "natural_gas", "production", 4, "bcm"),
    ]
    assert (desk.folder / "inputs/data/layouts/data.csv.yml").read_bytes() == layout.read_bytes()
    # Written again, it keeps what was filled in.
    layout.write_text(book.layout(path, layout=layout), "utf-8")
    assert book.add(path, layout=layout, dataset="again").entries[0].tables["statistics"] == 4


def test_an_explained_label_keeps_its_unit(desk):
    layout = desk.write("labels: {label: {Hulha (kt): hard coal}}", "mine.yml")
    desk.add("Portugal (TJ)\nYear,Hulha (kt)\n2020,5\n", layout=layout, flow="imports")
    assert desk.stored("fuel unit") == [("hard_coal", "kt")]


@pytest.mark.parametrize(
    ("layout", "cause"),
    [
        ("labels: !!python/name:os.getcwd ''", "plain text, lists and mappings"),
        ("title: &a x\nheader: *a", "plain text, lists and mappings"),
        ("labels: [a", "not valid YAML"),
        ("lables: {}", 'Did you mean "labels"?'),
        ("labels: [a]", "wrong shape"),
        ("extends: ../eurostat", "unknown extends"),
        ("columns: {Country: contry}", "unknown kind of column"),
        ("conventions: {stock_change_means: up}", "unknown stock_change_means"),
        ("labels: {region: {Poland: Polnad}}", 'the label "Poland"'),
        ("given: {fule: coal}", 'Did you mean "fuel"?'),
        ("given: {scale: x}", "is no fact"),
        ("usual_units: {other: lumps}", "lumps"),
        ("- a", "this is no layout"),
    ],
)
def test_a_faulty_layout_names_its_fault(desk, layout, cause):
    path = desk.write(layout, "mine.yml")
    assert cause in desk.refusal(f"Coal use\n{TABLE}", layout=path)


def test_refresh_says_what_todays_readers_change(desk):
    book = Book(desk.folder)
    path = desk.write(POLISH, "polish.csv")
    book.add(path, layout=(layout := filled_in(book, path)))
    layout.unlink()
    desk.add("Coal use (kt)\nSector,2020\nIndustry,5\n", region="POL")
    assert book.refresh().changes == {"data": (), "polish": ()}
    # As if an earlier reader had read it otherwise.
    stored = desk.folder / "inputs/data/statistics.parquet"
    pd.read_parquet(stored).assign(value=4.0).to_parquet(stored)
    manifest = json.loads(stored.with_name("manifest.json").read_text())
    manifest["checksums"]["statistics"] = digests.of_file(stored)
    stored.with_name("manifest.json").write_text(json.dumps(manifest))
    assert "- POL, 2020, coal, consumption, industry, 4.0, kt" in str(book.refresh(dry_run=True))
    assert desk.stored("value") == [(4,)]
    assert "+ POL, 2020, coal, consumption, industry, 5.0, kt" in str(book.refresh("data"))
    assert desk.stored("value") == [(5,)]


def test_refresh_changes_all_entries_or_none(desk):
    for name in ("a.csv", "b.csv"):
        desk.add(f"Coal use\n{TABLE}", name=name, unit="kt")
    manifest = desk.folder / "inputs/b/manifest.json"
    manifest.write_text(json.dumps(json.loads(manifest.read_text()) | {"options": {}}))
    (desk.folder / "inputs/a/layouts/a.csv.yml").unlink()
    before = desk.files()
    with pytest.raises(
        CarbonbookError, match=r"(?s)b\.csv.*nothing names the unit.*Nothing was changed"
    ):
        Book(desk.folder).refresh()
    assert desk.files() == before
    (desk.folder / "inputs/a/original/a.csv").write_text("other")
    with pytest.raises(CarbonbookError, match="no longer the file that was added"):
        Book(desk.folder).refresh("a")
