"""Other gases, key categories and findings on publishers' own files, which are read in place.

The expected figures are the parties' printed ones, IPCC's worked example, and Tier 1 totals that
were worked out apart from carbonbook.
"""

import re
from functools import cache

import openpyxl
import pandas as pd
import pytest
from adding_support import workbook
from python_calamine import CalamineWorkbook
from shared_builds import in_ghg_build
from support import SAMPLES, manual, without_trials

from carbonbook import Book

pytestmark = pytest.mark.usefixtures("samples")

# kt of CH4, of N2O and of CO2 from biomass.
MATRICES = {
    "DE": (169.089, 15.495, 93_533),
    "UK": (79.145, 9.387, 49_000),
    "PL": (172.248, 7.674, 43_485),
    "EE": (6.602, 0.402, 4634),
    "SI": (6.482, 0.483, 2629),
}
PARTIES = {"aus": "submissions/AUS*", "mlt": "submissions/MLT*", "gbr": "unfccc/GBR*"}
PARTIES |= {"svn": "unfccc/SVN*"}
# kt of CO2, CH4 and N2O in 1.A, as each workbook prints them.
PRINTED = {
    ("aus", 1990): (251_680, 131.65, 6.4472),
    ("mlt", 2022): (1767.7, 0.090976, 0.025443),
    ("gbr", 2021): (323_071, 49.69, 7.495),
    ("ita", 1990): (405_147, 99.32, 15.413),
    ("ita", 2019): (322_130, 116.75, 15.099),
}
USE, FIRST = "Table1.A(a)s4", "Table1.A(a)s1"
# Each is planted in a copy of Italy's workbook of 2019, under a year of its own: the edits, and the
# findings as kind, category, sheet and cell.
PLANTED = {
    1951: (
        {(USE, "H20"): (1, 225), (USE, "H34"): (1, -225)},
        {("does_not_add_up", "1.A.4.a", USE, "H20"), ("does_not_add_up", "1.A.4.b", USE, "H34")},
    ),
    1953: ({("Table1", "C11"): (1, 1000)}, {("does_not_add_up", "1.A", "Table1", "C11")}),
    1955: ({(FIRST, "E27"): (10, 0)}, {("does_not_add_up", "1.A.1.a", FIRST, "E27")}),
    1957: ({(FIRST, "F26"): (10, 0)}, {("does_not_add_up", "1.A.1.a", FIRST, "F26")}),
    1959: ({(FIRST, "H31"): (1, 500)}, {("does_not_add_up", "1.A.1.b", FIRST, "H31")}),
    1961: ({("Table1.D", "C11"): (10, 0)}, {("bunkers_differ", "1.D.1.a", "Table1.A(b)", "I16")}),
    1963: ({(FIRST, "H27"): (1, 0.004)}, set()),
}


@cache
def italy(sheet):
    [path] = SAMPLES.glob("unfccc/ITA*-2019-*")
    return CalamineWorkbook.from_path(path).get_sheet_by_name(sheet).to_python(False)


def planted(year, edits):
    names = ["Table1", "Table1.D", *(f"Table1.A({x})" for x in "bcd")]
    names += [f"Table1.A(a)s{number}" for number in range(1, 5)]
    sheets = {name: [list(row) for row in italy(name)] for name in names}
    for (sheet, cell), (times, plus) in edits.items():
        row, column = openpyxl.utils.cell.coordinate_to_tuple(cell)
        sheets[sheet][row - 1][column - 1] = sheets[sheet][row - 1][column - 1] * times + plus
    sheets["Table1.A(b)"][0] = [f"Inventory {year}"]
    return workbook(**sheets)


def finland():
    path = SAMPLES.parent / "figures/energy_chapter/ipcc2006_finland_uncertainty_example.csv"
    kept = ["category", "name", "gas", "unit", "activity_uncertainty_pct", "factor_uncertainty_pct"]
    rows = pd.read_csv(path).rename(columns={"base_year": "1990", "year_t": "2003"})
    return rows.melt(kept, ["1990", "2003"], "year").assign(region="FIN")


def italys_other_sectors():
    """The rows of Summary 2 outside fuel combustion and land use, as deep as Table 7 has them."""
    deeper = {"1.B", "1.B.2", "2.A", "2.B", "2.C", "2.F", "3.D"}
    sources = {"1.B": "Table1", "2": "Table2(I)", "3": "Table3", "5": "Table5"}
    rows = []
    for prefix, sheet in sources.items():
        table = [[cell for cell in row[1:]] for row in italy(sheet)]
        header = next(row for row in table if "CO2" in row)
        for row in table:
            code = re.match(r"\d(\.[A-Z](\.\d+(\.[a-z])?)?)?(?=\.)", str(row[0]))
            if not code or not code[0].startswith(prefix) or code[0] in deeper:
                continue
            if code[0].count(".") == 1 or code[0].rpartition(".")[0] in deeper:
                for name, value in zip(header, row, strict=True):
                    gas = re.match(r"CO2|CH4|N2O|SF6|NF3|HFCs|PFCs|Unspecified mix", str(name))
                    if gas and isinstance(value, float):
                        unit = "kt CO2e" if gas[0][0] in "HPU" else "kt"
                        rows.append(("ITA", 2019, code[0], gas[0], value, unit))
    frame = pd.DataFrame(rows, columns=["region", "year", "category", "gas", "value", "unit"])
    return frame


@in_ghg_build
@without_trials()
def chapter(desk):
    if not SAMPLES:
        return
    book = Book(desk.folder)
    for code in MATRICES:
        files = SAMPLES.glob(f"eurostat/{code}_*.csv")
        book.add(files, dataset=f"m_{code}", region=code, year=2019, unit="TJ")
    for name, pattern in PARTIES.items():
        book.add(SAMPLES.glob(pattern), dataset=name)
    book.add(SAMPLES.glob("unfccc/ITA*"), italys_other_sectors(), dataset="ita")
    book.add(SAMPLES.glob("un/unsd_nigeria*"), dataset="nga")
    book.add(finland(), dataset="fin")
    copies = [planted(1949, {}), *(planted(year, edits) for year, (edits, _) in PLANTED.items())]
    desk.add(*copies, name="copy.xlsx", dataset="planted")
