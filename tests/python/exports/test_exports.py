import csv
import json
import shutil
from pathlib import Path

import frictionless
import openpyxl
import pandas as pd
import pytest
import yaml
from support import FORMULAS, PLAIN_TEXTS, carbonbook, exposed, spawn

from carbonbook import CarbonbookError, __version__
from carbonbook.exports import FORMATS, OF_TABLES, export, workbook

WRITERS = [kind for kind in FORMATS if kind != "crt"]
WORDY = ("Start here", "inventory_totals", "Table1.A(b)")
TOTAL = "Emissions|CO2|Energy and Industrial Processes"


@pytest.fixture(scope="module")
def exported(awkward, tmp_path_factory):
    folder = tmp_path_factory.mktemp("exported")
    for kind in WRITERS:
        result = carbonbook(awkward.folder, "export", folder / kind, "--format", kind)
        assert result.returncode == 0, result.stderr
    return folder


@pytest.fixture(scope="module")
def row_counts(awkward):
    tables = awkward.rows("from duckdb_tables() where schema_name in ('marts', 'reporting')")
    names = [table["table_name"] for table in tables]
    return {name: awkward.value(f"select count(*) from {name}") for name in names}


@pytest.fixture(scope="module")
def schemas(exported):
    package = json.loads((exported / "csv" / "datapackage.json").read_text())
    return {resource["name"]: resource["schema"] for resource in package["resources"]}


@pytest.fixture(scope="module")
def totals(awkward):
    rows = awkward.rows("from inventory_totals where co2_mt is not null")
    return {f"{row['inventory']} {row['region']} {row['year']}": row["co2_mt"] for row in rows}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(("kind", "read"), [("csv", pd.read_csv), ("parquet", pd.read_parquet)])
def test_each_mart_is_one_whole_file(exported, row_counts, kind, read):
    files = (exported / kind).glob(f"*.{kind}")
    assert {path.stem: len(read(path)) for path in files} == row_counts


# frictionless reads Parquet at a few hundred rows a second. The keys are the same in both formats.
@pytest.mark.parametrize(("kind", "rows"), [("csv", None), ("parquet", 100)])
def test_frictionless_validates_the_package(exported, row_counts, kind, rows):
    report = frictionless.validate(exported / kind / "datapackage.json", limit_rows=rows)
    assert report.flatten(["message"]) == []
    assert report.stats["tasks"] == len(row_counts)


def test_frictionless_notices_a_broken_key(exported, tmp_path):
    shutil.copytree(exported / "csv", tmp_path, dirs_exist_ok=True)
    regions = tmp_path / "regions.csv"
    regions.write_bytes(regions.read_bytes().replace(b"ISL,", b"XXX,"))
    package = frictionless.Package(tmp_path / "datapackage.json")
    report = package.get_resource("inventory_totals").validate()
    assert {kind for [kind] in report.flatten(["type"])} == {"foreign-key"}


def test_the_package_is_a_star_with_keys_units_and_descriptions(schemas):
    def references(name):
        return {
            key["fields"][0]: key["reference"]["resource"] for key in schemas[name]["foreignKeys"]
        }

    star = {"region": "regions", "fuel": "fuels", "inventory": "inventories"}
    assert references("emissions").items() > (star | {"carbon_source": "sources"}).items()
    for fact in ("emissions", "balance", "apparent_consumption"):  # they hold a joined series too
        assert references(fact)["dataset"] == "datasets"
    assert "fuel" not in references("factors")  # it also holds `all_coal`
    assert schemas["inventory_totals"]["primaryKey"] == ["inventory", "region", "year"]
    fields = {field["name"]: field for field in schemas["emissions"]["fields"]}
    assert fields["activity"]["unitField"] == "unit"
    units = [fields[name]["unit"] for name in ("co2_mt", "carbon_mt", "carbon_t_per_tj")]
    assert units == ["Mt CO2", "Mt C", "t C per TJ"]
    assert all(field["description"] for schema in schemas.values() for field in schema["fields"])


def test_csv_tells_excel_its_encoding_and_holds_no_formula(exported):
    path = exported / "csv" / "sources.csv"
    assert path.read_bytes().startswith(b"\xef\xbb\xbfsource,")
    with path.open(encoding="utf-8-sig", newline="") as file:
        publishers = {row["publisher"] for row in csv.DictReader(file)}
    assert publishers >= {*(f"'{text}" for text in FORMULAS), *PLAIN_TEXTS}


def test_negative_numbers_stay_numbers_and_keep_every_digit(awkward, exported):
    emissions = pd.read_csv(exported / "csv" / "emissions.csv", dtype=str)
    assert (
        emissions["co2_mt"].map(float).min()
        == awkward.value("select min(co2_mt) from emissions")
        < 0
    )


