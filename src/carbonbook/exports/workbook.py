"""One Excel workbook: a page that says where to start, the totals, the other marts, and notes."""

import io
import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection
from xlsxwriter import Workbook

from carbonbook.exports.sheet_rows import fill
from carbonbook.warehouse.catalog import Mart, count_rows
from carbonbook.warehouse.freshness import stamp

WORKBOOK = "carbonbook.xlsx"
MOST_ROWS = 1_048_575  # Excel's limit, less the header
_LONGEST_SHEET_NAME = 31
_START, _NOTES = "Start here", "notes"
# The sheets that most readers want, in the order in which they follow the first page.
_FIRST = {
    "national_co2": "One total for each country and year. It and the next five are safe to sum",
    "national_co2_by_fuel": "The same, by group of fuels",
    "national_co2_by_sector": "Each country by sector",
    "provincial_co2": "One total for each province and year",
    "world_co2": "Every country since 1750, from the Global Carbon Budget",
    "places": "Names, continents and members of the EU",
    "inventory_totals": "The total of every inventory, with why it may be wrong",
    "uncertainty": "The 95% interval of each total",
    "submission_findings": "Questions about an official submission",
    "emissions": "Each total by fuel, with the amount burned and the factors",
    "comparisons": "Each total beside other estimates",
    "gap_attribution": "Why two estimates differ",
    "inventories": "What each inventory is, by its short name",
    "sources": "The publishers to credit, and their licences",
}
_ADVICE = (
    "Totals are in million tonnes (Mt) of CO₂ from fossil fuels, with cement where it is named. "
    "They are not all that a region emits.",
    "Inventories are alternative estimates of the same emissions: never add them together.",
    "An empty cell is missing, never zero. An incomplete total holds only what is known.",
    "The figures that come with carbonbook were transcribed by a language model.",
)
# What the user added, then the headline. An inventory of many provinces has no one total.
_LATEST = """
    with latest as (
        from inventory_totals where co2_mt is not null
        qualify year = max(year) over (partition by inventory, region)
    ),
    covered as (
        select inventory, region, year,
            list_sort(list_distinct(list(replace(fuel_group, '_', ' '))
                filter (fuel_group != 'biomass' and emissions.co2_mt is not null))) as fuel_groups
        from emissions semi join latest using (inventory, region, year)
        group by all
    ),
    intervals as (
        select inventory, region, year, lower_co2_mt, upper_co2_mt from uncertainty
        qualify method = min(method) over (partition by inventory, region)
    )
    select title || if(is_headline, ' (the headline)', ''), region_name, year,
        co2_mt, lower_co2_mt, upper_co2_mt, array_to_string(fuel_groups, ', '), inventory,
        nullif(concat_ws(
            ' ', if(is_complete, null, 'Incomplete.'),
            if(only_fuel_group is null, 'Lacks ' || lacks || '.', null), doubts, assumptions
        ), '')
    from latest inner join inventories using (inventory) inner join regions using (region)
    left join covered using (inventory, region, year)
    left join intervals using (inventory, region, year)
    qualify parent_region is null or count(*) over (partition by inventory) = 1
    order by not is_added, not is_headline, title, region_name
"""
_LATEST_WIDTHS = {
    "Inventory": 44,
    "Region": 18,
    "Year": 7,
    "Mt CO₂": 11,
    "95%: from": 11,
    "95%: to": 11,
    "Covers": 26,
    "Short name": 28,
    "Take care": 90,
}


def write_workbook(marts: list[Mart], connection: DuckDBPyConnection, folder: Path) -> list[str]:
    order = {name: position for position, name in enumerate(_FIRST)}
    marts = sorted(marts, key=lambda mart: order.get(mart.name, len(order)))
    counts = {mart: count_rows(connection, mart) for mart in marts}
    sheets = _sheet_names(mart for mart in marts if counts[mart] <= MOST_ROWS)
    filled = {name for mart, name in sheets.items() if counts[mart]}
    book = Workbook(frame := io.BytesIO(), {"in_memory": True})
    bold = book.add_format({"bold": True})
    _write_start(book, bold, filled, connection.execute(_LATEST).fetchall(), stamp(connection))
    by_index, dates = {}, book.add_format({"num_format": "yyyy-mm-dd"})
    for mart, name in sheets.items():
        sheet = book.add_worksheet(name)
        _write_header(sheet, bold, dates, mart, counts[mart])
        if name in filled:
            by_index[sheet.index] = mart
        else:
            sheet.hide()  # a program that reads it still finds it
    _write_notes(book.add_worksheet(_NOTES), bold, counts, sheets)
    book.close()
    fill(connection, frame, by_index, folder / WORKBOOK)
    return [
        f"Wrote {WORKBOOK}, with {len(filled)} tables. Its first sheet says where to start."
    ] + [
        f"Left out {mart.name}: its {counts[mart]:,} rows exceed a sheet. Use parquet or csv."
        for mart in marts
        if mart not in sheets
    ]


