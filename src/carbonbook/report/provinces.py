"""The provinces of the region's country, and their sum against the nation."""

import altair as alt

from carbonbook.report import maps
from carbonbook.report.fuels import GROUPS
from carbonbook.report.parts import (
    BLUE,
    GREY,
    INK,
    VERMILION,
    Figure,
    Panel,
    chart,
    coloured,
    ranked_bars,
    shades,
    tooltips,
    year_axis,
    year_bars,
    zero_line,
)
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2, number, rank
from carbonbook.warehouse.query import Row

_ROLES = {"Complete": BLUE, "Incomplete": GREY, "This report's province": VERMILION}
_MEASURES = {
    "co2_mt": maps.Measure(f"Emissions ({CO2})", "Mt", (50, 100, 200, 400, 600, 800)),
    "co2_t_per_person": maps.Measure("CO₂ per person (t)", "t a person", (2, 4, 6, 10, 15, 25)),
    "coal_mt": maps.Measure(f"From coal ({CO2})", "Mt from coal", (50, 100, 200, 400, 600, 800)),
    "oil_and_gas_mt": maps.Measure(
        f"From oil and gas ({CO2})", "Mt from oil and gas", (5, 10, 20, 40, 80, 120)
    ),
    "cement_mt": maps.Measure(f"From cement ({CO2})", "Mt from cement", (2, 5, 10, 20, 30, 50)),
}

# This inventory if it has provinces, or else the one that `provincial_co2` has most rows of.
_INVENTORY = """
    select inventory, description
    from inventory_totals inner join regions using (region) inner join inventories using (inventory)
    left join (select inventory, region, year, date from provincial_co2)
        using (inventory, region, year)
    where parent_region = $country and co2_mt is not null
    group by inventory, description having count(distinct region) > 1
    order by inventory != $inventory, count(date) desc, inventory limit 1
"""
_PROVINCES = """
    with groups as (
        select inventory, region, year, fsum(co2_mt) filter (fuel_group = 'coal') as coal_mt,
            fsum(co2_mt) filter (fuel_group in ('oil', 'gas')) as oil_and_gas_mt,
            fsum(co2_mt) filter (fuel_group = 'cement') as cement_mt
        from emissions where inventory = $inventory group by all
    )
    select region, regions.region_name as name, year, totals.co2_mt, co2_t_per_person, coal_mt,
        oil_and_gas_mt, cement_mt, if(totals.is_complete, 'Yes', 'No') as complete,
        case when region = $region then 'This report''s province'
            when totals.is_complete then 'Complete' else 'Incomplete' end as role
    from inventory_totals as totals inner join regions using (region)
    inner join groups using (inventory, region, year)
    left join provincial_co2 using (inventory, region, year)
    where inventory = $inventory and parent_region = $country and totals.co2_mt is not null
    order by year, totals.co2_mt desc, region
"""
_COMPARED = """(
    from provincial_comparisons where inventory = $inventory and region = $country
    qualify rank() over (
        order by national_inventory != $own, not is_preferred_nation, national_inventory
    ) = 1
)"""
_GAPS = f"""
    select year, national_inventory,
        upper(fuel_group[1]) || replace(fuel_group[2:], '_', ' ') as name,
        provincial_co2_mt, national_co2_mt, gap_co2_mt,
        fsum(gap_co2_mt) over (partition by year) as net_co2_mt,
        if(is_complete, 'Yes', 'No') as complete
    from {_COMPARED} where gap_co2_mt is not null order by year, abs(gap_co2_mt) desc, name
"""
_GAP_COLUMNS = {
    "year": "Year",
    "name": "Source",
    "provincial_co2_mt": f"Provinces ({CO2})",
    "national_co2_mt": f"Nation ({CO2})",
    "gap_co2_mt": f"Provinces less nation ({CO2})",
    "net_co2_mt": f"The same, for all sources ({CO2})",
    "complete": "Complete",
}


def provinces(subject: Subject) -> Panel | None:
    if not (chosen := subject.rows(_INVENTORY)):
        return None
    inventory = chosen[0]["inventory"]
    rows = subject.rows(_PROVINCES, inventory=inventory)
    year = min((row["year"] for row in rows), key=lambda year: abs(year - subject.year))
    source = f"The inventory “{subject.titles[inventory]}”."
    text = subject.say(chosen[0]["description"] or subject.titles[inventory]).rstrip(". ") + "."
    if gaps := subject.rows(_GAPS, inventory=inventory, own=subject.inventory):
        text += (
            " Provinces keep their own statistics, so their sum need not equal the nation's, "
            f"which is here that of “{subject.titles[gaps[0]['national_inventory']]}”. The two "
            "may also differ in their factors, and in the fuels that they count."
        )
    if any(row["complete"] == "No" for row in rows):
        text += " An incomplete total holds only what is known."
    parts = [
        maps.choropleth(subject, subject.country, rows, _MEASURES, source, complete="Complete"),
        _ranked(subject, [row for row in rows if row["year"] == year], source),
        _against_the_nation(gaps, year, source) if gaps else None,
    ]
    return Panel("Provinces", text, parts)


def _ranked(subject: Subject, rows: list[Row], source: str) -> Figure:
    columns = {"name": "Province", "year": "Year", "co2_mt": f"Emissions ({CO2})", "role": "Basis"}
    y = alt.Y("name:N", title=None, sort=None)
    bars = ranked_bars(rows, "co2_mt", columns, coloured("role", _ROLES, rows), y)
    at = next((at for at, row in enumerate(rows) if row["region"] == subject.region), 0)
    title = (
        f"{rows[at]['name']} has {rank(at + 1, 'highest')} total of {len(rows)} provinces in "
        f"{rows[at]['year']}, at {number(rows[at]['co2_mt'])} Mt"
    )
    return Figure(title, bars, rows, columns, source, 16 * len(rows), is_small=True)


def _against_the_nation(rows: list[Row], year: int, source: str) -> Figure:
    def more(gap_mt: float) -> str:
        return f"{number(abs(gap_mt))} Mt {'less' if gap_mt < 0 else 'more'}"

    widest = min(rows, key=lambda row: abs(row["year"] - year))
    title = (
        f"In {widest['year']} the provinces add up to {more(widest['net_co2_mt'])} than the "
        f"nation, and to {more(widest['gap_co2_mt'])} from {widest['name'].lower()}"
    )
    axis = _GAP_COLUMNS["gap_co2_mt"]
    bars = year_bars(rows).encode(
        alt.Y("gap_co2_mt:Q", title=axis),
        alt.Color("name:N", scale=shades(GROUPS, (row["name"] for row in rows))).legend(columns=2),
        tooltip=tooltips(_GAP_COLUMNS),
    )
    net = chart(rows).mark_point(color=INK, filled=True, opacity=1, size=40)
    layers = alt.layer(
        bars, zero_line("y"), net.encode(year_axis(rows), alt.Y("net_co2_mt:Q", title=axis))
    )
    note = "A black dot is the gap of all sources together."
    return Figure(title, layers, rows, _GAP_COLUMNS, source, 400, note, True, narrow_height=240)
