"""A UNFCCC submission, in the CRF or the CRT: where things are in its tables of fuel combustion.

Rows and columns move between years and countries, so both are found by their labels.
"""

import re
from collections.abc import Iterator

from carbonbook.errors import CarbonbookError
from carbonbook.readers.names import fuel_vocabulary
from carbonbook.readers.protocol import Reading
from carbonbook.readers.unfccc_cells import Cells
from carbonbook.readers.unfccc_lines import group_of, headings
from carbonbook.readers.unfccc_rows import FLOWS, Row, Submission
from carbonbook.readers.unfccc_sectors import Sectors
from carbonbook.readers.unfccc_sheets import (
    Cell,
    body,
    cells_in,
    column,
    find_column,
    label_of,
    number,
    sheets_named,
    texts,
)
from carbonbook.sheets.faults import LeftOut
from carbonbook.sheets.files import File
from carbonbook.sheets.sheet import Sheet, fold, letter
from carbonbook.sheets.table import Table

FORMAT = "A UNFCCC submission's tables of fuel combustion"
_COLUMNS = {
    "unit": "^unit",
    "production": "^production",
    "imports": "^imports",
    "exports": "^exports",
    "bunkers": "bunkers",
    "stock_change": "^stockchange",
    "conversion": "^conversion",
    "carbon_content": "^carbonemissionfactor",
    "stored": "^carbonstored",
    "oxidation": "^fractionofcarbon",
    "co2": "^actualco2",
}
_OPTIONAL_COLUMNS = {"heat": "^apparentconsumption.*tj$", "content": "^carboncontent"}
_GROUPS = {
    "biomass": "^biomass|nonfossil",
    "oil": "liquidf",
    "coal": "solidf",
    "gas": "gaseousf",
    "other_fossil": "otherfossil|^peat|^waste",
}
_OTHER_FUELS = "other(?:liquid|solid|gaseous)?fossil(?:fuels)?"


def _is_header(row: list[str]) -> bool:
    return {"fueltypes", "production", "imports", "exports"} <= set(map(fold, row))


def recognises(file: File) -> bool:
    is_submission = any(
        re.fullmatch(r"table1(?:s1|a[a-d].*)", fold(name)) for name in file.sheet_names
    )
    return is_submission or bool(file.find(_is_header))


def read(file: File, reading: Reading) -> None:
    found = sheets_named(file, "table1ab") or [each for each, _ in file.find(_is_header)]
    sheet = found[0] if found else None
    if not sheet or not (header := sheet.find_row(_is_header)):
        raise CarbonbookError(
            f"{file.place}: found no Table1.A(b) with the columns FUEL TYPES, Production, Imports "
            "and Exports. Add the submission's own workbook, in English."
        )
    titles = sheet.text_above(header)
    region, year = _region(titles, sheet, reading), _year(titles, sheet)
    cells = Cells(reading, region, year, titles)
    submission = Submission(
        reading, sheet, region, year, _non_energy_use(file, reading, cells), cells
    )
    reading.declare(stock_change_means="build", absent_flow="zero")
    totals = _read_fuels(list(_rows(sheet, header, reading)), submission)
    submission.store_totals("reference", totals)
    comparison = sheets_named(file, "table1ac")
    sectoral = _sectoral_totals(comparison[0], reading, cells) if comparison else {}
    submission.store_totals("sectoral", sectoral)
    categories = {
        "1": headings(sheets_named(file, r"table1(s\d)?"), reading, has_memo_items=True),
        "1.A(a)": headings(sheets_named(file, r"table1aa(s\d)?"), reading),
        "1.D": headings(sheets_named(file, "table1d"), reading, has_memo_items=True),
    }
    if "total" not in sectoral:
        reading.note(f"{file.place} has no sectoral total in Table 1.A(c) to compare with.")
        if not totals and (top := categories["1.A(a)"].get("1.A")) and top.number("CO2"):
            sectoral["total"] = top.number("CO2") or 0
    submission.store_official(
        header,
        reference_co2_kt=totals.get("total"),
        sectoral_co2_kt=sectoral.get("total"),
        iron_and_steel_co2_kt=_iron_and_steel_co2_kt(file, reading),
    )
    Sectors(reading, region, year, categories["1.A(a)"] | categories["1.D"]).store()
    for table, lines in categories.items():
        cells.add_headings(table, lines)
    cells.store()


