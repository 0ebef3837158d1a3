"""The inventory beside the totals that its country reports to the UNFCCC."""

from collections.abc import Iterator

import altair as alt

from carbonbook.report.parts import (
    BLUE,
    GREEN,
    GREY,
    INK,
    Figure,
    Panel,
    Statement,
    tooltips,
    year_bars,
    year_lines,
    zero_line,
)
from carbonbook.report.place import OFFICIAL, Place
from carbonbook.report.series import trend
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2, gap, joined, number, plain, scope
from carbonbook.warehouse.formats import spans
from carbonbook.warehouse.query import Row

_OURS, _THEIRS = "This inventory, on the same scope", "Official report"
_SOURCE = "Official totals: the party's reports to the UNFCCC."
_COLUMNS = {
    "name": "Estimate",
    "year": "Year",
    "co2_mt": f"Emissions ({CO2} a year)",
    "covers": "Covers",
}
_PUBLISHED = f"""
    select '{_THEIRS}' as name, year, co2_mt, covers from published_totals
    where reference = '{OFFICIAL}' and region = $region and co2_mt is not null order by year
"""
_COMPARED = f"""
    from comparisons
    where inventory = $inventory and region = $region and reference = '{OFFICIAL}'
        and gap_pct is not null and is_complete
    order by year
"""


def _nearest(place: Place, rows: list[Row]) -> Row:
    return min(rows, key=lambda row: (abs(row["year"] - place.year), row["year"]))


def _compared(place: Place) -> list[Row]:
    return place.rows(_COMPARED) if isinstance(place, Subject) else []


def statement(place: Place) -> Iterator[Statement]:
    """Only a year within a decade of the report's belongs to the answer."""
    compared, published = (
        [row for row in rows if abs(row["year"] - place.year) < 10]
        for rows in (_compared(place), place.rows(_PUBLISHED))
    )
    if compared:
        row = _nearest(place, compared)
        text = (
            f"{number(row['reference_co2_mt'])} Mt from {_covers(row)} in {row['year']}, where "
            f"this inventory has {number(row['inventory_co2_mt'])} from {scope(row['scope'])}."
        )
        yield Statement("Official", text)
    elif published:
        row = _nearest(place, published)
        covers = joined(row["covers"].split(", "))
        yield Statement("Official", f"{number(row['co2_mt'])} Mt from {covers} in {row['year']}.")


def _covers(row: Row) -> str:
    return joined(filter(None, [scope(row["scope"]), plain(row["only_in_reference"] or "")]))


def official(place: Place) -> Panel | None:
    if compared := _compared(place):
        return _beside(place, compared)
    if len(rows := place.rows(_PUBLISHED)) < 2:
        return None
    lines = year_lines(rows, alt.Y("co2_mt:Q", title=_COLUMNS["co2_mt"]), {_THEIRS: BLUE}, _COLUMNS)
    years: dict[str, set[int]] = {}
    for row in rows:
        years.setdefault(joined(row["covers"].split(", ")), set()).add(row["year"])
    text = " ".join(f"It covers {covers} in {spans(some)}." for covers, some in years.items())
    title = trend(f"{place.its} reported CO₂", rows)
    return Panel("The official report", text, [Figure(title, lines, rows, _COLUMNS, _SOURCE, 220)])


def _beside(place: Place, compared: list[Row]) -> Panel:
    rows = [
        {"name": name, "year": row["year"], "co2_mt": row[column], "covers": covers}
        for row in compared
        for name, column, covers in (
            (_OURS, "inventory_co2_mt", scope(row["scope"])),
            (_THEIRS, "reference_co2_mt", _covers(row)),
        )
    ]
    shown = _nearest(place, compared)
    title = f"In {shown['year']} this inventory is {gap(shown['gap_pct'])} the official report"
    text = f"The comparison of {shown['year']} covers {scope(shown['scope'])}."
    wider: dict[str, set[int]] = {}
    for row in compared:
        if row["only_in_reference"]:
            wider.setdefault(plain(row["only_in_reference"]), set()).add(row["year"])
    for extra, years in wider.items():
        text += f" In {spans(years)} the official total does not separate {extra} from them."
    if len(compared) == 1:
        return Panel("Beside the official report", f"{title}. {text}", [], stands_alone=True)
    y = alt.Y("co2_mt:Q", title=_COLUMNS["co2_mt"])
    lines = year_lines(rows, y, {_OURS: INK, _THEIRS: GREEN}, _COLUMNS)
    levels = Figure(title, lines, rows, _COLUMNS, _SOURCE, 200, is_small=True)
    return Panel("Beside the official report", text, [levels, _gaps(compared)])


def _gaps(rows: list[Row]) -> Figure:
    columns = {"year": "Year", "gap_pct": "This inventory's gap (%)"}
    bars = year_bars(rows, color=GREY).encode(
        alt.Y("gap_pct:Q", title=columns["gap_pct"]), tooltip=tooltips(columns)
    )
    widest = max(rows, key=lambda row: abs(row["gap_pct"]))
    title = f"At its furthest, in {widest['year']}, it is {gap(widest['gap_pct'])} that report"
    layers = alt.layer(bars, zero_line("y"))
    return Figure(title, layers, rows, columns, _SOURCE, 200, is_small=True)
