"""Tables that no bundled layout foresees: read right, or refused with the way forward."""

import csv
import io
import random
import shlex
from collections import defaultdict

import pytest
from adding_support import crf, workbook

from carbonbook import Book
from carbonbook.cli import new_parser
from carbonbook.commands import reading_options
from carbonbook.sheets import limits

FIGURES = "region year fuel flow sector value unit"
POLAND = {"region": "POL", "year": 2020, "unit": "kt"}

# One balance, and the labels by which each of its names may be printed.
LABELS = {
    "region": {"POL": ["Poland", "POL", "波兰"], "CZE": ["Czechia", "CZE", "捷克"]},
    "year": {2019: ["2019", "2019", "2019年"], 2020: ["2020", "2020", "2020年"]},
    "fuel": {
        "lignite": ["Lignite", "lignite", "褐煤"],
        "gas_diesel_oil": ["Diesel", "gas_diesel_oil", "柴油"],
        "natural_gas": ["Natural gas", "natural_gas", "天然气"],
    },
    "flow": {
        "production": ["Production", "production", "产量"],
        "imports": ["Imports", "imports", "进口量"],
        "exports": ["Exports", "exports", "出口量"],
    },
}
UNITS = {"lignite": "kt", "gas_diesel_oil": "kt", "natural_gas": "TJ"}


def balance(rng):
    """Some of the figures look like years."""
    return [
        {"region": region, "year": year, "fuel": fuel, "flow": flow}
        | {"value": rng.choice([rng.randint(1, 9999) / 4, rng.randint(1900, 2030)])}
        for region in LABELS["region"]
        for year in LABELS["year"]
        for fuel in LABELS["fuel"]
        for flow in LABELS["flow"]
    ]


def arranged(figures, rng):
    """A workbook with each name at random in the rows, the header, a title or the sheet's name."""
    language = rng.randrange(3)
    names = rng.sample(list(LABELS), 4)
    per_sheet = names[: rng.choice([0, 1, 2])]
    across = names[len(per_sheet) : rng.randint(len(per_sheet) + 1, 3)]
    down = [name for name in names if name not in per_sheet + across]

    def labels(figure, which):
        unit = {"fuel": f" ({UNITS[figure['fuel']]})"}
        return tuple(LABELS[name][figure[name]][language] + unit.get(name, "") for name in which)

    tables = defaultdict(lambda: defaultdict(dict))
    for figure in figures:
        tables[labels(figure, per_sheet)][labels(figure, down)][labels(figure, across)] = figure[
            "value"
        ]
    is_compound, is_titled, has_corner = (rng.random() < 0.5 for _ in range(3))
    margin, sheets = [None] * rng.randrange(3), {}
    for number, (title, table) in enumerate(tables.items()):
        columns = sorted(next(iter(table.values())))
        header = (
            [[" ".join(each) for each in columns]]
            if is_compound
            else list(zip(*columns, strict=True))
        )
        corner = [name.title() if has_corner else None for name in down]
        rows = [["Made-up energy statistics"], *([each] for each in title if is_titled), []]
        rows += [[None] * len(down) + list(row) for row in header[:-1]] + [
            corner + list(header[-1])
        ]
        rows += [
            [*key, *map(table[key].get, columns)] for key in rng.sample(list(table), len(table))
        ]
        name = f"Sheet{number}" if is_titled or not title else " ".join(title)
        sheets[name] = [margin + row for row in [*rows, [], ["Source: made up, 2031"]]]
    return workbook(**sheets)


@pytest.mark.parametrize("seed", range(12))
def test_one_balance_in_any_arrangement(desk, seed):
    rng = random.Random(seed)
    figures = balance(rng)
    desk.add(arranged(figures, rng))
    expected = [(*figure.values(), UNITS[figure["fuel"]]) for figure in figures]
    assert set(desk.stored("region year fuel flow value unit")) == set(expected)


def test_growth_and_shares_beside_the_figures_are_left_out(desk):
    summary = desk.add(
        "Natural gas: consumption*\n,,,Growth rate per annum,,Share\n"
        "Exajoules,2022,2023,2023,2013-23,2023\nCanada,4,5,0.2,0.1,0.3\nTotal Europe,9,9,0,0,1\n"
    )
    assert desk.stored("region year value unit") == [("CAN", 2022, 4, "EJ"), ("CAN", 2023, 5, "EJ")]
    assert "groups of countries" in summary


def test_months_across(desk):
    desk.add("Diesel imports of Japan (kl)\nYear,Jan,Feb,Mar\n2020,10,11,12\n")
    assert desk.stored("last_month value") == [(1, 10), (2, 11), (3, 12)]


