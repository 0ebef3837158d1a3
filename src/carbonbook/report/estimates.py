"""Other estimates of the same emissions."""

import altair as alt

from carbonbook.report.parts import (
    BLUE,
    GREEN,
    PURPLE,
    ROW,
    SKY,
    VERMILION,
    Chart,
    Figure,
    Table,
    chart,
    coloured,
    ranked_bars,
    tooltips,
)
from carbonbook.report.place import BUDGET
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2, capital, number, plain, scope
from carbonbook.warehouse.query import Row

COLUMNS = {
    "name": "Estimate",
    "year": "Year",
    "co2_mt": f"Emissions ({CO2})",
    "covers": "Compared on",
    "gap_pct": "This inventory's gap (%)",
}
_MOST_LINES, _MOST_BARS = 3, 6
_SHAPES = ("triangle-up", "square")
_FEW_YEARS = 5  # up to this many are drawn as marks, more as a line
_SCOPE_BELOW = r"split(replace(datum.label, ' (', '\n('), '\n')"  # a legend's label in two lines
_ROLES = {"This inventory": VERMILION, "As published": BLUE, "Computed by carbonbook": SKY}

_COMPARISONS = f"""
    select reference, year, reference_co2_mt as co2_mt, gap_pct, scope, only_in_reference,
        comparisons.is_complete, comparators.title is not null as is_published,
        abs(inventory_co2_mt - totals.co2_mt) > 1e-6
            or not (scope ^@ 'fuels' or scope ^@ 'coal+gas+oil') as is_part,
        count(*) over series as years, max(year) over series as last_year,
        bool_and(scope = 'cement' and inventory_co2_mt < totals.co2_mt - 1e-6) over series
            as is_cement_only,
        year - row_number() over (series order by year) as run
    from comparisons
    left join comparators using (reference)
    inner join inventory_totals as totals using (inventory, region, year)
    where inventory = $inventory and region = $region and gap_co2_mt is not null
    window series as (partition by reference)
    order by not is_published, is_cement_only, reference != '{BUDGET}', last_year desc, years desc,
        reference, year
"""


def comparisons(subject: Subject) -> list[Row]:
    """Each under a name that tells of the widest scope that it shares with the inventory."""
    rows = subject.rows(_COMPARISONS)
    widest = {r["reference"]: r for r in sorted(rows, key=lambda r: (len(r["scope"]), r["year"]))}
    for row in rows:
        row["title"], row["covers"] = subject.titles[row["reference"]], scope(row["scope"])
        row["name"] = row["title"] + _difference(widest[row["reference"]])
    return rows


def _difference(row: Row) -> str:
    remarks = [f"{scope(row['scope'])} only"] if row["is_part"] else []
    remarks += [f"with {plain(row['only_in_reference'])}"] if row["only_in_reference"] else []
    return f" ({', '.join(remarks)})" if remarks else ""


def published(subject: Subject) -> list[Row]:
    return [row for row in comparisons(subject) if row["is_published"]]


def long_and_short(rows: list[Row]) -> tuple[list[Row], list[Row]]:
    """The latest few of each kind, since more could not be told apart."""
    return (
        _first(_MOST_LINES, [row for row in rows if row["years"] > _FEW_YEARS]),
        _first(len(_SHAPES), [row for row in rows if row["years"] <= _FEW_YEARS]),
    )


def _first(count: int, rows: list[Row]) -> list[Row]:
    names = list(dict.fromkeys(row["name"] for row in rows))[:count]
    return [row for row in rows if row["name"] in names]


def colours(long: list[Row]) -> dict[str, str]:
    return dict(
        zip(dict.fromkeys(row["name"] for row in long), (BLUE, GREEN, PURPLE), strict=False)
    )


def marks(
    long: list[Row], short: list[Row], x: alt.X, y: alt.Y, has_legend: bool = True
) -> list[Chart]:
    """Long series as coloured lines, and short ones as shapes."""
    layers: list[Chart] = []
    if long:
        shades = colours(long)
        legend = alt.Legend(symbolType="stroke", symbolStrokeWidth=3, labelExpr=_SCOPE_BELOW)
        colour = alt.Color("name:N", legend=legend if has_legend else None)
        colour = colour.scale(domain=list(shades), range=list(shades.values()))
        lines = chart(long).encode(x, y, colour, detail="run:N")
        layers += [
            lines.mark_line(strokeWidth=1.5),
            lines.mark_point(size=6 if len(long) > 40 else 30, filled=True, opacity=1).encode(
                tooltip=tooltips(COLUMNS)
            ),
        ]
    if short:
        shape = alt.Shape("name:N").scale(range=list(_SHAPES)).legend(labelExpr=_SCOPE_BELOW)
        points = chart(short).mark_point(color="#555555", size=80, strokeWidth=1.5, opacity=1)
        layers.append(points.encode(x, y, shape, tooltip=tooltips(COLUMNS)))
    return layers


def table(rows: list[Row]) -> Table:
    latest = [
        {
            "Estimate": row["title"],
            "Latest shared year": str(row["year"]),
            "Compared on": capital(row["covers"]),
            "Also holds": capital(plain(row["only_in_reference"] or "")),
            CO2: row["co2_mt"],
            COLUMNS["gap_pct"]: row["gap_pct"],
            "Both complete": "Yes" if row["is_complete"] else "No",
        }
        for row in rows
        if row["year"] == row["last_year"]
    ]
    if not any(row["Also holds"] for row in latest):
        for row in latest:
            del row["Also holds"]
    return Table(latest, f"Every published estimate ({len(latest)})" if len(latest) > 4 else "")


def side_by_side(subject: Subject, total: Row) -> Figure:
    """For one year alone, which has no series to draw."""
    others = [
        row | {"role": "As published" if row["is_published"] else "Computed by carbonbook"}
        for row in comparisons(subject)
        if row["year"] == total["year"]
        and (row["is_published"] or row["reference"] == subject.companion)
    ][:_MOST_BARS]
    rows = [total | {"role": "This inventory"}, *others]
    title = f"{subject.its} total for {total['year']} is {number(total['co2_mt'])} Mt"
    if others:
        low, high = (number(end(row["co2_mt"] for row in others)) for end in (min, max))
        whose = "others have" if len(others) > 1 else "another estimate has"
        title += f", where {whose} {low}{f' to {high}' * (low != high)} Mt"
    columns = COLUMNS | {"lower": f"Lower 95% limit ({CO2})", "upper": f"Upper 95% limit ({CO2})"}
    bars = ranked_bars(rows, "co2_mt", columns, coloured("role", _ROLES, rows))
    note = "The black line is the 95% interval." if total["lower"] is not None else ""
    source = subject.source + " Other estimates: as named." * bool(others)
    return Figure(title, bars, rows, columns, source, ROW * len(rows), note)
