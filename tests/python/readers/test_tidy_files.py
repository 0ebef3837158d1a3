"""An ordinary tidy file gives the same rows as a clean one, and a bad one names its faults."""

import gzip
import io
import zipfile

import openpyxl
import pandas as pd
import pytest
from adding_support import HEADER, tidy, workbook

from carbonbook.sheets import limits

ROWS = [
    ("CIV", 2019, "crude_oil", "production", 1234.5, "kt"),
    ("CIV", 2020, "crude_oil", "production", 1.234, "kt"),
    ("NOR", 2019, "natural_gas", "exports", 7.0, "10^8 m3"),
    ("NOR", 2020, "natural_gas", "exports", None, "10^8 m3"),
]
COLUMNS = HEADER.replace(",", " ")
FRAME = pd.DataFrame(ROWS, columns=COLUMNS.split())
CLEAN = FRAME.to_csv(index=False, lineterminator="\n")
NAMED = CLEAN.replace("CIV", "Côte d'Ivoire").replace("NOR", "NO").replace("m3", "m³")
CHINESE = """能源平衡表,,,,,
国家,年份,品种,项目,数值,单位
科特迪瓦,2019年,原油,产量,1234.5,千吨
科特迪瓦,2020年,原油,产量,1.234,千吨
挪威,2019年,天然气,出口量,7,亿立方米
挪威,2020年,天然气,出口量,,亿立方米
数据来源：虚构,,,,,
"""
WIDE = [
    ["Country", "Fuel", "Flow", "Unit", 2019, 2020],
    ["CI", "Crude oil", "Production", "thousand tonnes", 1234.5, 1.234],
    ["Norway", "Natural gas", "Exports", "亿立方米", 7, ".."],
]