def test_a_sector_takes_its_flow_from_the_heading_above(desk):
    rows = "Transformation,-7|Coke ovens,-7|Energy industry own use,2|Coke ovens,2|Industry,3"
    desk.add("Item,Coal\n" + rows.replace("|", "\n"), **POLAND)
    assert {(flow[:8], sector) for flow, sector in desk.stored("flow sector") if sector} == {
        ("transfor", "coking"),
        ("own_use", "coking"),
        ("final_co", "industry"),
    }


@pytest.mark.parametrize(
    "text",
    [
        ",2020\nCoal,\nImports,1\nNatural gas,\nUnit: TJ,\nImports,2\n",
        "Coal,2020\nImports,1\n\nNatural gas (TJ),2020\nImports,2\n",
        "Fuel,Flow,2020\nCoal,Exports,0\n,Imports,1\nGas (TJ),Imports,2\n",
    ],
)
def test_headings_and_blocks(desk, text):
    desk.add("Poland\nUnit: kt\n" + text)
    assert {row for row in desk.stored("fuel flow value unit") if row[2]} == {
        ("coal", "imports", 1, "kt"),
        ("natural_gas", "imports", 2, "TJ"),
    }


@pytest.mark.parametrize(
    ("title", "stored"),
    [
        ("Coal production in Poland in 2020 (thousand tonnes)", ("kt", None)),
        ("POLAND AND ITS COAL PRODUCTION 2020. Mt", ("Mt", None)),
        ("Poland: coal production, 2020 - 10³ toe", ("ktoe", None)),
        ("Poland 2020: coal production in ktoe (gross calorific values)", ("ktoe", "gross")),
        ("2020年波兰煤炭产量（万吨标准煤）", ("10^4 tce", None)),
    ],
)
def test_a_title_gives_what_the_table_lacks(desk, title, stored):
    assert "from a title" in desk.add(f"{title}\nSector,Value\nTotal,5\n")
    assert desk.stored("region year fuel flow unit heat_basis") == [
        ("POL", 2020, "coal", "production", *stored)
    ]


TABLE = "Country,2020\nPoland,5\n"
REFUSED = {
    f"Coal use in 100 tonnes\n{TABLE}": 'stands with "100"',
    f"Coal use in thousand barrels of oil equivalent\n{TABLE}": 'stands with "equivalent"',
    f"Coal use in tonnes per day\n{TABLE}": 'stands with "per"',
    f"Coal use per capita (t)\n{TABLE}": "as its title says",
    f"Use of coal and other solids (kt)\n{TABLE}": "nothing names the fuel",
    f"Coal imports and exports (kt)\n{TABLE}": "imports or exports. Say which with --flow",
    f"Emissions (kt CO2e)\n{TABLE}": "greenhouse gases other than CO2",
    "Country,Year,Emissions (kt)\nPoland,2020,5\n": "could be CO2 or carbon",
    "Coal use (kt)\nCountry,2005-06\nIndia,1\n": "fiscal year",
    "Use (kt) in Poland\nYear,Coal,Oil,Other\n2020,1,2,3\n": 'unknown fuel "Other".\n',
    "Use (kt) in Poland\nFuel,2019,,Fuel,2020\nCoal,1,,Oil,3\nOil,2,,Coal,4\n": "another table",
    "Poland 2020 (kt)\n,Coal,Peat\nImports,1,2\n,Oil,Coke\nExports,3,4\n": "among its figures",
    "Poland 2020 (kt)\n,Coal,Peat\nImports,1,2\n,3,4\n": "these figures have no flow",
    "Poland 2020 (kt)\n,Coal,Peat\nImports,1,two\n": '"two" is not a number',
    "Poland (TJ) use\nYear,Coal,Gas,Total\n2018,1,50,99\n2019,1,50,99\n2020,1,50,99\n": "own total",
    "Poland 2020 (kt)\n,Coal,Peat,Coke\nImports,9,9,9\nTotal supply,1,1,1\n": "shifted",
    "Poland 2020 (Mt CO2)\n,Coal,Oil\nConsumption,9,9\nExports,1,1\n": "the CO2 of exports",
}


@pytest.mark.parametrize("text", REFUSED, ids=range(len(REFUSED)))
def test_what_could_be_misread_is_refused(desk, text):
    assert REFUSED[text] in desk.refusal(text)


@pytest.mark.parametrize(
    "text",
    [
        "Coal use (kt)\nCountry,2020\nPoland,5\n",
        "Coal use (kt) in Poland\nSector,2020\nIndustry,5\n",
        "region,year,fuel,flow,value,unit\nPOL,2020,coal,imports,5,kt\n",
    ],
)
@pytest.mark.parametrize("option", [{"region": "DEU"}, {"year": 2019}, {"unit": "Mt"}])
def test_an_option_may_not_contradict_the_file(desk, text, option):
    assert "contradicts" in desk.refusal(text, **option)


