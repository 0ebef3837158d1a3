"""Text that governs a figure is understood, refused, doubted or listed, and never passed over."""

import csv
import io
import random
import shlex

import pytest
from adding_support import HEADER, tidy

from carbonbook import Book, CarbonbookError
from carbonbook.cli import new_parser
from carbonbook.commands import reading_options

TITLE = "Fuel consumption in Poland (kt)"
TABLES = {
    "years across": [[TITLE], ["Fuel", 2019, 2020], ["Lignite", 50, 60], ["Diesel", 7, 8]],
    "balance": [
        ["Poland 2020 (kt)"],
        ["", "Lignite", "Diesel"],
        ["Imports", 50, 60],
        ["Exports", 7, 8],
    ],
    "long": [
        [TITLE],
        ["Year", "Product", "Value"],
        [2020, "Lignite", 60],
        [2020, "Diesel", 8],
    ],
    "tidy": [
        ["Statistics"],
        HEADER.split(","),
        ["POL", 2020, "lignite", "imports", 60, "kt"],
        ["POL", 2020, "diesel", "imports", 8, "kt"],
    ],
}
GOVERNING = ("among", "beside", "left", "marked", "label")
PLACES = ("above", "title", "below", "under the header", *GOVERNING)


def planted(table, place, text, chance):
    rows = [list(row) for row in table]
    row = rows[chance.randint(2, 3)]
    label = next(at for at, cell in enumerate(row) if isinstance(cell, str) and cell != "POL")
    if place in ("above", "under the header", "among", "below"):
        rows.insert({"above": 0, "under the header": 2, "among": 3, "below": 4}[place], [text])
    elif place == "title":
        words = rows[0][0].split()
        words.insert(chance.randint(0, len(words)), text)
        rows[0] = [" ".join(words)]
    elif place == "label":
        row[label] += f" {text}"
    elif place == "marked":
        mark = chance.choice(["*", "**", "1)", "(a)", "[2]"])
        row[label] += f" {mark}"
        rows.append([f"{mark} {text}"])
    else:
        for each in rows[1:]:
            cell = text if each is row else chance.choice(["", "Qqq"]) if each is rows[1] else ""
            each.insert(0 if place == "left" else len(each), cell)
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    return stream.getvalue()


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("shape", TABLES)
def test_unknown_text_is_never_passed_over(desk, shape, place):
    chance = random.Random(f"{shape} {place}")
    words = ["".join(chance.choices("bcfgkqvwxz", k=6)) for _ in range(chance.randint(1, 3))]
    text = " ".join(words).capitalize()
    try:
        said = desk.add(planted(TABLES[shape], place, text, chance))
    except CarbonbookError as refusal:
        assert any(word in str(refusal).lower() for word in words) or "more cells" in str(refusal)
        return
    assert words[0] in said.lower()
    if place in GOVERNING:
        assert any(text in str(doubt) for [doubt] in desk.stored("doubt"))


def doubted(desk):
    return {(fuel, year) for fuel, year, doubt in desk.stored("fuel year doubt") if doubt}


@pytest.mark.parametrize(
    ("table", "figures"),
    [
        ("Fuel,2019,2020\nPeat,1,2\nZzz,,\nLignite,3,4", {("lignite", 2019), ("lignite", 2020)}),
        ("Fuel,2019,2020*\nPeat,1,2\n* Zzz", {("peat", 2020)}),
        ("Fuel,2019,2020*\nPeat,1,2\n* Provisional", set()),
        ("Fuel,2019,2020\nPeat,1,2\nNote: 2020 is January to June", {("peat", 2020)}),
        ("Fuel,2019,2020\nPeat,1,2\nNote: totals may not add up", set()),
        ("Fuel,2019,2020 (previsión)\nPeat,1,2", {("peat", 2020)}),
        ("Fuel,2019,2020\nPeat,1,2\nFigures for 2020 cover nine months", {("peat", 2020)}),
        ("Year,Semester,Fuel,Value\n2020,1,Peat,2", {("peat", 2020)}),
        (
            "Fuel,2019,2020\nPeat,1,2\n,Zzz yyy,\nLignite,3,4",
            {("lignite", 2019), ("lignite", 2020)},
        ),
        ("Fuel,2019,2190\nPeat,1,2", {("peat", 2190)}),
        ("Year,Status,Peat\n2019,final,1\n2020,forecast,2", {("peat", 2020)}),
        ("Fuel,2019,2020\nPeat,9,0\nLignite,3,4", {("peat", 2020)}),
        ("Fuel,2019,2020\nPeat,1,0\nLignite,300,400", set()),
        ("Fuel,2019\nPeat,1\n\nTable 2. Zzz\nFuel,2019\nLignite,3", {("lignite", 2019)}),
    ],
)
def test_a_doubt_is_of_the_figures_that_its_text_governs(desk, table, figures):
    desk.add(f"{TITLE}\n{table}\n")
    assert doubted(desk) == figures


