"""Tidy statistics: region, year, fuel, flow, value and unit."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from typing import Any

import numpy as np
import pandas as pd

from carbonbook.contracts.catalogue import bundled
from carbonbook.readers.by_layout.advice import for_cells, mapped
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.layout import Layout
from carbonbook.readers.by_layout.sums import as_parts
from carbonbook.readers.facts import Facts
from carbonbook.readers.figures import (
    NA_IS_ZERO,
    QUANTITIES,
    has_bare_na,
    notation_of,
    values_and_notation,
)
from carbonbook.readers.kinds import Header
from carbonbook.readers.names import (
    flow_vocabulary,
    fuel_vocabulary,
    heat_bases_in,
    parse_heat_basis,
    parse_sector,
)
from carbonbook.readers.places import MANY
from carbonbook.readers.protocol import Reading
from carbonbook.readers.tidy_text import TidyText
from carbonbook.readers.units import Units
from carbonbook.readers.years import FISCAL_YEARS, in_english, read_period
from carbonbook.sheets.faults import LeftOut, Unreadable, quoted
from carbonbook.sheets.periods import (
    FISCAL,
    are_dates_of_years,
    are_fiscal,
    parse_months,
    parse_period,
)
from carbonbook.sheets.sheet import fold, letter
from carbonbook.sheets.table import Table

# A period travels as one integer, YYYYFFLL, with zeros for the months of a whole year.
_MONTHS = 10_000
# What a label in each column may say besides.
_IMPLIED = {
    "fuel": ("heat_basis", "variety"),
    "flow": ("sector", "technology", "category"),
    "unit": ("heat_basis",),
    "sector": ("technology", "category"),
}
_STORED = ("fuel", "flow", "unit", "sector", "technology", "heat_basis")
# What `finishing` settles, and so is not stored.
_MARKS = ("variety", "category")


def read(table: Table, reading: Reading, titles: list[str], header: Header, layout: Layout) -> None:
    glossary = Glossary(layout, reading.lexicon)
    fuels, flows = fuel_vocabulary(reading.catalogue), flow_vocabulary(reading.catalogue)
    columns: dict[str, Any] = {
        "region": table.translate("region", _regions(table, glossary, reading), "category"),
        **periods(table, "year", reading),
    }
    units = Units(reading.catalogue, QUANTITIES)
    plain: dict[str, Callable[[str], str | None]] = {
        "fuel": fuels,
        "flow": flows,
        "unit": units,
        "sector": lambda text: parse_sector(text) if text else None,
        "technology": lambda text: parse_sector(text) if text else None,
        "heat_basis": lambda text: parse_heat_basis(text) if text else None,
    }
    for name, parse in plain.items():
        if name in table.header:
            _read_labels(table, name, partial(_said, glossary, reading, name, parse), columns)
    unread = _unread_columns(table, header)
    if summed := [unread.pop(name) for name in list(unread) if layout.sums(name)]:
        codes, parts = as_parts(summed, reading.lexicon)
        for reason in {part.left_out for part in parts} - {None}:
            table.leave_out(np.array([part.left_out == reason for part in parts])[codes], reason)
        names = pd.array([part.technology for part in parts], "str")
        _add(table, columns, "technology", pd.Series(names.take(codes)))
    if layout.sums("value"):  # rows that mean the same become varieties, which are added up
        key = pd.DataFrame({name: cells for name, cells in columns.items() if name != "_variety"})
        copies = key.groupby(list(key), dropna=False, observed=True).cumcount()
        columns["_variety"] = copies.astype("str").astype("category")
    if "note" in table.header and any(map(heat_bases_in, table.distinct("note"))):
        _add(table, columns, "heat_basis", table.translate("note", _sole_heat_basis))
    _fill_heat_basis(table, columns, reading, titles)
    reading.read_footnotes(table.sheet)
    values, notation = values_and_notation(table, "value")
    columns["value"] = table.in_units(values, lambda: columns["unit"].isin(units.of("growth_pct")))
    parsers: dict[str, Callable[[str], object]] = {
        "dataset": lambda text: reading.options.dataset or text,
        "notation": _parse_notation,
        "note": str,
        "source": str,
    }
    for name in parsers.keys() & set(table.header):
        columns[name] = table.optional(name, parsers[name])
    if "rounding" in table.header:
        columns["rounding"] = table.numbers("rounding")
    if notation is not None:
        columns["notation"] = notation.fillna(columns.get("notation", notation))
    if has_bare_na(table.raw("value"), notation):
        reading.note(NA_IS_ZERO)
    if (columns["unit"] == "Mt").any() and table.raw("unit").isin(("MT", "mt")).any():
        reading.note('The unit "MT" was read as million tonnes. If it means metric tons, write t.')
    text = TidyText(table, header.row, unread, glossary)
    units_used = list(columns["unit"].cat.categories)
    if (doubts := text.account(units_used, "last_month" in columns, reading)) is not None:
        columns["doubt"] = doubts
    if "doubt" in table.header:
        own = table.optional("doubt", str)
        columns["doubt"] = own if doubts is None else own.fillna(doubts.astype("str"))
    text.advise(columns, reading)
    reading.mends += for_cells(table, values, reading)
    reading.unvouched.add(table.sheet.place)
    reading.declare(absent_flow="zero")
    reading.store("statistics", table, **columns)


def _unread_columns(table: Table, header: Header) -> dict[str, pd.Series]:
    """By their headers. Where years run across, the table has lost those columns."""
    printed = table.sheet.top[header.row]
    is_wide = bool(header.periods) and "value" not in header.columns
    names = [text for at, text in enumerate(printed) if not (is_wide and at in header.periods)]
    return {
        name or f"column {letter(at)}": table.raw(at)
        for at, name in enumerate(names)
        if not table.header[at]
    }


def _regions(table: Table, glossary: Glossary, reading: Reading) -> Callable[[str], str]:
    """Among many known places, one that is not known is left out and named."""
    texts = table.distinct("region")
    places = reading.places.among(texts)
    known = sum(places.get(text) is not None for text in texts)

    def parse(text: str) -> str:
        if glossary.is_explained(text, "region") and (facts := glossary.read(text, "region")):
            if facts.left_out:
                raise LeftOut(facts.left_out)
            text = facts.region or text
        try:
            return places(text)
        except Unreadable:
            if text and known >= max(MANY, len(texts) / 2):
                raise LeftOut(f"unknown area {quoted(text)}") from None
            reading.mends += [mapped(text)] if text else []
            raise

    return parse


def _said(
    glossary: Glossary, reading: Reading, name: str, parse: Callable[[str], str | None], text: str
) -> Facts:
    """As --map says, or else as the label is known."""
    if text and glossary.is_explained(text, name) and (facts := glossary.read(text, name)):
        if facts.left_out:
            raise LeftOut(facts.left_out)
        if name == "flow" and facts.sector and not facts.flow:
            facts = facts._replace(flow=glossary.lexicon.usual_flow(facts.sector))
        if facts.scale or (name in ("fuel", "flow", "unit") and not getattr(facts, name)):
            raise Unreadable(f"--map gives {quoted(text)} no {name} that a tidy table can hold.")
        return facts
    try:
        return _facts(reading, name, parse, text)
    except Unreadable:
        reading.mends += [mapped(text)] if text else []
        raise


@cache
def _bundled_sectors() -> set[str]:
    return set(bundled("sectors")["sector"])


def _facts(reading: Reading, name: str, parse: Callable[[str], str | None], text: str) -> Facts:
    """A label may say more than its column does, as "Natural gas (GCV)" and "Road" do."""
    with suppress(Unreadable):
        if parse(text) == text and (name != "sector" or text in _bundled_sectors()):
            return Facts(**{name: text})  # type: ignore[arg-type]
    lexicon = reading.lexicon
    facts = lexicon.read(text, name) if name in _IMPLIED else None
    if facts and name == "flow":
        if fold(text) in map(fold, lexicon.flows.names):
            facts = None
        elif facts.sector and not facts.flow:
            facts = facts._replace(flow=lexicon.usual_flow(facts.sector))
    if facts and getattr(facts, name) and facts.left_out:
        raise LeftOut(facts.left_out)
    if facts and name in facts.given and set(facts.given) <= {name, *_IMPLIED[name]}:
        if name == "unit":
            parse(str(facts.unit))
        return facts._replace(sector=None) if facts.sector == "all" else facts
    return Facts(**{name: parse(text)})  # type: ignore[arg-type]


def _read_labels(
    table: Table, name: str, parse: Callable[[str], Facts], columns: dict[str, Any]
) -> None:
    codes, facts = table.meanings(name, parse)
    for field in {name}.union(*(each.given for each in facts if each)) & {*_STORED, *_MARKS}:
        names = pd.Categorical([each and getattr(each, field) for each in facts])
        names = names.set_categories(names.categories.astype("str"))
        _add(
            table,
            columns,
            f"_{field}" if field in _MARKS else field,
            pd.Series(names.take(codes)),
        )


def _add(table: Table, columns: dict[str, Any], name: str, cells: pd.Series) -> None:
    """Join what one column says to what the others have said."""
    if name not in columns:
        columns[name] = cells
        return
    own, other = columns[name].astype("str"), cells.astype("str")
    is_twice = own.notna() & other.notna() & (own != other)
    if name == "technology":
        own = own.mask(is_twice, own + ", " + other)
    else:
        table.fault(is_twice, f"the row gives two different {name.replace('_', ' ')}s. Keep one.")
    columns[name] = own.fillna(other).astype("category")


def _sole_heat_basis(note: str) -> str | None:
    bases = heat_bases_in(note)
    return bases.pop() if len(bases) == 1 else None


def _fill_heat_basis(
    table: Table, columns: dict[str, Any], reading: Reading, titles: list[str]
) -> None:
    """From --heat, or else from a title or header that names one basis."""
    stated = heat_bases_in(" | ".join(titles))
    if "heat_basis" in table.header and len(stated) > 1:  # they only explain that column
        stated = set()
    if len(stated) > 1 and not reading.options.heat:
        table.fault(table.is_kept, "the titles speak of gross and of net heat. Give --heat.")
    option = reading.options.heat
    if not (basis := option or next(iter(stated), None)):
        return
    own = columns.get("heat_basis", pd.Series(index=table.cells.index)).astype("str")
    if option:
        is_at_odds = table.is_kept & (len(stated) == 1 and option not in stated)
        table.fault(is_at_odds, f"--heat {option} contradicts the title. Leave the option out.")
    elif basis == "gross":
        reading.note(f"{table.sheet.place}: heat is gross, as its title or header says.")
    is_heat = columns["unit"].isin(reading.lexicon.units.of("PJ", "Mtce"))
    is_heat &= (basis == "net") | reading.has_net_ratio(columns["fuel"], is_heat & table.is_sound)
    columns["heat_basis"] = own.mask(own.isna() & is_heat, basis)


def periods(
    table: Table, column: str | pd.Series, reading: Reading | None = None
) -> dict[str, pd.Series]:
    """The year and any months, from the given column and from the table's columns of months."""
    parse = partial(_period_code, reading)
    codes = table.translate(column, parse, "Int32").to_numpy(np.int32, na_value=0)
    whole = codes // _MONTHS
    years, months = (
        pd.Series(pd.arrays.IntegerArray(part, np.zeros(len(part), dtype=bool)), copy=False)
        for part in (whole, codes - whole * _MONTHS)
    )
    cells = table.raw(column) if isinstance(column, str) else column
    texts = list(cells[codes > 0].unique()) if months.any() else []
    if are_dates_of_years(texts) or are_fiscal(texts):
        months = months * 0
    if reading and are_fiscal(texts):
        reading.note(FISCAL_YEARS)
    table.fault((codes > 0) & (are_fiscal(texts) and len(texts) == 1), FISCAL)
    stated = None
    if "month" in table.header:
        stated = table.translate("month", _months_code, "Int32")
    elif {"first_month", "last_month"} & set(table.header):
        span = (table.text("first_month") + "-" + table.text("last_month")).replace("-", "")
        stated = table.translate(span, _months_code, "Int32")
    if stated is not None:
        is_at_odds = (months > 0) & (stated > 0) & (months != stated)
        table.fault(
            is_at_odds.fillna(False).astype(bool), "the year and the month name different months."
        )
        months = stated.where(stated > 0, months)
    if not months.any():
        return {"year": years}
    months = months.where(months > 0)
    return {"year": years, "first_month": months // 100, "last_month": months % 100}


def _code(months: tuple[int, int] | None) -> int:
    return months[0] * 100 + months[1] if months else 0


def _months_code(text: str) -> int:
    return _code(parse_months(in_english(text)))


def _period_code(reading: Reading | None, text: str) -> int:
    facts = read_period(text, "year")
    period = facts.period if facts and facts.period and not facts.doubt else parse_period(text)
    if reading and facts and facts.notice:
        reading.note(facts.notice)
    return period.year * _MONTHS + _code(period.months)


def _parse_notation(text: str) -> str:
    if keys := notation_of(text):
        return keys
    raise Unreadable(f"unknown notation key {quoted(text)}. Use NO, NA, IE, NE, C or FX.")
