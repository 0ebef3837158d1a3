"""A country with no inventory: what others publish, and how to make one."""

import altair as alt

from carbonbook.report import official, per_person
from carbonbook.report.fuels import GROUPS
from carbonbook.report.parts import BLUE, Answer, Figure, Panel, Statement, year_lines
from carbonbook.report.place import BUDGET, OFFICIAL, Place
from carbonbook.report.series import trend
from carbonbook.report.shares import Split
from carbonbook.report.words import CO2, joined, number

_COLUMNS = {"name": "Estimate", "year": "Year", "co2_mt": f"Emissions ({CO2} a year)"}
# The Budget's totals, or the official ones of a country that the Budget counts with another.
_TOTALS = f"""
    select reference, title as name, year, co2_mt, covers, citation, is_eu_member
    from published_totals inner join comparators using (reference) inner join places using (region)
    left join sources using (source)
    where region = $region and year between $first_year and $year and co2_mt is not null
        and reference in ('{BUDGET}', '{OFFICIAL}')
    qualify reference = min(reference) over ()
    order by year
"""
_BY_GROUP = """
    select year, upper(part[1]) || replace(part[2:], '_co2_mt', '') as name, mt as co2_mt,
        true as is_complete
    from world_co2 unpivot (mt for part in (
        coal_co2_mt, oil_co2_mt, gas_co2_mt, cement_co2_mt, flaring_co2_mt, other_co2_mt
    ))
    where region = $region and year between $year - 49 and $year and mt != 0
"""


def answer(place: Place) -> Answer:
    total = place.rows(_TOTALS)[-1]
    download = f"carbonbook download {'eurostat' if total['is_eu_member'] else 'un'} {place.region}"
    advice = (
        f"This total is published by others, and not computed here. To make an inventory, run "
        f"`{download}`, or `carbonbook add FILE` with a table of your own. Then run "
        "`carbonbook build`."
    )
    statements = [
        Statement("Covers", f"CO₂ from {joined(total['covers'].split(', '))}."),
        *per_person.statement(place),
        *(official.statement(place) if total["reference"] != OFFICIAL else ()),
        Statement("No inventory", advice),
    ]
    return Answer(f"{number(total['co2_mt'])} {CO2}", f"Source: {total['name']}", statements)


def headline(place: Place) -> Figure:
    rows = place.rows(_TOTALS)
    last = rows[-1]
    title = f"{place.its} CO₂ was {number(last['co2_mt'])} Mt in {last['year']}"
    if len(rows) > 1:
        title = trend(f"{place.its} CO₂", rows)
    y = alt.Y("co2_mt:Q", title=_COLUMNS["co2_mt"])
    lines = year_lines(rows, y, {last["name"]: BLUE}, _COLUMNS)
    return Figure(title, lines, rows, _COLUMNS, f"{last['citation']}.", 240)


def recent(place: Place) -> Panel:
    figure = headline(place)
    first = figure.rows[0]["year"]
    title = f"{first} to {place.year}" if first < place.year else f"The year {place.year}"
    return Panel(title, "", [figure, per_person.figure(place)])


def fuels(place: Place) -> Panel:
    split = Split(place, "source", GROUPS, f"{place.titles[BUDGET]} (Global Carbon Project).")
    return Panel("Fuels", "", split.figures(_BY_GROUP, place.year))
