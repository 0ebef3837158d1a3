"""Tidy tables: any staging table under its own column names, long or with years across."""

import difflib
import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import pandas as pd

from carbonbook.contracts.catalogue import seed
from carbonbook.contracts.rules import key_of, known_names, links_of
from carbonbook.errors import CarbonbookError
from carbonbook.readers import by_layout, tidy_statistics
from carbonbook.readers.by_layout.advice import at_place, mapped
from carbonbook.readers.by_layout.blocks import edited
from carbonbook.readers.by_layout.layout import Layout
from carbonbook.readers.by_layout.mapping import tell_unused, with_options
from carbonbook.readers.facts import LEFT_OUT_BY_LAYOUT
from carbonbook.readers.kinds import (
    STATISTICS,
    Header,
    Kind,
    find_header,
    kind_named,
    rival,
    split_remark,
)
from carbonbook.readers.names import (
    Vocabulary,
    fuel_vocabulary,
    label_rows,
    parse_boolean,
    parse_heat_basis,
    parse_sector,
    word,
)
from carbonbook.readers.protocol import NAME_TABLES, Reading
from carbonbook.readers.units import Units, fold_unit, parse_factor_unit
from carbonbook.sheets.faults import LeftOut, Unreadable, quoted
from carbonbook.sheets.files import File
from carbonbook.sheets.periods import parse_year
from carbonbook.sheets.sheet import Sheet, fold, letter
from carbonbook.sheets.table import Table

FORMAT = "A tidy table"
_UNIT_TITLE = r"(?i)(?:\bunits?|单位) ?[:：]((?:[^()（）]|[(（][^()（）]*[)）])+)"


def recognises(file: File) -> bool:
    return True


def defines_names(file: File) -> bool:
    header = find_header(file.sheet("")) if file.sheet_names == [""] else None
    return bool(header and header.kind.table in NAME_TABLES)


def read(file: File, reading: Reading) -> None:
    kind = kind_named(reading.options.kind) if reading.options.kind else None
    layout, left_out = with_options(Layout(), reading.options), reading.left_out.copy()
    sheets = (edited(sheet, layout, reading) for sheet in file.sheets() if sheet.top)
    headers = [(sheet, find_header(sheet, kind)) for sheet in sheets]
    tables = [(sheet, header) for sheet, header in headers if header]
    # Beside a table, a sheet that shares a word or two with some header only explains it.
    plain = [each for each in tables if len(each[1].columns) > 1 and not each[1].is_slight]
    tables = plain or tables
    is_moved = layout.areas != layout.edits or layout.columns or layout.marks
    if not kind and (is_moved or not any(_is_tidy(*each, reading) for each in tables)):
        reading.left_out = left_out  # the edits are made again, and would count twice
        by_layout.read(file, reading)
        return
    reading.tidy_files.append(file.place)
    if not tables:
        raise CarbonbookError(
            f"{file.place}: found no table of {kind and kind.table}. See `carbonbook template`."
        )
    for sheet, _ in headers:
        if not any(sheet is each for each, _ in tables):
            reading.note(f"{sheet.place} has no header that is known, and was not read.")
    for sheet, header in sorted(tables, key=lambda each: each[1].kind.table not in NAME_TABLES):
        if table := _long_table(sheet, header, reading):
            if header.kind.table == STATISTICS:
                titles = [sheet.name, *sheet.text_above(header.row), _value_header(sheet, header)]
                tidy_statistics.read(table, reading, titles, header, layout)
            else:
                _read_rows(table, header.kind, layout, reading)
    tell_unused(layout, file.place, reading)


def _is_tidy(sheet: Sheet, header: Header, reading: Reading) -> bool:
    """Whether the header is meant as a template's, though it may have faults."""
    unread = [
        text
        for text, name in zip(sheet.top[header.row], header.columns, strict=True)
        if text and not name
    ]
    if "value" not in header.given and any(map(reading.lexicon.read, unread)):
        return False
    regions = _one_of_each(sheet.top[header.row], header.columns).count("region")
    regions += any(fold(text) in ("state", "estado", "uf") for text in unread)
    if header.kind.table == STATISTICS and (regions > 1 or any(word("unread", e) for e in unread)):
        return False  # only a layout reads quarters, scales, and provinces beside their country
    lacking = set(header.kind.required) - header.given - set(_from_options(header, reading))
    if header.kind.table != STATISTICS:
        is_of_fuel = reading.options.fuel or reading.options.flow
        if lacking and (is_of_fuel or any(map(reading.lexicon.read, sheet.top[header.row]))):
            return False
        return not lacking or not header.is_slight and not header.periods
    if _stated_units(sheet, header):
        lacking -= {"unit"}
    is_misspelt = any(difflib.get_close_matches(fold(text), lacking, 1, 0.8) for text in unread)
    return not lacking or is_misspelt


def _from_options(header: Header, reading: Reading) -> dict[str, str]:
    """The columns that options stand in for."""
    return {
        name: str(text)
        for name in ("region", "year", "fuel", "flow", "unit")
        if (text := getattr(reading.options, name)) is not None
        and name in header.kind.dtypes
        and name not in header.given
    }


