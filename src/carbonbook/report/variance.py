"""Which parameters make the total uncertain, and so what is worth measuring next."""

from carbonbook.report.parts import BLUE, ORANGE, ROW, Figure, Panel, coloured, ranked_bars
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2, plain

_MOST_PARAMETERS = 8
_RANGES = {"Measured or published range": BLUE, "Assumed range": ORANGE}
_COLUMNS = {
    "name": "Input",
    "variance_pct": "Share of the variance (%)",
    "sd_co2_mt": f"Deviation from it alone ({CO2})",
    "basis": "Range",
    "grade": "Grade, from A to D",
}
_PARAMETERS = """
    select title as name, shares.grade, sd_co2_mt, 100 * variance_share as variance_pct,
        shares.is_assumed, if(shares.is_assumed, 'Assumed range', 'Measured or published range')
            as basis
    from variance_shares as shares inner join uncertain_parameters using (parameter)
    where inventory = $inventory and region = $region and year = $year and variance_share > 0
    order by variance_share desc, parameter
"""


def variance(subject: Subject) -> Panel | None:
    if not (everything := subject.rows(_PARAMETERS)):
        return None
    assumed = sum(row["variance_pct"] for row in everything if row["is_assumed"])
    text = (
        "Each input is known only within a range. Those with the largest share of the total's "
        "variance are the ones worth measuring better. Ranges that are assumed, for want of a "
        f"source, make up {assumed:.0f}% of it."
    )
    rows = [row | {"name": plain(row["name"])} for row in everything[:_MOST_PARAMETERS]]
    title = (
        f"The largest share of the variance in {subject.year}, {rows[0]['variance_pct']:.0f}%, "
        f"comes from “{rows[0]['name']}”"
    )
    bars = ranked_bars(rows, "variance_pct", _COLUMNS, coloured("basis", _RANGES, rows))
    source = "Error propagation."
    figure = Figure(title, bars, rows, _COLUMNS, source, ROW * len(rows))
    return Panel("What the uncertainty comes from", text, [figure])
