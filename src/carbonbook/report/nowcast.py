"""The latest nowcast, and how such nowcasts have done."""

import altair as alt

from carbonbook.report.parts import (
    BLUE,
    ROW,
    VERMILION,
    Figure,
    Panel,
    Table,
    chart,
    names_above,
    tooltips,
    year_axis,
    zero_line,
)
from carbonbook.report.subject import Subject
from carbonbook.report.words import percent
from carbonbook.sheets.faults import counted
from carbonbook.warehouse.query import Row

_GROWTH = "Growth on the previous year (%)"
_KINDS = ["Nowcast, with its 68% interval", "Full-year inventory"]
_SOURCE = "Monthly statistics, after Liu et al. 2018."
_COLUMNS = {
    "name": "Nowcast of",
    "year": "Year",
    "growth_pct": "Nowcast (%)",
    "lower_pct": "Lower 68% limit (%)",
    "upper_pct": "Upper 68% limit (%)",
    "actual_growth_pct": "Full-year inventory (%)",
}
_OURS = "inventory = $inventory and region = $region and growth_pct is not null"
_SUPPLY = f"""(
    select nowcasts.*, coalesce(fuel_name, 'Total, from the months alone') as name
    from nowcasts left join fuels using (fuel) where {_OURS}
)"""
_LATEST = f"""
    from {_SUPPLY} semi join (
        from {_SUPPLY} where fuel = 'total' order by year desc, months_observed desc limit 1
    ) using (year, months_observed)
    order by fuel = 'total' desc, co2_mt desc
"""
_RECORD = f"from {_SUPPLY} where fuel = 'total' and months_observed = $months order by year"
_COMBINED = f"""
    select *, 'Total, combined with past years' as name from combined_nowcasts
    where {_OURS} and months_observed = $months order by year
"""
_SCORES = """
    select scored_against as "Scored against", years_scored as Years,
        mean_absolute_error_pct as "Mean error of the nowcast (points)",
        part_year_mean_absolute_error_pct as "Of the part-year rate as it stands (points)",
        last_year_mean_absolute_error_pct as "Of last year's growth (points)",
        100 * covered_share as "Outcomes inside the interval (%)"
    from nowcast_scores
    where region = $region and fuel = 'total' and months_observed = $months and years_scored > 0
    order by scored_against != $inventory, scored_against
"""


def nowcast(subject: Subject) -> Panel | None:
    if not (rows := subject.rows(_LATEST)):
        return None
    supply = rows[0]
    year, months = supply["year"], supply["months_observed"]
    record = subject.rows(_COMBINED, months=months)
    text = (
        "A nowcast tells a year's growth from the production and trade of its first months. "
        f"The months alone point to {_with_interval(supply)}."
    )
    if record and record[-1]["year"] == year:
        rows.insert(0, record[-1])
        text += (
            " The combined figure takes one third from those months, and two thirds from past "
            f"years, whose growth was {percent(record[-1]['past_growth_pct'])}."
        )
    if supply["doubts"]:
        text += f"\nTake care with {subject.say(supply['doubts'])}."
    flows = supply["unobserved_flows"]
    note = f"Flows without figures are taken not to grow: {subject.say(flows)}." if flows else ""
    title = f"After {counted(months, 'month')}, CO₂ growth in {year} is put at "
    title += _with_interval(rows[0])
    by_fuel = alt.layer(zero_line("x"), *_marks(rows, names_above(row["name"] for row in rows)))
    figure = Figure(title, by_fuel, rows, _COLUMNS, _SOURCE, ROW * len(rows), note)
    return Panel(f"{year} so far", text, [figure])


def past_nowcasts(subject: Subject) -> Panel | None:
    if not (latest := subject.rows(_LATEST)):
        return None
    months = latest[0]["months_observed"]
    record = subject.rows(_COMBINED, months=months)
    if not record or record[-1]["year"] != latest[0]["year"]:
        record = subject.rows(_RECORD, months=months)
    scores = subject.rows(_SCORES, months=months)
    for row in scores:
        row["Scored against"] = subject.titles.get(row["Scored against"])
    figure = _record(record) if len(record) > 1 else None
    return Panel(
        "How past nowcasts did", "", [figure, Table(scores, "The errors of the months alone")]
    )


def _record(rows: list[Row]) -> Figure:
    known = [row for row in rows if row["actual_growth_pct"] is not None]
    errors = [abs(row["growth_pct"] - row["actual_growth_pct"]) for row in known]
    title = "No earlier nowcast has a full year to be judged by"
    if errors:
        title = (
            f"Over {counted(len(errors), 'year')}, this nowcast missed by "
            f"{sum(errors) / len(errors):.1f} points on average"
        )
    note = f"{rows[0]['name']}. Each year's is fitted on earlier years only."
    by_year = alt.layer(zero_line("y"), *_marks(rows, year_axis(rows)))
    return Figure(title, by_year, rows, _COLUMNS, _SOURCE, 240, note)


def _with_interval(row: Row) -> str:
    if row["lower_pct"] is None:
        return f"{percent(row['growth_pct'])}, with too short a record for an interval"
    limits = f"{percent(row['lower_pct'])} to {percent(row['upper_pct'])}"
    return f"{percent(row['growth_pct'])}, with a 68% interval of {limits}"


def _marks(rows: list[Row], position: alt.X | alt.Y) -> list[alt.Chart]:
    """Each nowcast with its interval and its outcome, on the axis that the position leaves free."""
    start, end = (alt.Y, alt.Y2) if isinstance(position, alt.X) else (alt.X, alt.X2)
    kinds = _KINDS if any(row["actual_growth_pct"] is not None for row in rows) else _KINDS[:1]
    base = chart(rows).encode(position, tooltip=tooltips(_COLUMNS))
    interval = base.mark_rule(color=BLUE, strokeWidth=2)
    points = base.mark_point(filled=True, size=70, opacity=1).transform_calculate(
        kind=str(_KINDS), growth="[datum.growth_pct, datum.actual_growth_pct]"
    )
    return [
        interval.encode(start("lower_pct:Q", title=_GROWTH), end("upper_pct:Q")),
        points.transform_flatten(["kind", "growth"]).encode(
            start("growth:Q", title=_GROWTH),
            alt.Color("kind:N").scale(domain=kinds, range=[BLUE, VERMILION]),
            alt.Shape("kind:N").scale(domain=kinds, range=["circle", "diamond"]),
        ),
    ]