def _long_table(sheet: Sheet, header: Header, reading: Reading) -> Table | None:
    """The rows under canonical headers, one figure each. None if the header is faulty."""
    printed, kind = sheet.top[header.row], header.kind
    columns = _one_of_each(printed, header.columns)
    is_wide = bool(header.periods) and {"year", "value"} <= set(kind.dtypes) - set(columns)
    given = {name for name in columns if name} | ({"year", "value"} if is_wide else set())
    units = _stated_units(sheet, header) if "unit" in set(kind.dtypes) - given else []
    constants = _from_options(header, reading) | ({"unit": units[0]} if units else {})
    lacking = [name for name in kind.required if name not in {*given, *constants}]
    unread = [
        text
        for position, (text, name) in enumerate(zip(printed, columns, strict=True))
        if text and not name and not (is_wide and position in header.periods)
    ]
    faults = [
        f"the column {quoted(name)} is missing. See `carbonbook template {kind.table}`."
        for name in lacking
    ] + [
        f"two columns are named {quoted(name)}. Remove or rename one."
        for name in sorted(given)
        if columns.count(name) > 1
    ]

    def rename(position: int, name: str) -> None:
        cell = f"cell {letter(position)}{header.row}"
        reading.mends.append(at_place(reading, sheet.place, cell, name))

    for position, name in enumerate(columns):
        if name and name in columns[:position]:
            rename(position, "NAME")
    if not faults and not reading.options.kind and (other := rival(header, printed)):
        reading.mends.append("--kind KIND")
        faults.append(
            f"this could be a table of {kind.table} or of {other}. Keep the columns of one "
            "template, or say which with --kind."
        )
    if len(units) > 1:
        faults.append(
            f"the sheet states the units {quoted(units[0])} and {quoted(units[1])}. "
            'Give the unit of each row in a column "unit".'
        )
    for text in unread:
        if close := difflib.get_close_matches(fold(text), set(kind.dtypes) - given, 1, 0.8):
            faults.append(f"unknown column {quoted(text)}. Did you mean {quoted(close[0])}?")
            rename(printed.index(text), close[0])
        elif is_wide and re.search(r"\d{4}", text):
            faults.append(
                f"the column {quoted(text)} is not a year. Name it as 2019, or remove it."
            )
            rename(printed.index(text), "YEAR")
    for fault in faults:
        reading.faults.add(sheet.place, fault, [header.row])
    if faults:
        return None
    if unread := [text for text in unread if fold(text) not in map(fold, reading.options.sum)]:
        reading.note(f"{sheet.place}: columns not read: {', '.join(map(quoted, unread))}.")
        reading.partly_read.add(sheet.place)
    table = reading.table(sheet, header.row, name_suffices=list(kind.required) == columns[:1])
    table.header = [name or "" for name in columns]
    for name, text in constants.items():
        table.append(name, text)
    if "unit" in given and (remark := _value_remark(sheet, header)):
        _check_remark(table, remark, reading)
    return reading.track(table.stacked(header.periods, "year")) if is_wide else table


def _one_of_each(printed: list[str], columns: list[str | None]) -> list[str | None]:
    """Of "Country" beside "region" or "ISO code", one column is read."""
    chosen = list(columns)
    for name in {name for name in columns if name and columns.count(name) > 1}:
        alike = [position for position, each in enumerate(columns) if each == name]
        exact = [position for position in alike if fold(printed[position]) == fold(name)]
        codes = [position for position in alike if re.search("(?i)iso|code", printed[position])]
        # A province beside its country is a finer place, and not another name for it.
        is_finer = any(re.search("(?i)province|省", printed[position]) for position in alike)
        if len(winners := exact or codes) == 1 and not is_finer:
            for position in set(alike) - set(winners):
                chosen[position] = None
    return chosen


def _value_header(sheet: Sheet, header: Header) -> str:
    pairs = zip(sheet.top[header.row], header.columns, strict=True)
    return next((text for text, name in pairs if name == "value"), "")


def _value_remark(sheet: Sheet, header: Header) -> str:
    return split_remark(_value_header(sheet, header))[1]


def _stated_units(sheet: Sheet, header: Header) -> list[str]:
    """The unit of "Value (kt)", or of titles such as "Unit: kt", above the header or below."""
    if remark := _value_remark(sheet, header):
        return [remark]
    texts = sheet.text_above(header.row)
    if any(re.search(_UNIT_TITLE, text) for text in texts):
        for _, cells in sheet.cells.loc[header.row + 1 :].items():
            texts += cells[cells.str.contains("(?i)(?:units?|单位) ?[:：]")].unique().tolist()
    titles = (re.search(_UNIT_TITLE, text) for text in texts)
    return list({fold_unit(found[1]): found[1].strip() for found in titles if found}.values())


