"""The last ten years: the totals, and each year's growth with its interval."""

import altair as alt

from carbonbook.report import estimates, per_person, series
from carbonbook.report.parts import (
    BLUE,
    VERMILION,
    Figure,
    Panel,
    chart,
    coloured,
    tooltips,
    year_axis,
    zero_line,
)
from carbonbook.report.subject import Subject
from carbonbook.sheets.faults import counted
from carbonbook.warehouse.query import Row

_BASES = {"Not doubted": BLUE, "Doubted": VERMILION}
_COLUMNS = {
    "year": "Year",
    "growth_pct": "Growth (%)",
    "lower_pct": "Lower 95% limit (%)",
    "upper_pct": "Upper 95% limit (%)",
    "basis": "Total",
}
_GROWTH = """
    select year, totals.growth_pct, lower_pct, upper_pct,
        if(doubts is null, 'Not doubted', 'Doubted') as basis
    from inventory_totals as totals inner join trend_uncertainty using (inventory, region, year)
    where inventory = $inventory and region = $region and year between $first_year and $year
        and base_year = year - 1 and totals.growth_pct is not null and lower_pct is not null
    order by year
"""


def recent(subject: Subject) -> Panel:
    first = _totals(subject)[0]["year"]
    title = f"{first} to {subject.year}" if first < subject.year else f"The year {subject.year}"
    return Panel(title, "", [headline(subject), _growth(subject), per_person.figure(subject)])


def headline(subject: Subject) -> Figure:
    """The report's first chart, with the companion and the foremost published estimate."""
    totals = _totals(subject)
    if len(totals) == 1:
        return estimates.side_by_side(subject, totals[0])
    years = range(totals[0]["year"], subject.year + 1)
    others = [row for row in estimates.comparisons(subject) if row["year"] in years]
    foremost = next((row["reference"] for row in others if row["is_published"]), None)
    shown = [
        row
        for row in others
        if row["reference"] == foremost
        or (row["reference"] == subject.companion and row["is_complete"])
    ]
    return series.over_time(subject, totals, shown, [], has_zero=False)


def _totals(subject: Subject) -> list[Row]:
    rows = subject.rows(series.TOTALS)
    return [row for row in rows if subject.first_year <= row["year"] <= subject.year]


def _growth(subject: Subject) -> Figure | None:
    if len(rows := subject.rows(_GROWTH)) < 2:
        return None
    axis = _COLUMNS["growth_pct"]
    base = chart(rows).encode(
        year_axis(rows), coloured("basis", _BASES, rows), tooltip=tooltips(_COLUMNS)
    )
    layers = alt.layer(
        zero_line("y"),
        base.mark_rule(strokeWidth=2).encode(alt.Y("lower_pct:Q", title=axis), y2="upper_pct:Q"),
        base.mark_point(filled=True, size=60, opacity=1).encode(alt.Y("growth_pct:Q", title=axis)),
    )
    rises = sum(row["lower_pct"] > 0 for row in rows)
    falls = sum(row["upper_pct"] < 0 for row in rows)
    title = (
        f"Of {counted(len(rows), 'year')}, the interval shows a rise in {rises or 'none'} and a "
        f"fall in {falls or 'none'}"
    )
    note = "Growth on the year before, with its 95% interval."
    return Figure(title, layers, rows, _COLUMNS, subject.source, 180, note, is_small=True)