def zipped(**members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


def merged():
    book = openpyxl.load_workbook(io.BytesIO(workbook(data=[COLUMNS.split(), *ROWS])))
    for cells in ("A2:A3", "C2:C3", "A4:A5"):
        book.active.merge_cells(cells)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


SAVED = {
    **{name: NAMED.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be")},
    **{f"Chinese in {name}": CHINESE.encode(name) for name in ("utf-8", "gb18030", "utf-16")},
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": "sep=;\n" + CLEAN.replace(",", ";").replace(".", ",").replace("1234", "1.234"),
    "quoted decimal commas": FRAME.to_csv(index=False, decimal=","),
    "thousands": CLEAN.replace("1234.5", '"1,234.5"'),
    "capitals and spaces": CLEAN.upper().replace(",", " , ").replace("_", " "),
    "space before quotes": CLEAN.replace("1234.5", ' "1,234.5"').replace(",kt", ', "kt"'),
    "titles and notes": f"Energy, by year\n\n{CLEAN}\n\nSource: made up, 2021\n* Provisional\n",
    "blank rows and the header again": CLEAN.replace("NOR,2019", f",,,,,\n\n{HEADER}\nNOR,2019"),
    "empty columns": CLEAN.replace("\n", ",,\n"),
    "an index": FRAME.to_csv(),
    "other order": FRAME.iloc[::-1, ::-1].to_csv(index=False),
    "a repeated row": CLEAN + CLEAN.splitlines()[1],
    "dates for years": CLEAN.replace("19,", "19-01-01,").replace("20,", "20-01-01,"),
    "years across": "\n".join(",".join(map(str, row)) for row in WIDE),
    "parquet": FRAME.to_parquet(),
    "xlsx": workbook(readme=[["About"]], data=[["Title"], [], COLUMNS.split(), *ROWS]),
    "xlsx, years across": workbook(data=WIDE),
    "xlsx, merged labels": merged(),
    "xlsx, two sheets": workbook(a=[COLUMNS.split(), *ROWS[:2]], b=[COLUMNS.split(), *ROWS[2:]]),
    "gzip": gzip.compress(CLEAN.encode()),
    "zip": zipped(data=CLEAN),
}


@pytest.mark.parametrize("way", SAVED)
def test_however_it_was_saved(desk, way):
    desk.add(SAVED[way])
    assert desk.stored(COLUMNS) == sorted(ROWS, key=repr)


GOOD = "CHN,2019,coal,production,5,Mt"
FAULTY = {
    "CHN,2019,coal,imports,5,mtons": 'unknown unit "mtons". Did you mean "Mt"?',
    "CHN,2019,coal,imports,5,Mt CO2": "measures something else",
    "CHN,2019,caol,imports,5,Mt": 'unknown fuel "caol". Did you mean "coal"?',
    "CHN,2019,coal,improts,5,Mt": 'Did you mean "imports"?',
    "Chnia,2019,coal,imports,5,Mt": 'unknown region "Chnia"',
    ",2019,coal,imports,5,Mt": "the region is empty",
    "CHN,19,coal,imports,5,Mt": '"19" is not a year',
    'CHN,2019,coal,imports,"1,234",Mt': "could be 1234 or 1.234. Give --decimal",
    'CHN,2019,coal,imports,"1,234 p",Mt': "could be 1234 or 1.234. Give --decimal",
    "CHN,2019,coal,imports,1,234,Mt": "more cells than the header",
    "CHN,2019,coal,imports,five,Mt": '"five" is not a number',
    "CHN,2019,coal,imports,1e300,Mt": "impossibly large",
    "CHN,2019,coal,imports,-5,Mt": "imports cannot be negative",
    "CHN,2019,coal,stock_change,5,Mt": "Give --stock-change build",
    "CHN,2019,coal,production,6,Mt": "conflicts with row 2",
    "China,2019,煤炭,output,5,kt": "conflicts with row 2",
    "CHN,2019,coal,imports,5,barrels": "no density is known",
    "CHN,2019,coal,imports": "the unit is empty",
    "CHN;2019;coal;imports;5;Mt": "the row is one cell",
    f'CHN,2019,coal,imports,5,"Mt\n{GOOD}': "quotation mark",
}


@pytest.mark.parametrize("row", FAULTY)
def test_a_fault_names_its_file_row_and_cause(desk, row):
    message = desk.refusal(tidy(GOOD, row))
    assert "data.csv, row 3" in message
    assert FAULTY[row] in message


def test_all_faults_are_listed_at_once_up_to_a_limit(desk):
    message = desk.refusal(
        tidy(
            "CHN,2019,caol,imports,5,Mt",
            "CHN,2019,coal,stock_change,5,Mt",
            "CHN,x,coal,imports,5,Mt",
        ),
        tidy("CHN,2019,coal,imports,-5,Mt"),
    )
    assert [line.split(":")[0].split("/")[-1] for line in message.splitlines()[1:-3]] == [
        *(f"data.csv, row {row}" for row in (2, 3, 4)),
        "2_data.csv, row 2",
    ]
    assert message.count("Next: ") == 2  # one for each entry
    message = desk.refusal(tidy(*(f"CHN,2019,fuel{row},imports,x{row},Mt" for row in range(900))))
    assert len(message.splitlines()) < 45
    assert "There are more faults" in message


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        (tidy(), "no rows to store"),
        ("a,b\ncat,dog\n", "no table of a known format"),
        ("a,b\n1,2\n", 'unknown label "a"'),
        ("region,year,fuel,flow,value\nCHN,2019,coal,imports,5", "nothing names the unit"),
        (tidy(f"{GOOD},6", header=f"{HEADER},value"), 'two columns are named "value"'),
        (tidy(f"{GOOD},gross", header=f"{HEADER},heat_bassis"), 'Did you mean "heat_basis"?'),
        (tidy(f"{GOOD},a", f"{GOOD},b", header=f"{HEADER},mine"), "add them up"),
        (tidy("CHN,2019,wood,imports,5,TJ,gross", header=f"{HEADER},heat_basis"), "Give net heat"),
        (tidy(f"{GOOD},2019-01-02", header=f"{HEADER},month"), "formatted as text"),
        (tidy("CHN,2019,coal,imports,1.234,Mt").replace(",", ";"), "could be 1234 or 1.234"),
        (tidy("CHN,2019,coal,exports,5,Mt", "CHN,2020,coal,exports,-5,Mt"), "mixed signs"),
        (tidy("World,2019,coal,imports,5,Mt"), "world totals (1 row)"),
        (SAVED["xlsx"][:900], "damaged"),
        (SAVED["parquet"][:900], "Parquet"),
        (zipped(a=CLEAN, b=CLEAN), "archive"),
        (pd.DataFrame().to_parquet(), "no table of a known format"),
        ("region,year,fuel,value,unit\nCHN,2019,coal,3,Mt", "nothing names the flow"),
        (tidy(f"{GOOD},../x", header=f"{HEADER},dataset"), "cannot be a name"),
        ("<html><table>", "web page"),
        (bytes(range(256)) * 9, "data.csv"),
        (tidy("IND,2005-06,coal,imports,5,Mt"), "fiscal year"),
        (tidy(f"{GOOD},3", header=f"{HEADER},multiplier"), 'unknown label "3"'),
        (tidy(f"{GOOD},1", header=f"{HEADER},Quarter"), "all four quarters"),
        (tidy(GOOD).replace("value", "value (thousands)"), "Say that in the unit alone"),
        (tidy(GOOD).replace("value", "value (kt)"), "Say that in the unit alone"),
        (
            "Unit: kt\nregion,year,fuel,flow,value\nCHN,2019,coal,imports,5\n"
            "Unit: TJ\nCHN,2019,natural_gas,imports,5\n",
            'the units "kt" and "TJ"',
        ),
        (tidy("CHN,2019,coal,stock_build,5,Mt", "CHN,2019,coal,stock_change,5,Mt"), "count twice"),
    ],
    ids=lambda each: each if isinstance(each, str) and len(each) < 30 else "",
)
def test_a_file_is_refused_with_its_cause(desk, content, cause):
    assert cause in desk.refusal(content)


