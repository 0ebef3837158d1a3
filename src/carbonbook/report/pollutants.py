"""Air pollutants by sector, beside published inventories."""

import altair as alt

from carbonbook.report.parts import (
    INK,
    SKY,
    VERMILION,
    Chart,
    Figure,
    Panel,
    chart,
    coloured,
    tooltips,
)
from carbonbook.report.subject import Subject
from carbonbook.report.words import capital, number, plain
from carbonbook.warehouse.query import Row

_NAMES = {
    "so2": "SO₂",
    "nox": "NOx, as NO₂",
    "pm": "Particulate matter",
    "pm10": "PM10",
    "pm25": "PM2.5",
    "bc": "Black carbon",
    "oc": "Organic carbon",
}
_BASES = {"Complete": SKY, "Incomplete": "#cfcfcf"}
_TITLE = "Emissions (kt a year)"

_COLUMNS = {
    "name": "Estimate",
    "sector": "Sector",
    "emissions_kt": _TITLE,
    "lower_kt": "Lower 95% limit (kt)",
    "upper_kt": "Upper 95% limit (kt)",
    "coverage": "Emitters with figures",
    "assumed_pct": "Computed with an assumed value (%)",
}

_SECTORS = """
    select 'carbonbook' as name, year, pollutant, sector, ours.emissions_kt, ours.lower_kt,
        ours.upper_kt, if(ours.is_complete, 'Complete', 'Incomplete') as basis,
        ours.complete_emitters || ' of ' || ours.listed_emitters as coverage,
        100 * ours.assumed_share as assumed_pct, 100 * assumed_variance_share as variance_pct
    from pollutant_uncertainty as ours
    left join pollutant_totals using (region, year, sector, pollutant)
    where scenario = 'base' and region = $region and ours.emissions_kt is not null
    qualify rank() over (order by abs(year - $year), year) = 1
    order by sector = 'total', sector
"""
_PUBLISHED = """
    select reference_title as name, pollutant, sector, reference_kt as emissions_kt,
        reference_lower_kt as lower_kt, reference_upper_kt as upper_kt
    from pollutant_comparisons
    where region = $region and year = $counted and reference_kt is not null
    order by all
"""


def pollutants(subject: Subject) -> Panel | None:
    if not (rows := subject.rows(_SECTORS)):
        return None
    year = rows[0]["year"]
    published = subject.rows(_PUBLISHED, counted=year)
    for row in rows + published:
        row["sector"] = capital(plain(row["sector"]))
    references = sorted({row["name"] for row in published})
    figures = []
    for name, title in _NAMES.items():
        ours, theirs = ([r for r in some if r["pollutant"] == name] for some in (rows, published))
        if ours:
            sectors = sorted({r["sector"] for r in ours + theirs}, key=lambda s: (s == "Total", s))
            figure = Figure(
                _point(title, ours[-1]),
                _bars(ours, theirs, sectors, references),
                ours + theirs,
                _COLUMNS,
                "After Zhao et al. Other estimates: as named.",
                24 * len(sectors),
                _assumed(ours[-1]),
                is_small=True,
            )
            figures.append(figure)
    text = (
        f"The bottom-up inventory of {subject.region_name} in {year}, which is the same for every "
        "CO₂ inventory. Lines are 95% intervals. An incomplete bar leaves out the emitters that "
        "have no figures, and a sector without any has no bar. An emission counts as assumed if "
        "any value in its calculation is, however little that value matters; the share of the "
        "variance says how much they matter."
    )
    return Panel("Air pollutants", text, figures)


def _point(pollutant: str, total: Row) -> str:
    known = "" if total["basis"] == "Complete" else ", from the emitters that have figures"
    return f"{pollutant}: {number(total['emissions_kt'])} kt in {total['year']}{known}"


def _assumed(total: Row) -> str:
    if total["assumed_pct"] is None:
        return ""
    text = f"Assumed values enter {total['assumed_pct']:.0f}% of it"
    if total["variance_pct"] is not None:
        text += f", and cause {total['variance_pct']:.0f}% of its variance"
        if round(total["variance_pct"]) >= 50:
            text += ". They decide it, so do not cite it"
    return text + "."


def _bars(ours: list[Row], theirs: list[Row], sectors: list[str], references: list[str]) -> Chart:
    x = alt.X("emissions_kt:Q", title=_TITLE).axis(tickCount=4)
    y = alt.Y("sector:N", title=None).scale(domain=sectors)
    base = chart(ours).encode(y, tooltip=tooltips(_COLUMNS))
    layers = [
        base.mark_bar().encode(x, coloured("basis", _BASES, ours)),
        base.mark_rule(color=INK).encode(alt.X("lower_kt:Q", title=_TITLE), x2="upper_kt:Q"),
    ]
    if theirs:
        shown = sorted({row["name"] for row in theirs})
        shape = alt.Shape("name:N").scale(domain=references).legend(values=shown)
        marks = chart(theirs).mark_point(color=VERMILION, size=60, opacity=1)
        columns = {field: _COLUMNS[field] for field in ("name", "sector", "emissions_kt")}
        layers.append(marks.encode(x, y, shape, tooltip=tooltips(columns)))
    return alt.LayerChart(layer=layers)
