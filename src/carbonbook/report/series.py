"""The inventory's totals over time, with their interval and beside other estimates."""

from textwrap import wrap

import altair as alt

from carbonbook.report import estimates
from carbonbook.report.parts import (
    GREY,
    INK,
    VERMILION,
    Chart,
    Figure,
    Panel,
    Table,
    chart,
    shades,
    tooltips,
    year_axis,
    year_bars,
    zero_line,
)
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2, capital, gap, number, share
from carbonbook.warehouse.formats import spans
from carbonbook.warehouse.query import Row

_OURS = "This inventory"
_UNIT = f"Emissions ({CO2} a year)"
_HEIGHT, _LABEL_HEIGHT = 300, 15  # in pixels
_LABEL_WIDTH = 30  # in letters
_BASES = {"From statistics": INK, "Partly estimated": "white", "Incomplete": "#c4c4c4"}
_COLUMNS = {
    "name": "Estimate",
    "year": "Year",
    "co2_mt": f"Total ({CO2})",
    "lower": f"Lower 95% limit ({CO2})",
    "upper": f"Upper 95% limit ({CO2})",
    "estimated_pct": "Amount estimated (%)",
    "held_pct": "Factor from other years (%)",
    "basis": "Basis",
    "doubted": "Doubted",
}

# `run` numbers each unbroken run of complete years, so that no line leads through a missing year,
# or down to one that lacks a fuel.
TOTALS = f"""
    with intervals as (select * exclude (co2_mt, is_complete) from uncertainty where is_preferred)
    select '{_OURS}' as name, year, co2_mt, lower_co2_mt as lower, upper_co2_mt as upper,
        is_complete, gaps, doubts, if(doubts is null, 'No', 'Yes') as doubted,
        100 * estimated_activity_share as estimated_pct, 100 * held_factor_share as held_pct,
        year - row_number() over (partition by is_complete order by year) as run,
        not is_complete or count(*) filter (is_complete)
            over (order by year range between 1 preceding and 1 following) = 1 as is_lone,
        case when not is_complete then 'Incomplete' when estimated_share > 0 then 'Partly estimated'
            else 'From statistics' end as basis
    from inventory_totals left join intervals using (inventory, region, year)
    where inventory = $inventory and region = $region and co2_mt is not null
    order by year
"""


def series(subject: Subject) -> Panel:
    totals, published = subject.rows(TOTALS), estimates.published(subject)
    text = "Estimates differ in what they cover, so each is compared on what both have."
    figures = []
    if len(totals) > 1:
        figures = [
            over_time(subject, totals, *estimates.long_and_short(published)),
            _gaps(subject, totals, published),
            _estimated(subject, totals),
        ]
    tables = [estimates.table(published), _remarks(subject, totals)]
    return Panel("All years and all estimates", text if published else "", [*figures, *tables])


def over_time(
    subject: Subject, totals: list[Row], long: list[Row], short: list[Row], has_zero: bool = True
) -> Figure:
    """Other estimates are lines if they are long, and else marks."""
    values = [row[k] for row in totals for k in ("co2_mt", "lower", "upper") if row[k] is not None]
    values += [row["co2_mt"] for row in long + short] + [0] * has_zero
    margin = 0.04 * (max(values) - min(values))
    limits = min(values) - margin * bool(min(values)), max(values) + margin
    x, y = year_axis(totals), alt.Y("co2_mt:Q", title=_UNIT)
    y = y.scale(domain=limits, nice=False, zero=False)
    band, complete = _band(totals, x), [row for row in totals if row["is_complete"]]
    bases = {row["basis"] for row in totals}
    legend = None if bases == {"From statistics"} else alt.Legend()
    size = f"min(50, 3 * width / {len(totals)})"
    doubted = [row for row in totals if row["doubts"]]
    rings = chart(doubted).mark_point(stroke=VERMILION, opacity=1, size=alt.ExprRef(f"4 * {size}"))
    ours: list[Chart] = [
        chart(complete).mark_line(color=INK, strokeWidth=2).encode(x, y, detail="run:N"),
        *[rings.encode(x, y)] * bool(doubted),
        chart(totals)
        .mark_point(stroke=INK, opacity=1, size=alt.ExprRef(size))
        .encode(
            x,
            y,
            alt.Fill("basis:N", scale=shades(_BASES, bases), legend=legend),
            strokeWidth=alt.value(1),
            tooltip=tooltips(_COLUMNS),
        ),
    ]
    narrow = alt.layer(*band, *estimates.marks(long, short, x, y), *ours)
    labels = _end_labels(long, totals, limits, x, y) if long else []
    wide = alt.layer(*band, *estimates.marks(long, short, x, y, has_legend=False), *labels, *ours)
    notes = {
        "Black is this inventory.": long or short,
        "Grey is its 95% interval.": band,
        "Ringed years are doubted.": doubted,
        "An incomplete year stands apart.": complete != totals,
        "The axis does not start at zero.": limits[0] > 0,
    }
    return Figure(
        trend(f"{subject.its} CO₂ from {subject.covers}", complete),
        wide,
        totals + long + short,
        _COLUMNS,
        subject.source + " Other estimates: as named." * bool(long or short),
        _HEIGHT,
        " ".join(note for note, applies in notes.items() if applies),
        narrow_chart=narrow,
        narrow_height=230,
    )