def test_the_workbook_has_notes_and_text_stays_text(exported, row_counts):
    book = openpyxl.load_workbook(exported / "xlsx" / "carbonbook.xlsx", read_only=True)
    assert {sheet.title: sheet.max_row - 1 for sheet in book.worksheets[1:-1]} == row_counts
    assert ("emissions", "co2_mt", "Mt CO2") in {row[:3] for row in book["notes"].values}
    cells = {(row[1].value, row[1].data_type) for row in book["sources"].rows}
    assert cells >= {(text, "s") for text in (*FORMULAS, *PLAIN_TEXTS)}


def test_the_workbook_says_where_to_start_and_has_the_totals_next(exported, row_counts):
    book = openpyxl.load_workbook(exported / "xlsx" / "carbonbook.xlsx", read_only=True)
    assert book.sheetnames[:2] == ["Start here", "national_co2"]
    hidden = {sheet.title for sheet in book if sheet.sheet_state == "hidden"}
    assert hidden == {name for name, count in row_counts.items() if not count}
    start = {row[0]: row[1:] for row in book["Start here"].values}
    assert {"Where to start", "inventory_totals", "emissions", "notes"} <= set(start)
    assert not hidden & set(start)
    region, year, total, _, _, covers, name, care = start["Tiny"]
    assert (region, year, covers, name) == ("Iceland", 2021, "gas", "tiny")
    assert total == pytest.approx(0.1122)  # 2,000 TJ x 15.3 t C/TJ x 44/12
    assert care.startswith("Incomplete.")


def test_a_mart_too_long_for_a_sheet_is_named_and_not_cut(awkward, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 100)
    remarks = export(awkward.folder, tmp_path, "xlsx")
    assert any(remark.startswith("Left out balance") for remark in remarks)
    book = openpyxl.load_workbook(tmp_path / "carbonbook.xlsx", read_only=True)
    assert "balance" not in book.sheetnames
    assert ("balance", "left out: too many rows") in {row[:2] for row in book["notes"].values}


def test_iamc_keeps_missing_apart_from_zero(exported):
    rows = pd.read_csv(exported / "iamc" / "iamc.csv", dtype=str, keep_default_na=False)
    tiny = rows[rows["Scenario"] == "tiny"].set_index("Variable")
    # 1,000 TJ x 15.3 t C/TJ x 44/12 = 56,100 t. Biomass stays outside.
    assert float(tiny.loc["Emissions|CO2", "2018"]) == pytest.approx(0.0561)
    assert list(tiny.loc["Emissions|CO2", ["2017", "2019", "2020"]]) == ["", "", "0.0"]
    assert list(tiny.loc["Quality|Complete", "2018":"2021"]) == ["1.0", "0.0", "1.0", "0.0"]
    assert "Emissions|CO2|Energy|Oil" not in tiny.index


def words_of(folder):
    """All the text in an export."""
    for path in folder.glob("[!.]*"):
        if path.suffix == ".xlsx":
            book = openpyxl.load_workbook(path, read_only=True)
            sheets = [sheet for sheet in book if sheet.title in WORDY]
            yield from (str(cell) for sheet in sheets for row in sheet.values for cell in row)
        elif path.name == "inventory_totals.parquet":
            yield from pd.read_parquet(path)["doubts"].dropna()
        elif path.suffix == ".yaml":
            yield yaml.safe_load(path.read_text())["attrs"]["comment"]
        elif path.suffix != ".parquet":
            yield path.read_text("utf-8")


@pytest.mark.parametrize("kind", FORMATS)
def test_a_doubt_reaches_every_format(awkward, exported, tmp_path, kind):
    doubt = awkward.value("select doubts from inventory_totals where inventory = 'huge'")
    assert "times what the whole country emitted" in doubt
    if kind == "crt":
        assert "Doubted in 2018" in export(awkward.folder, tmp_path, kind, "huge")[-1]
    assert any(doubt in text for text in words_of(tmp_path if kind == "crt" else exported / kind))


def test_the_released_formats_flag_doubts_and_inventories_of_some_fuels(exported):
    iamc = pd.read_csv(exported / "iamc" / "iamc.csv").set_index(["Scenario", "Variable"])
    primap2 = pd.read_csv(exported / "primap2" / "primap2.csv")
    primap2 = primap2.set_index(["scenario (carbonbook)", "entity"])
    for rows, complete, doubted in (
        (iamc.sort_index(), "Quality|Complete", "Quality|Doubted"),
        (primap2.sort_index(), "is_complete", "is_doubted"),
    ):
        flags = rows.groupby(level=[0, 1])[["2005", "2018"]].max()
        assert flags.loc[("china_nc2_ranks", complete), "2005"] == 0
        assert flags.loc[("china_measured", complete), "2005"] == 1
        assert flags.loc[("huge", doubted), "2018"] == 1
        assert flags.loc[("china_measured", doubted), "2018"] == 0
    notes = (exported / "iamc" / "iamc_notes.txt").read_text()
    assert "china_nc2_ranks, CHN\n  2005: Covers coal.\n  2005: Lacks all but coal." in notes
    assert "never holds land use" in notes