def test_emissions_are_not_summed_over_a_gap_and_are_held_to_their_total(desk):
    text = "CO2 emissions from fuel consumption in Poland (Mt)\n,2019,2020\n"
    text += "Coal,90,\nOil,50,40\nNatural gas,9,8\n"
    assert "so is any sum with it, as in 2020" in desk.add(text)
    stored = desk.stored("component year value", "published_emissions")
    assert [row for row in stored if row[0] == "total"] == [("total", 2019, 149)]
    assert "149 against 190" in desk.add(text + "Total,190,128\n", replace=True)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("Fuel;2019;2020\nCoal;1.234;2.345\nDiesel;3.456;4", "--decimal point"),
        ("Fuel,2019,2020\nCoal,1,2\nOther,3,4", 'unknown fuel "Other"'),
        ("Fuel,2015-19,2020\nCoal,1,2", '"2015-19" is no calendar year'),
    ],
)
def test_a_refusal_names_its_cause_once(desk, table, cause):
    assert desk.refusal(f"Consumption in Poland (kt)\n{table}\n").count(cause) == 1


def test_what_may_count_twice_or_stand_apart_is_said(desk):
    text = "Consumption in Poland (kt)\n,2019,2020\nNGL,9,8\nLPG,3,4\n"
    assert "not to hold what is made into LPG" in desk.add(text)
    row = ("Lignite", "TJ", 5, 0, 0, 0, 0, 1, "NCV", 27, "NO", 1, 1)
    assert "--dataset NAME" in desk.add(crf(row), crf(row, year=2021), name="crf.xlsx")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "In thousands\nregion,year,fuel,flow,value,unit\nPOL,2020,coal,imports,5,t\n",
            "multiples",
        ),
        ("2-1 太原市煤炭平衡表\n单位：万吨\n项目,2019\n生产量,3\n", "town or county"),
        ("freq,siec,partner,unit,geo\\TIME_PERIOD\t2022\nA,G3000,RU,TJ_GCV,DE\t1\n", "SDMX-CSV"),
    ],
)
def test_a_known_format_that_holds_something_else(desk, text, cause):
    assert cause in desk.refusal(text)


def test_the_world_banks_later_series(desk):
    desk.add(
        "Country Name,Country Code,Indicator Name,Indicator Code,2019\n"
        "Peru,PER,Carbon dioxide (CO2) emissions (Mt CO2e),EN.GHG.CO2.MT.CE.AR5,12\n"
    )
    assert desk.stored("region value unit", "published_emissions") == [("PER", 12, "Mt CO2")]
    assert desk.stored("total_covers", "comparators") == [("fuels+processes",)]


def test_options_complete_a_tidy_table(desk):
    desk.add("fuel,flow,value,note\ncoal,imports,5,made up\n", **POLAND)
    assert desk.stored("region year unit note") == [("POL", 2020, "kt", "made up")]


def test_a_refusal_ends_in_a_command_that_works(desk):
    message = desk.refusal(workbook(use=[["Fuel", "Imports"], ["Coal", 5]]))
    assert "Understood: fuels in column A; flows in row 1; figures in column B" in message
    command = message.split("Next: `carbonbook ")[1].split("`")[0]
    for name, text in POLAND.items():
        command = command.replace(name.upper(), str(text))
    arguments = new_parser().parse_args(shlex.split(command))
    Book(desk.folder).add(arguments.files, **reading_options(arguments))
    assert desk.stored(FIGURES) == [("POL", 2020, "coal", "imports", None, 5, "kt")]


def test_emissions_by_sector_and_fuel_count_once(desk):
    desk.add(
        "CO2 emissions in Poland in 2020 (Mt)\n,Lignite,Hard coal,Diesel\n"
        "Industry,1,2,3\nTransport,0,0,10\nRoad,0,0,9\nInternational aviation bunkers,0,0,7\n"
    )
    assert set(desk.stored("component value unit", "published_emissions")) >= {
        ("coal", 3, "Mt CO2"),
        ("oil", 13, "Mt CO2"),
        ("bunkers", 7, "Mt CO2"),
        ("total", 16, "Mt CO2"),
    }


def test_only_the_named_sheets_are_read(desk):
    table = [["Coal use (kt)"], ["Country", 2020], ["Poland", 5]]
    content = workbook(good=table, scratch=[["Coal use (kt)"], ["Country", 2020], ["Polnad", 6]])
    assert "--sheet good" in desk.refusal(content)
    assert '"good", "scratch"' in desk.refusal(content, sheet=("god",))
    desk.add(content, sheet=("Good",))
    assert desk.stored("value sheet") == [(5, "good")]


def test_limits_of_columns_and_sheets(desk, monkeypatch):
    stream = io.StringIO()
    csv.writer(stream).writerows([range(200_000)] * 3)
    assert "200,000 columns are beyond the limit" in desk.refusal(stream.getvalue())
    monkeypatch.setattr(limits, "SHEETS", 1)
    assert "2 sheets are beyond the limit" in desk.refusal(workbook(a=[[1]], b=[[1]]))