def test_ambiguous_numbers_are_one_fault(desk):
    rows = (f'CHN,{year},coal,imports,"{year % 10},500",Mt' for year in (2011, 2012, 2013))
    refusal = desk.refusal(tidy(*rows))
    assert 'row 2 (also row 3, row 4): "1,500" could be' in refusal
    assert refusal.count("--decimal point") == 1


@pytest.mark.parametrize(("mark", "value"), [("point", 1234), ("comma", 1.234)])
def test_the_decimal_mark_can_be_stated(desk, mark, value):
    desk.add(tidy('CHN,2019,coal,imports,"1,234",Mt'), decimal=mark)
    assert desk.stored("value") == [(value,)]


@pytest.mark.parametrize(
    "header", ["region,year,fuel,flow,Value (kt)", "单位：千吨\n地区,年份,燃料,流向,数值"]
)
def test_the_unit_may_be_in_the_header_or_the_title(desk, header):
    desk.add(tidy("CHN,2019,coal,imports,5", header=header))
    assert desk.stored("value unit") == [(5, "kt")]


@pytest.mark.parametrize(("note", "encoding"), [("Сула Незуни", "cp1251"), ("Größe", "cp1252")])
def test_a_note_in_a_windows_code_page(desk, note, encoding):
    desk.add(tidy(f"{GOOD},{note}", header=f"{HEADER},note").encode(encoding))
    assert desk.stored("note") == [(note,)]


@pytest.mark.parametrize("note", ["* revised", "Source: customs", "(a)"])
def test_a_row_of_figures_that_starts_like_a_footnote_is_kept(desk, note):
    rows = [",CHN,2019,coal,production,9,Mt", f"{note},CHN,2019,coal,imports,5,Mt"]
    rows += ["#,CHN,2019,coal,exports,1,Mt", "Source: NBS, 2019, table 3, page 4, row 5"]
    desk.add(tidy(*rows, header=f"note,{HEADER}"))
    assert desk.stored("flow value") == [("imports", 5), ("production", 9)]


def test_no_row_or_title_of_statistics_is_the_header_of_another_format(desk):
    desk.add(tidy("CHN,2019,coal,production,C,Mt"))
    assert desk.stored("flow notation") == [("production", "C")]
    header, row = (
        ["地区", "年份", "燃料", "流向", "数值", "单位"],
        ["中国", 2019, "原煤", "产量", 5, "万吨"],
    )
    desk.add(workbook(a=[[None, "能源平衡表"], [], [None, *header], [None, *row]]), replace=True)
    assert desk.stored("fuel value") == [("raw_coal", 5)]