def _check_remark(table: Table, remark: str, reading: Reading) -> None:
    """Neither "Value (thousands)" nor "Value (kt)" may be at odds with the column of units."""
    units = Units(reading.catalogue)
    if (stated := units.get(remark)) or word("scale", remark.lower().removeprefix("in ")):
        agrees = table.translate("unit", lambda text: units.get(text) == stated, "bool")
        table.fault(
            ~agrees, f"the header gives the value in {quoted(remark)}. Say that in the unit alone."
        )


def _read_rows(table: Table, kind: Kind, layout: Layout, reading: Reading) -> None:
    names = [name for name in table.header if name]
    if table.header[0] == kind.contract.meta.get("owner"):
        table.leave_out(table.text(0).str.lower().isin(("total", "合计")), "totals")
    numeric = [name for name in names if kind.dtypes[name] == "float64"]
    columns: dict[str, Any] = dict(zip(numeric, table.number_columns(numeric), strict=True))
    for name in names:
        if name.endswith("_pct"):
            columns[name] = table.as_percent(name, columns[name])
        elif name not in numeric:
            parse = partial(_as_mapped, _parser(kind, name, reading), layout, reading)
            columns[name] = table.optional(name, parse, kind.dtypes[name])
    if kind.table == "factor_values":
        columns["unit"] = table.translate(
            columns["parameter"].fillna("") + "\n" + table.text("unit"),
            lambda both: parse_factor_unit(*both.split("\n", 1)) if both[0] != "\n" else None,
        )
    was_faulty = table.is_faulty.copy()
    for name in kind.required:
        # A comparator may lack a figure, just as statistics may.
        if not (name == "value" and kind.table == "published_emissions"):
            table.fault(columns[name].isna() & ~was_faulty, f"the {name} is empty. Fill it in.")
    if owner := kind.contract.meta.get("owner"):
        columns[owner] = columns[owner].fillna(reading.name) if owner in columns else reading.name
    frame = pd.DataFrame(columns)
    contracts = [kind.contract]
    if kind.companion and set(names) - set(kind.contract.dtypes):
        contracts.append(kind.companion)
    for contract in contracts:
        own = frame[[name for name in frame if name in contract.dtypes]]
        if key_of(contract.table) == [owner]:  # it describes the owner, on one row or on all
            for name in set(own.columns) - {owner}:
                own[name] = own[name].fillna(own.groupby(owner)[name].transform("first"))
            own = own.drop_duplicates()
        reading.store_rows(contract.table, table, own)


def _as_mapped(
    parse: Callable[[str], object], layout: Layout, reading: Reading, text: str
) -> object:
    meaning = layout.meaning("label", text)
    if meaning == "leave out":
        raise LeftOut(LEFT_OUT_BY_LAYOUT)
    try:
        return parse(meaning if isinstance(meaning, str) else text)
    except Unreadable:
        reading.mends.append(mapped(text))
        raise


def _parser(kind: Kind, column: str, reading: Reading) -> Callable[[str], object]:
    """How a column's cells are read, judged by its name and type and by the gate's links."""
    catalogue, dtype = reading.catalogue, kind.dtypes[column]
    links = links_of(kind.table) | (links_of(kind.companion.table) if kind.companion else {})
    link = links.get(column, "")
    if dtype == "boolean":
        return parse_boolean
    if dtype.startswith("Int"):
        return parse_year if column.endswith("year") else _parse_integer
    if column == "source" or (kind.table in NAME_TABLES and [column] == key_of(kind.table)):
        return str
    if column == "region":
        places = reading.places
        if kind.table == "published_emissions":
            return lambda text: places.beyond_countries(text) or places(text)
        return lambda text: None if fold(text) == "all" else places(text)
    if column == "fuel" or column.endswith("_fuel") or link == "fuel":
        fuels = fuel_vocabulary(catalogue, groups=link != "fuel")
        is_open = kind.table == "fuels" or kind.contract.meta.get("has_products")
        return _if_known(fuels.get) if is_open else fuels
    if column == "parent_region":
        return _if_known(reading.places.get)
    if link == "unit of emissions":
        return Units(catalogue, ("MtCO2", "MtC"))
    if column == "parameter" and kind.table == "factor_values":
        return Vocabulary(column, seed("factor_units")["parameter"], _words(column))
    if link:
        return _if_known(Vocabulary(link, known_names(catalogue, link) or (), _words(column)).get)
    by_name = {"heat_basis": parse_heat_basis, "sector": parse_sector, "technology": parse_sector}
    return by_name.get(column, str) if kind.companion or column == "heat_basis" else str


def _words(kind: str) -> dict[str, Any]:
    return {row["label"]: row["name"] for row in label_rows("words") if row["kind"] == kind}


def _if_known(get: Callable[[str], str | LeftOut | None]) -> Callable[[str], str]:
    """Mend the spelling of a known name. Others may be defined later, and are checked then."""
    return lambda text: meaning if isinstance(meaning := get(text), str) else text


def _parse_integer(text: str) -> int:
    with suppress(ValueError):
        number = float(text.replace(",", "."))
        if number.is_integer() and abs(number) < 2**31 and not re.search(r"[.,]\d{3}$", text):
            return int(number)
    raise Unreadable(f"{quoted(text)} is not a whole number. Write digits alone.")
