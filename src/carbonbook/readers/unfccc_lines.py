"""The lines of a submission's tables of categories: Tables 1, 1.A(a) and 1.D.

A line is a heading with its totals, or a fuel under a heading.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from carbonbook.readers.names import specified_fuel
from carbonbook.readers.protocol import Reading
from carbonbook.readers.unfccc_sheets import (
    Cell,
    body,
    cells_in,
    find_column,
    label_of,
    number,
    texts,
)
from carbonbook.sheets.sheet import Sheet, fold, letter
from carbonbook.sheets.table import Table

GASES = ("CO2", "CH4", "N2O")


@dataclass(frozen=True)
class Group:
    """A row of fuels in Table 1.A(a)."""

    name: str
    fuel_group: str
    labels: str
    # The fuel whose ratio of net to gross heat it is taken to have.
    like: str | None = None

    @property
    def fuel(self) -> str:
        return specified_fuel(self.name, self.fuel_group)


UNSPLIT = Group("fuels not split", "other_fossil", "")
GROUPS = (
    Group(
        "liquid fuels",
        "oil",
        "(other)?liquidf+uels|(aviation)?gasoline|jetkerosene|(gas)?dieseloil|residualfueloil"
        "|liquefiedpetroleumgases(lpg)?",
        "crude_oil",
    ),
    Group("solid fuels", "coal", "solidfuels", "coal"),
    Group("gaseous fuels", "gas", "gaseousfuels", "natural_gas"),
    Group("other fuels", "other_fossil", "other(fossil)?fuels"),
    Group("peat", "other_fossil", "peat"),
    Group("all kinds", "biomass", "biomass"),
)
_CODE = r"1\s?\.\s?([A-D])\b((?:\s?\.\s?(?:\d|[a-h]|[ivx]+)\b)*)"
# The CRF shortens 1.A.3.b to "b.", after the heading that holds it. Each form has its depth.
_SHORT_CODE = r"(?:([A-D])|(\d)|([a-h])|([ivx]+))\.\s"
# The CRF gives these no code.
_NAMED = {
    "totalenergy": "1",
    "memoitems?": "1.D",
    "internationalbunkers": "1.D.1",
    "(international)?aviation(aviationbunkers)?": "1.D.1.a",
    "(international)?navigation(marinebunkers)?": "1.D.1.b",
    "multilateraloperations": "1.D.2",
    "co2emissionsfrombiomass": "1.D.3",
    "co2captured": "1.D.4",
}
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")


@dataclass
class Line:
    sheet: Sheet
    row: int
    label: str
    # By quantity: TJ, a gas, a gas's factor, or CO2 captured.
    cells: dict[str, Cell]
    letters: dict[str, str]
    is_gross: bool = False
    # A party's own heading has the code above it and its row, as in 1.A.5.b.row109.
    category: str = ""
    # None for a heading.
    group: Group | None = None
    fuels: list["Line"] = field(default_factory=list)

    def number(self, quantity: str) -> float | None:
        return number(self.cells.get(quantity))

    @property
    def has_emissions(self) -> bool:
        return any(self.number(gas) for gas in GASES)

    @property
    def has_cells(self) -> bool:
        return any(cell is not None for cell in self.cells.values())

    @property
    def has_figures(self) -> bool:
        return self.has_emissions or bool(self.number("TJ"))


def headings(
    sheets: list[Sheet], reading: Reading, has_memo_items: bool = False
) -> dict[str, Line]:
    """The headings of one table by category, each with its fuels."""
    found: dict[str, Line] = {}
    for sheet in sheets:
        lines = [line for line in _lines(sheet, reading) if line.label]
        code, heading = next(reversed(found), ""), None
        for line, following in zip(lines, [*lines[1:], None], strict=False):
            new = _code(line.label, code, has_memo_items)
            if new and new not in found and (not heading or _order(new) > _order(code)):
                code = line.category = new
                heading = found[new] = line
            elif not heading:
                continue
            elif not new and (group := group_of(line.label)):
                if fold(line.label) not in {fold(fuel.label) for fuel in heading.fuels}:
                    line.category, line.group = heading.category, group
                    heading.fuels.append(line)
            elif _is_own_heading(line, following, heading, found[code]):
                line.category = f"{code}.row{line.row}"
                heading = found[line.category] = line
    return found


def group_of(label: str) -> Group | None:
    return next((group for group in GROUPS if re.fullmatch(group.labels, fold(label))), None)


def _is_own_heading(line: Line, following: Line | None, heading: Line, coded: Line) -> bool:
    """As "Navy" is under 1.A.5.b, or a heading that repeats the code of an earlier one.

    Any other unknown label is a fuel within the row above it, as "Lubricants" is within "Other
    fossil fuels", and that row holds its figures.
    """
    has_fuels = following is not None and group_of(following.label) is not None
    if coded.fuels or "TJ" not in line.cells or not (has_fuels or line.has_cells):
        return False
    if not heading.fuels or not re.match("other|biomass", fold(heading.fuels[-1].label)):
        return True
    if not following or not has_fuels:
        return False
    # The next fuel starts a new list if the heading has it already, or has no room left for it.
    heat = sum(fuel.number("TJ") or 0 for fuel in (*heading.fuels, following))
    is_beyond = heat > (1 + 1e-6) * (heading.number("TJ") or heat)
    return is_beyond or fold(following.label) in {fold(fuel.label) for fuel in heading.fuels}


def _lines(sheet: Sheet, reading: Reading) -> Iterator[Line]:
    header = sheet.find_row(
        lambda row: {"aggregateactivitydata", "activitydata", "co2"} & set(map(fold, row))
    )
    table = body(sheet, header, reading) if header else None
    if table is None or "CO2" not in (columns := _columns(table)):
        reading.note(f"{sheet.place} has no column of CO2, and is not read.")
        return
    basis, first = find_column(table, "ncv"), min(columns.values())
    figures = {quantity: cells_in(table, position) for quantity, position in columns.items()}
    letters = {quantity: letter(position) for quantity, position in columns.items()}
    for index, cells in enumerate(texts(table)):
        yield Line(
            sheet,
            int(table.row_numbers[index]),
            label_of(cells[:first]),
            {quantity: column[index] for quantity, column in figures.items()},
            letters,
            basis is not None and "gcv" in fold(cells[basis]) and "ncv" not in fold(cells[basis]),
        )


def _columns(table: Table) -> dict[str, int]:
    """A heading such as EMISSIONS stands over three gases, merged or in the first cell alone."""
    columns: dict[str, int] = {}
    over = ""
    for position, name in enumerate(table.header):
        if "captured" in name:
            columns.setdefault("CO2 captured", position)
        elif "consumption" in name and not columns:
            columns["TJ"] = position
        else:
            over = {"implied": " factor", "emissio": ""}.get(name[:7], over)
            if gas := next((gas for gas in GASES if gas.lower() in name), None):
                columns.setdefault(gas + over, position)
    return columns


def _code(label: str, last: str, has_memo_items: bool) -> str | None:
    if whole := re.match(_CODE, label):
        return "1." + whole[1] + re.sub(r"\s", "", whole[2])
    if short := re.match(_SHORT_CODE, label):
        depth = short.lastindex or 1
        return ".".join([*(last or "1").split(".")[:depth], short[depth]])
    named = (code for name, code in _NAMED.items() if re.fullmatch(name, fold(label)))
    return next(named, None) if has_memo_items else None


def _order(code: str) -> list[str]:
    """Roman numerals sort by their value."""
    parts = code.split(".")
    return [
        f"{_ROMAN.index(part):02}" if depth == 4 and part in _ROMAN else part
        for depth, part in enumerate(parts)
    ]