def _year(titles: list[str], sheet: Sheet) -> int:
    for title in titles:
        if found := re.fullmatch(
            r"(?i)(?:inventory|base year)?\W*((?:19|20)\d\d)(?:\W+base year)?\W*", title
        ):
            return int(found[1])
    raise CarbonbookError(
        f'{sheet.place}: no year is above the table. Write it as "Inventory 2021".'
    )


def _region(titles: list[str], sheet: Sheet, reading: Reading) -> str:
    places = reading.places
    names = [re.sub(r"\s*\(.*\)$", "", title) for title in titles if not title.isdigit()]
    codes = [title[:3] for title in titles if re.match("[A-Z]{3}-CRT", title)]
    for name in reversed([*codes, *names, *titles]):
        if isinstance(region := places.get(name), str) and not name.isdigit():
            return region
        if fold(name) == "europeanunion" and isinstance(region, LeftOut):
            reading.define("regions", region="EU", region_name="European Union")
            return "EU"
    raise CarbonbookError(
        f"{sheet.place}: no known country is above the table. Write its ISO code there."
    )


def _rows(sheet: Sheet, header: int, reading: Reading) -> Iterator[Row]:
    table = body(sheet, header, reading)
    positions = {name: column(table, header, name, pattern) for name, pattern in _COLUMNS.items()}
    optional = {name: find_column(table, pattern) for name, pattern in _OPTIONAL_COLUMNS.items()}
    positions |= {name: position for name, position in optional.items() if position}
    basis = find_column(table, "^ncv")
    columns = {
        name: cells_in(table, position) for name, position in positions.items() if name != "unit"
    }
    for index, cells in enumerate(texts(table)):
        if label := label_of(cells[: positions["unit"]]):
            yield Row(
                int(table.row_numbers[index]),
                label,
                next(filter(None, cells)),
                cells[positions["unit"]],
                basis is not None and fold(cells[basis]) == "gcv",
                {name: figures[index] for name, figures in columns.items()},
                {name: letter(position) for name, position in positions.items()},
            )


def _group(label: str) -> str | None:
    return next((group for group, start in _GROUPS.items() if re.search(start, fold(label))), None)


def _read_fuels(rows: list[Row], submission: Submission) -> dict[str, float]:
    """Store the fuel rows, and return the workbook's own totals by component."""
    fuels = fuel_vocabulary(submission.reading.catalogue)
    totals: dict[str, float] = {}
    seen: set[str] = set()
    group, is_under_other = "oil", False
    for row in rows:
        key = fold(row.label)
        is_total = bool(re.search("totals?$", key))
        is_other = bool(re.fullmatch(_OTHER_FUELS, key))
        has_inputs = any(row.cells[flow] is not None for flow in FLOWS)
        if is_total or is_other or not has_inputs:
            group = _group(row.label) or group
        elif row.outer_label != row.label:
            group = _group(row.outer_label) or group
        co2 = row.number_in("co2")
        if is_total:
            is_under_other = False
            if co2 is not None and (key == "total" or group in ("oil", "coal", "gas")):
                totals["total" if key == "total" else group] = co2
                submission.keep_cells(row, "all", None if key == "total" else group)
        elif is_other and (row.number_in("carbon_content") is None or not (has_inputs or row.unit)):
            is_under_other = True
        elif has_inputs or (row.number_in("stored") and (row.unit or fuels.get(row.label))):
            fuel = fuels.get(row.label)
            is_listed = not is_under_other or key.startswith(("peat", "wastenonbiomass"))
            if not (isinstance(fuel, str) and is_listed and fuel not in seen):
                fuel = submission.define_fuel(row.label, group, seen)
            seen.add(fuel)
            submission.store_fuel(fuel, row)
            if co2 is not None and submission.group_of(fuel) == "other_fossil":
                totals["other_fossil"] = totals.get("other_fossil", 0) + co2
    if not seen:
        submission.store_nothing()
    return totals