def _sheet_names(marts: Iterable[Mart]) -> dict[Mart, str]:
    """A name that is too long for Excel is cut and numbered."""
    return {
        mart: mart.name
        if len(mart.name) <= _LONGEST_SHEET_NAME
        else f"{mart.name[: _LONGEST_SHEET_NAME - 4]}~{number}"
        for number, mart in enumerate(marts, 1)
    }


def _write_start(
    book: Any, bold: Any, filled: set[str], latest: list[tuple[Any, ...]], built: str
) -> None:
    sheet = book.add_worksheet(_START)
    sheet.hide_gridlines(2)
    tenths = book.add_format({"num_format": "[>=1]#,##0.0;General"})
    for position, (heading, width) in enumerate(_LATEST_WIDTHS.items()):
        is_co2 = heading.startswith(("Mt", "95%"))
        sheet.set_column(position, position, width, tenths if is_co2 else None)
    large = book.add_format({"bold": True, "font_size": 16})
    sheet.write_string(0, 0, "Emission inventories computed by carbonbook", large)
    for number, line in enumerate((*_ADVICE, built), 1):
        sheet.write_string(number, 0, line)
    sheet.write_string(number := len(_ADVICE) + 3, 0, "Where to start", bold)
    links = {name: text for name, text in _FIRST.items() if name in filled}
    for name, text in (links | {_NOTES: "What every other sheet and column holds"}).items():
        sheet.write_url(number := number + 1, 0, f"internal:'{name}'!A1", string=name)
        sheet.write_string(number, 1, text)
    sheet.write_string(number + 2, 0, "The latest totals", bold)
    sheet.write_row(number + 3, 0, list(_LATEST_WIDTHS), bold)
    for offset, row in enumerate(latest, 4):
        write_row(sheet, number + offset, row)


def _write_notes(sheet: Any, bold: Any, counts: dict[Mart, int], sheets: dict[Mart, str]) -> None:
    tables = [
        (
            mart.name,
            sheets.get(mart, "left out: too many rows") if count else "hidden: no rows",
            f"{count:,}",
            mart.description + (f" Key: {', '.join(mart.key)}." if mart.key else ""),
        )
        for mart, count in counts.items()
    ]
    columns = [
        (
            mart.name,
            column.name,
            f"see {other}" if (other := mart.unit_column(column)) else column.unit,
            column.description,
        )
        for mart in sheets
        for column in mart.columns
    ]
    sheet.set_column(0, 1, 32)
    sheet.set_column(2, 2, 18)
    sheet.set_column(3, 3, 120)
    number = 0
    for header, rows in (
        (("Table", "Sheet", "Rows", "Description"), tables),
        (("Table", "Column", "Unit", "Description"), columns),
    ):
        sheet.write_row(number, 0, header, bold)
        for offset, row in enumerate(rows, 1):
            write_row(sheet, number + offset, row)
        number += len(rows) + 2


def _write_header(sheet: Any, bold: Any, dates: Any, mart: Mart, count: int) -> None:
    for position, column in enumerate(mart.columns):
        least = 20 if column.type == "VARCHAR" else 12
        sheet.set_column(
            position,
            position,
            max(least, len(column.name) + 4),
            dates if column.type == "DATE" else None,
        )
        sheet.write_string(0, position, column.name, bold)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, count, len(mart.columns) - 1)


def write_row(sheet: Any, number: int, row: Sequence[object], style: object = None) -> None:
    """Each cell by its type. XlsxWriter's own `write` would take `=...` for a formula."""
    for position, value in enumerate(row):
        if value is None:
            continue
        if isinstance(value, bool):
            sheet.write_boolean(number, position, value, style)
        elif isinstance(value, int | float) and math.isfinite(value):
            sheet.write_number(number, position, value, style)
        elif (text := str(value)).startswith("<r>"):
            # Whole, XlsxWriter would take this for its own markup and store it unescaped.
            sheet.write_rich_string(number, position, text[0], text[1], text[2:])
        else:
            sheet.write_string(number, position, text, style)