def test_a_sheet_of_explanations_is_passed_over(desk):
    about = [["Column", "Description", "Unit"], ["value", "The figure", "As given"]]
    summary = desk.add(workbook(about=about, data=[HEADER.split(","), GOOD.split(",")]))
    assert "sheet about has no header that is known" in summary
    assert desk.stored("flow") == [("production",)]


@pytest.mark.parametrize("header", ["basis", "NCV/GCV"])
def test_gross_heat_under_another_header(desk, header):
    desk.add(tidy("CHN,2019,natural_gas,imports,5,TJ,GCV", header=f"{HEADER},{header}"))
    assert desk.stored("heat_basis") == [("gross",)]


def test_a_table_of_one_column(desk):
    desk.add("inventory\nchina_ndrc\n")
    assert desk.stored("inventory", "simulations") == [("china_ndrc",)]


def test_a_parent_region_may_be_any_iso_subdivision(desk):
    desk.add("region,region_name,parent_region\nAUSTIN,Austin,US-TX\n")
    assert desk.stored("region parent_region", "regions") == [("AUSTIN", "US-TX"), ("US-TX", "USA")]


def test_a_name_alone_is_a_row_where_nothing_else_is_required(desk):
    rows = ("china_rank_mix,,", "china_ndrc,CHN,2005", "These two are wanted,,")
    desk.add(tidy(*rows, header="inventory,region,base_year"))
    assert desk.stored("inventory", "simulations") == [("china_ndrc",), ("china_rank_mix",)]


def test_rows_left_out_are_counted(desk):
    summary = desk.add(
        tidy(
            GOOD,
            "CHN,2019,Electricity,production,x,TWh(e)",
            "World,2019,coal,production,9,Mt",
            "EU-27,2019,coal,imports,9,Mt",
            "OECD,2019,coal,imports,9,Mt",
        )
    )
    assert desk.stored("region fuel") == [("CHN", "coal")]
    for line in (
        "1 row: electricity and heat",
        "1 row: world totals",
        "2 rows: groups of countries",
    ):
        assert f"Left out {line}" in summary


def test_codes_stay_text_and_a_late_key_is_kept(desk):
    codes = ["004", "0100", "1.10", "4", "100", "1.1", *(f"{n:05}" for n in range(30_000))]
    rows = [f"NO,2019,coal,consumption,1,t,{code}" for code in codes]
    desk.add(tidy(*rows, 'NA,2019,coal,imports,"NO, NA",t,', header=f"{HEADER},sector"))
    stored = desk.stored("region sector notation")
    assert stored == sorted(
        [("NAM", None, "NO,NA"), *(("NOR", code, None) for code in codes)], key=repr
    )


def test_months_and_growth(desk):
    desk.add(
        tidy(
            "CHN,2018,cement,production,10,Mt,1-2",
            "CHN,2018,cement,production,7,Mt,3",
            "CHN,2018,cement,production,80,Mt,Jan-Oct",
            "CHN,2018,cement,production,-2.6,% on previous year,1-10",
            "CHN,2018,cement,production,99,Mt,",
            header=f"{HEADER},month",
        )
    )
    assert set(desk.stored("first_month last_month value")) == {
        (1, 2, 10),
        (3, 3, 7),
        (1, 10, 80),
        (1, 10, -2.6),
        (None, None, 99),
    }


@pytest.mark.parametrize(
    ("limit", "size", "content"),
    [
        ("FILE_BYTES", 100, CLEAN),
        ("UNPACKED_BYTES", 5000, SAVED["xlsx"]),
        ("UNPACKED_BYTES", 100, SAVED["gzip"]),
        ("ROWS", 3, CLEAN),
        ("ROWS", 3, SAVED["parquet"]),
        ("ROWS", 3, SAVED["years across"]),
        ("CELLS", 20, SAVED["xlsx"]),
    ],
    ids=lambda each: each if each in vars(limits) else "",
)
def test_limits(desk, monkeypatch, limit, size, content):
    monkeypatch.setattr(limits, limit, size)
    assert f"beyond the limit of {size:,}" in desk.refusal(content)