@pytest.mark.parametrize(
    "text",
    [
        f"{TITLE}\nFuel,2020\nPeat,1\nZzz yyy,\nLignite,3\n",
        f"{TITLE}\nFuel,2020*\nPeat,1\n* Zzz yyy\n",
        f"{TITLE}\nFuel,Zzz,2020\nPeat,Yyy,1\n",
        "Fuel consumption in Poland, excluding Zzz (kt)\nFuel,2020\nPeat,1\n",
        tidy("POL,2020,peat,imports,1,kt,Yyy", header=f"{HEADER},Zzz"),
        tidy("POL,2020,peat,imports,1,kt", "* Zzz yyy"),
    ],
)
def test_the_option_that_a_doubt_names_settles_it(desk, text):
    option = desk.add(text).split("If it changes nothing, give ")[1].splitlines()[0].rstrip(".")
    assert doubted(desk)
    desk.add(text, map=(shlex.split(option)[1],), replace=True)
    assert not doubted(desk)


@pytest.mark.parametrize(
    ("title", "cause"),
    [
        ("Consumption in Poland (zzz tonnes)", 'stands with "zzz"'),
        ("Consumption in Poland (t ZZE)", 'stands with "ZZE"'),
        ("Consumption in Poland (tonnes, zzz)", 'stands with "zzz"'),
        ("Consumption in Poland in kt/zzz", 'stands with "zzz"'),
        ("Consumption in Outer Poland (kt)", 'stands with "Outer"'),
        ("Consumption in Poland (t)\nThousands", "multiples"),
        ("Consumption in East Africa (kt)", "groups of countries"),
        ("Consumo mensual de Chile (kt)", "part of a year"),
        ("Coal exports to Japan (kt)", "one partner"),
    ],
)
def test_half_a_match_is_no_match(desk, title, cause):
    assert cause in desk.refusal(f"{title}\nFuel,2020\nPeat,1\n")


def test_an_edition_gives_no_year(desk):
    assert "edition" in desk.refusal(f"{TITLE}, Yearbook 2023\nSector,Peat\nIndustry,1\n")


@pytest.mark.parametrize(
    ("text", "filled"),
    [
        (f"{TITLE}\nFuel,2020\nZzz's,1\n", {"MEANING": "peat"}),
        (f"{TITLE}\nPlant,Fuel,2020\nAaa,Peat,1\nBbb,Peat,2\n", {}),
        (f"{TITLE}\nFuel,2020\nPeat,1\nPeat,2\n", {"MEANING": "lignite"}),
        (f"{TITLE}\nFuel,2019,2020\nPeat,1,zzz\n", {}),
        (f"{TITLE}\nFuel,2019,,Fuel,2020\nPeat,1,,Coal,3\nCoal,2,,Peat,4\n", {}),
        (f"{TITLE}\nFuel;2020\nPeat;1.234\n", {"MARK": "point"}),
        ("Poland 2020 (kt)\n,Peat\nImports,5\nStock change,1\n", {"SIGN": "build"}),
        ("Poland 2020 (kt)\n,Peat,Coal\nImports,5,-1\n", {"NUMBER": "1"}),
        (tidy("POL,2020,zzz,imports,1,kt"), {"MEANING": "peat"}),
        (tidy("POL,2020,peat,imports,1,kt", "POL,2020,peat,imports,2,kt"), {}),
        ("Use and prices in Poland (kt)\nFuel,2020\nPeat,1\n", {"MEANING": "ignore"}),
        ("Poland 2020 (kt)\n,Coal,Peat,Coke\nImports,9,9,9\nTotal supply,1,1,1\n", {}),
        ("Poland (TJ) use\nYear,Coal,Gas,Total\n2018,1,50,99\n2019,1,50,99\n2020,1,50,99\n", {}),
        (tidy("Zzz,2020,peat,imports,1,kt"), {"MEANING": "Poland"}),
        (tidy("POL,2020,peat,stock_change,1,kt"), {"SIGN": "draw"}),
        (tidy(*(f"POL,2020,peat,imports,1,kt,{x}" for x in "AB"), header=f"{HEADER},Port"), {}),
    ],
)
def test_a_refusal_ends_with_a_line_that_gets_further(desk, text, filled):
    command = desk.refusal(text).splitlines()[-2].split("Next: `carbonbook ")[1].rstrip("`")
    for placeholder, words in filled.items():
        command = command.replace(placeholder, words)
    arguments = new_parser().parse_args(shlex.split(command))
    Book(desk.folder).add(arguments.files, **reading_options(arguments))
    assert desk.stored("value")
