"""Encodings, files that were cut short, and names of many files."""

import gzip
import tracemalloc

import pytest
from adding_support import HEADER, tidy

from carbonbook import Book, CarbonbookError
from carbonbook.sheets import limits

GOOD = "POL,2019,lignite,production,5,Mt"
BALANCE = "Poland 2020 (kt)\n,Lignite,Crude oil,Diesel\nProduction,9000,950,1\nImports,50,25000,70"


@pytest.mark.parametrize(
    ("note", "encoding"),
    [
        ("Węgiel kamienny, zużycie własne i straty według źródła", "cp1250"),
        ("석탄 생산량과 수입량 통계", "cp949"),
        ("Данные за год по добыче угля", "cp1251"),
        ("Données de l'année, révisées à Besançon", "cp1252"),
        ("原煤生产量，数据来源于统计年鉴", "gb18030"),
    ],
)
def test_the_encoding_is_detected_and_said(desk, note, encoding):
    said = desk.add(tidy(f'{GOOD},"{note}"', header=f"{HEADER},note").encode(encoding))
    assert desk.stored("note") == [(note,)]
    assert "was read as" in said


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_utf8_is_seen_however_late_its_first_accent_comes(desk, encoding):
    text = tidy(*[GOOD] * 7000, GOOD.replace("POL", "Côte d'Ivoire"))
    assert "was read as" not in desk.add(text.encode(encoding))
    assert desk.stored("region") == [("CIV",), ("POL",)]


def test_an_encoding_that_was_given_is_used(desk):
    content = tidy("Côte d'Ivoire,2019,natural_gas,exports,7,10^8 m³").encode("cp1252")
    said = desk.refusal(content, encoding="cp1250")
    assert "was read as cp1250. --encoding changes that" in said
    assert "row 2: the text is not valid utf-8" in desk.refusal(content, encoding="utf-8")
    desk.add(content, encoding="cp1252")
    assert desk.stored("region unit") == [("CIV", "10^8 m3")]


@pytest.mark.parametrize(
    "text",
    [
        *(BALANCE[:-cut] for cut in (3, 5, 8, 9, 11)),
        *(tidy(GOOD, GOOD.replace("2019", "2020"))[:-cut] for cut in (4, 9, 20, 26, 31)),
    ],
)
def test_a_file_that_ends_in_the_middle_of_a_row(desk, text):
    assert "ends in the middle of this row" in desk.refusal(text)


@pytest.mark.parametrize(
    "ending", ["", "\nSource: made up, by us", "\nMade up", "\nExports,1\nNon-energy use,0,0"]
)
def test_a_whole_file_needs_no_last_line_break(desk, ending):
    assert "Added" in desk.add(BALANCE + ending)


def test_a_gzip_past_the_limit_is_refused_without_being_held(desk, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 50_000_000)
    path = desk.write(gzip.compress(bytes(1_000_000)) * 51)
    desk.add(tidy(GOOD), name="loads the bundled names.csv")
    tracemalloc.start()
    assert "unpacked bytes are beyond the limit" in desk.refusal(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10_000_000


def test_a_star_in_a_name_needs_no_shell(desk):
    for name, year in {"POL[a]-1": 2018, "POL[a]-2": 2019, "DEU-1": 2020}.items():
        desk.write(tidy(GOOD.replace("2019", str(year))), f"{name}.csv")
    Book(desk.folder).add("POL[a]-*.csv", dataset="data")
    assert desk.stored("year") == [(2018,), (2019,)]
    with pytest.raises(CarbonbookError, match=r"FRA-\*.csv: no such file"):
        Book(desk.folder).add("FRA-*.csv")


def test_spaces_after_the_last_line_break_are_no_cut_row(desk):
    desk.add("region,year,fuel,flow,value,unit\nPOL,2020,peat,imports,1,kt\n    ")
    assert desk.stored("value") == [(1,)]