def test_iamc_common_uses_only_names_that_are_true(awkward, exported):
    rows = pd.read_csv(exported / "iamc-common" / "iamc_common.csv")
    assert set(rows["Region"]) == {"China", "Iceland", "Malta"}
    assert "china_nc2_ranks" not in set(rows["Scenario"])
    tiny = rows[rows["Scenario"] == "tiny"].set_index("Variable")["2018"]
    assert tiny.to_dict() == pytest.approx({TOTAL: 0.0561, "Emissions|CO2|Energy": 0.0561})
    sectoral = rows[rows["Scenario"] == "china_sectoral"].set_index("Variable")["2012"]
    industry = awkward.value(
        """select sum(co2_mt) from sectoral_emissions
        where inventory = 'china_sectoral' and region = 'CHN' and year = 2012
        and ipcc_category like '1.A.2%'"""
    )
    assert sectoral["Emissions|CO2|Energy|Demand|Industry"] == pytest.approx(industry)


@pytest.fixture(scope="module")
def by_pyam(exported, other_reader):
    """The totals of both IAMC files, once pyam has found that their parts add up."""
    script = f"""
import json, pyam
common = pyam.IamDataFrame("iamc-common/iamc_common.csv")
parts = ["Emissions|CO2|Energy", "Emissions|CO2|Industrial Processes"]
assert common.check_aggregate("{TOTAL}", parts) is None
for variable in ("Emissions|CO2|Energy", "Emissions|CO2|Energy|Demand"):
    assert common.filter(scenario="china_sectoral").check_aggregate(variable) is None
china = common.filter(variable="{TOTAL}", region="China").data.dropna().itertuples()

frame = pyam.IamDataFrame("iamc/iamc.csv")
assert frame.check_aggregate("Emissions|CO2") is None
assert frame.check_aggregate("Emissions|CO2|Energy") is None
frame = frame.filter(variable="Emissions|CO2").convert_unit("Mt CO2/yr", "Gt CO2/yr")
rows = frame.data.dropna().itertuples()
print(json.dumps({{
    "iamc-common": {{f"{{r.scenario}} CHN {{r.year}}": r.value for r in china}},
    "iamc": {{f"{{r.scenario}} {{r.region}} {{r.year}}": 1000 * r.value for r in rows}},
}}))
"""
    return other_reader(exported, script)


def test_pyam_reads_the_common_names_and_they_add_up(by_pyam, totals):
    read = by_pyam["iamc-common"]
    assert len(read) > 300
    assert read == pytest.approx({name: totals[name] for name in read}, rel=1e-12)


def test_the_csv_package_names_its_profile_and_a_registered_encoding(exported):
    resources = json.loads((exported / "csv" / "datapackage.json").read_text())["resources"]
    found = {(resource["profile"], resource["encoding"]) for resource in resources}
    assert found == {("tabular-data-resource", "utf-8")}


def test_table_1ab_has_the_workbooks_arithmetic_and_marks_what_is_missing(awkward, tmp_path):
    for year in (2018, 2021):
        remarks = export(awkward.folder, tmp_path, "crt", "tiny", "Iceland", year)
    assert "no official template" in remarks[0] and "Incomplete in 2021" in remarks[1]
    tables = {
        year: {
            row[0] or row[1]: row[2:]
            for row in openpyxl.load_workbook(tmp_path / f"crt_tiny_ISL_{year}.xlsx").active.values
        }
        for year in (2018, 2021)
    }
    assert tables[2018]["Natural gas (dry)"] == pytest.approx(
        ("TJ", 0, 1000, 0, 0, 0, 1000, 1, "NCV", 1000, 15.3, 15.3, 0, 15.3, 1, 56.1)
    )
    assert tables[2018]["Total"][-1] == pytest.approx(56.1)
    assert tables[2021]["Crude oil"][-1] == "NE"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["crt"], "Name one with --inventory"),
        (["crt", "absent"], "has no inventory"),
        (["crt", "china_provinces"], "CN-AH, .* Name one with --region"),
        (["crt", "tiny", "ITA"], "It has ISL"),
        (["crt", "tiny", None, 1900], "It has 2018-2021"),
        (["csv", "tiny", None, 2018], "are for --format crt"),
        (["csv", None, None, None, ["absent"]], "absent"),
        (["iamc", None, None, None, ["reporting"]], "--tables is for"),
    ],
)
def test_a_table_that_cannot_be_chosen_is_refused(awkward, tmp_path, arguments, message):
    with pytest.raises(CarbonbookError, match=message):
        export(awkward.folder, tmp_path / "out", *arguments)
    assert not (tmp_path / "out").exists()