def _sectoral_totals(sheet: Sheet, reading: Reading, kept: Cells) -> dict[str, float]:
    header = sheet.find_row(
        lambda row: (
            any(fold(cell).startswith("sectoralapproach") for cell in row[1:])
            and "fueltypes" in map(fold, row)
        )
    )
    if not header:
        return {}
    table = body(sheet, header, reading)
    start = next((at for at, text in enumerate(table.header) if text.startswith("sectoral")), 0)
    found = {
        "reference PJ": find_column(table, "excluding"),
        "sectoral PJ": start if "energy" in table.header[start] else None,
        "CO2": next((at for at, x in enumerate(table.header) if at >= start and "co2" in x), None),
    }
    totals: dict[str, float] = {}
    for row, cells, figures in _figures(table, found):
        label = label_of([next(filter(None, cells), "")])
        component = {"total": "total", "other": "other_fossil"}.get(fold(label)) or _group(label)
        if component and (co2 := number(figures.get("CO2", (None,))[0])) is not None:
            totals[component] = totals.get(component, 0) + co2
        if component:
            group = group_of(label.partition("(")[0])
            fuel = "all" if component == "total" else group.fuel if group else label
            names = {
                "label": label,
                "fuel": fuel,
                "fuel_group": group.fuel_group if group else None,
            }
            kept.add(sheet, row, figures, table_name="1.A(c)", **names)
    return totals


def _non_energy_use(file: File, reading: Reading, kept: Cells) -> dict[str, float]:
    """The TJ of each row of Table 1.A(d), by its folded label."""
    unburned = {}
    for sheet in sheets_named(file, "table1ad"):
        header = sheet.find_row(lambda row: {"fueltype", "fueltypes"} & set(map(fold, row)))
        table = body(sheet, header, reading) if header else None
        if table is None or not (position := find_column(table, "fuelquantity")):
            continue
        found = {"TJ": position, "carbon factor": find_column(table, "carbonemissionfactor")}
        for row, cells, figures in _figures(table, found):
            label = label_of(cells[:position])
            if (tj := number(figures["TJ"][0])) is not None:
                unburned[fold(label)] = tj
                kept.add(sheet, row, figures, table_name="1.A(d)", label=label, fuel=fold(label))
    return unburned


def _figures(
    table: Table, positions: dict[str, int | None]
) -> Iterator[tuple[int, list[str], dict[str, tuple[Cell, str]]]]:
    """Each row's number and texts, and its cells in those of the columns that the table has."""
    columns = {name: (cells_in(table, at), letter(at)) for name, at in positions.items() if at}
    for index, cells in enumerate(texts(table)):
        figures = {name: (column[index], at) for name, (column, at) in columns.items()}
        yield int(table.row_numbers[index]), cells, figures


def _iron_and_steel_co2_kt(file: File, reading: Reading) -> float | None:
    """Category 2.C.1 of Table 2(I), where reductants are reported."""
    for sheet in sheets_named(file, "table2i(s1)?"):
        for row_number, row in sheet.top.items():
            if any(re.fullmatch("(2c)?1ironandsteelproduction", fold(cell)) for cell in row[:3]):
                header = sheet.find_row(lambda cells: "co2" in map(fold, cells))
                if not header:
                    return None
                names = list(map(fold, sheet.top[header]))
                table = reading.plain_table(sheet, names, sheet.cells.loc[[row_number]])
                [co2] = cells_in(table, names.index("co2"))
                return number(co2)
    return None