def trend(emissions: str, complete: list[Row]) -> str:
    """Only complete years can tell of a rise or a fall."""
    if len(complete) < 2:
        return f"{emissions} has too few complete years to show a trend"
    first, last, peak = complete[0], complete[-1], max(complete, key=lambda row: row["co2_mt"])
    start, end, top = (f"{number(r['co2_mt'])} Mt in {r['year']}" for r in (first, last, peak))
    if number(peak["co2_mt"]) not in (number(first["co2_mt"]), number(last["co2_mt"])):
        return f"{emissions} was {start}, highest at {top}, and {end}"
    if number(first["co2_mt"]) == number(last["co2_mt"]):
        return f"{emissions} was {start} and {end}"
    verb = "rose" if last["co2_mt"] > first["co2_mt"] else "fell"
    return f"{emissions} {verb} from {start} to {end}"


def _band(totals: list[Row], x: alt.X) -> list[Chart]:
    layers: list[Chart] = []
    for is_lone in (False, True):  # an area needs two years
        if rows := [r for r in totals if r["lower"] is not None and r["is_lone"] == is_lone]:
            band = chart(rows).encode(
                x, alt.Y("lower:Q", title=_UNIT), y2="upper:Q", detail="run:N"
            )
            draw = band.mark_rule if is_lone else band.mark_area
            layers.append(draw(color=GREY, opacity=0.35, strokeWidth=8))
    return layers


def _end_labels(
    long: list[Row], totals: list[Row], limits: tuple[float, float], x: alt.X, y: alt.Y
) -> list[Chart]:
    """Each line's name at the right, as near its last value as the others leave room for."""
    ends = sorted({row["name"]: row for row in long + totals}.values(), key=lambda r: -r["co2_mt"])
    step, level = (limits[1] - limits[0]) * _LABEL_HEIGHT / _HEIGHT, limits[1]
    colours, layers = estimates.colours(long), []
    for end in ends:
        level = min(end["co2_mt"], level)
        lines = wrap(end["name"], _LABEL_WIDTH)
        label = {"name": lines, "co2_mt": level, "year": totals[-1]["year"] + 0.6}
        text = chart([label]).mark_text(
            align="left", dx=2, fontSize=12, color=colours.get(end["name"], INK)
        )
        layers.append(text.encode(x, y, text="name:N"))
        level -= step * len(lines)
    return list(layers)


def _gaps(subject: Subject, totals: list[Row], published: list[Row]) -> Figure | None:
    long, short = (
        [row for row in rows if row["is_complete"] and row["gap_pct"] is not None]
        for rows in estimates.long_and_short(published)
    )
    if not long:  # a few single years read better in the table
        return None
    rows = long + short
    last = [row for row in rows if row["name"] == rows[0]["name"]][-1]
    y = alt.Y("gap_pct:Q", title=estimates.COLUMNS["gap_pct"])
    layers = alt.layer(zero_line("y"), *estimates.marks(long, short, year_axis(totals), y))
    title = f"In {last['year']} this inventory is {gap(last['gap_pct'])} {last['name']}"
    source = "The estimates named."
    return Figure(title, layers, rows, estimates.COLUMNS, source, 220)


def _estimated(subject: Subject, totals: list[Row]) -> Figure | None:
    if not (years := sum(bool(row["estimated_pct"]) for row in totals)):
        return None
    columns = {name: _COLUMNS[name] for name in ("year", "estimated_pct", "held_pct")}
    bars = year_bars(totals, color=GREY).encode(
        alt.Y("estimated_pct:Q", title="Estimated (%)"), tooltip=tooltips(columns)
    )
    most = max(row["estimated_pct"] or 0 for row in totals)
    title = (
        f"Part of the amount burned is estimated in {years} of {len(totals)} years, "
        f"and {share(most)} at most"
    )
    held = {row["year"] for row in totals if row["held_pct"]}
    note = f"Apart from that, a factor is taken from other years in {spans(held)}." * bool(held)
    return Figure(title, bars, totals, columns, subject.source, 110, note)


def _remarks(subject: Subject, totals: list[Row]) -> Table:
    years: dict[tuple[str, str], set[int]] = {}
    for row in totals:
        for kind, text in (("Doubt", row["doubts"]), ("Incomplete", row["gaps"])):
            if text:
                years.setdefault((kind, capital(subject.say(text))), set()).add(row["year"])
    rows = [
        {"Years": spans(some), "Remark": kind, "Why": text} for (kind, text), some in years.items()
    ]
    return Table(rows, "The years that are incomplete or doubted")