def test_pyam_reads_the_same_totals(by_pyam, totals):
    assert by_pyam["iamc"] == pytest.approx(totals, rel=1e-12)


def test_primap2_reads_the_same_totals(exported, other_reader, totals):
    script = """
import glob, json
from primap2 import pm2io
totals = {}
for path in glob.glob("*.yaml"):
    data = pm2io.from_interchange_format(pm2io.read_interchange_format(path))
    co2 = data["CO2"].pr.loc[{"category": "0", "source": "carbonbook"}].pint.to("Gg CO2 / yr")
    co2 = co2.pint.dequantify().transpose(data.attrs["scen"], data.attrs["area"], "time")
    for (inventory, region, time), value in co2.to_series().dropna().items():
        totals[f"{inventory} {region} {time.year}"] = value / 1000
print(json.dumps(totals))
"""
    assert other_reader(exported / "primap2", script) == pytest.approx(totals, rel=1e-12)


def test_an_export_can_be_cut_to_tables_and_a_region(awkward, tmp_path):
    export(awkward.folder, tmp_path, "csv", region="Iceland", tables=["reporting"])
    assert len(list(tmp_path.glob("*.csv"))) == 7  # with the sources and their licences
    assert set(pd.read_csv(tmp_path / "world_co2.csv")["region"]) == {"ISL"}
    assert pd.read_csv(tmp_path / "sources.csv")["licence"].notna().any()
    assert frictionless.validate(tmp_path / "datapackage.json").flatten(["message"]) == []


def test_an_export_can_be_cut_to_an_inventory(awkward, tmp_path):
    export(awkward.folder, tmp_path, "iamc", "tiny")
    assert set(pd.read_csv(tmp_path / "iamc.csv")["Scenario"]) == {"tiny"}


@pytest.mark.parametrize("kind", WRITERS)
def test_every_export_names_its_version(exported, kind):
    assert any(f"carbonbook {__version__}" in text for text in words_of(exported / kind))


def test_a_users_files_are_kept_and_never_overwritten(awkward, tmp_path):
    (tmp_path / "balance.csv").write_text("mine")
    export(awkward.folder, tmp_path, "parquet")
    export(awkward.folder, tmp_path, "parquet")
    before = contents(tmp_path)
    with pytest.raises(CarbonbookError, match="balance.csv is in the way"):
        export(awkward.folder, tmp_path, "csv")
    assert contents(tmp_path) == before
    assert before["balance.csv"] == b"mine"


def test_an_export_removes_only_what_it_wrote_last_time(awkward, tmp_path, monkeypatch):
    export(awkward.folder, tmp_path, "iamc")
    for name in ("old.csv", "new.csv"):
        monkeypatch.setitem(
            OF_TABLES, "csv", lambda _, __, draft, name=name: (draft / name).touch() or []
        )
        export(awkward.folder, tmp_path, "csv")
    names = sorted(path.name for path in tmp_path.glob("[!.]*"))
    assert names == ["iamc.csv", "iamc_notes.txt", "new.csv"]


@pytest.mark.parametrize("kind", WRITERS)
def test_a_full_disk_leaves_the_previous_export(awkward, exported, tmp_path, kind):
    shutil.copytree(exported / kind, tmp_path, dirs_exist_ok=True)
    before = contents(tmp_path)
    result = spawn(awkward.folder, "export", tmp_path, "--format", kind, largest_file=4096)
    assert result.returncode == 1
    assert result.stderr.endswith("Any previous export there is unchanged.\n")
    assert "Traceback" not in result.stderr
    assert contents(tmp_path) == before


def test_a_file_that_cannot_be_replaced_undoes_the_others(awkward, tmp_path, monkeypatch):
    export(awkward.folder, tmp_path, "parquet")
    (tmp_path / "balance.parquet").write_text("the previous export")
    before = contents(tmp_path)

    def replace(origin, target):
        if origin.name == "regions.parquet":  # as on Windows, while a program has it open
            raise PermissionError(13, "Permission denied", str(origin))
        origin.rename(target)

    monkeypatch.setattr(Path, "replace", replace)
    with pytest.raises(CarbonbookError, match="regions.parquet"):
        export(awkward.folder, tmp_path, "parquet")
    assert contents(tmp_path) == before


def test_the_exposure_lists_every_mart(row_counts):
    assert exposed("exports") == set(row_counts), "Bring models/exposures.yml up to date."


def test_a_country_of_one_fuel_says_in_reporting_what_the_budget_shows_it_to_lack(awkward):
    row = awkward.row("from national_co2 where region = 'MLT' and year = 2018")
    assert not row["is_complete"] and "It lacks oil." in row["doubts"]
