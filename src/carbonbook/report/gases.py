"""Methane and nitrous oxide beside CO2."""

import altair as alt

from carbonbook.report.parts import BLUE, ROW, Figure, Panel, ranked_bars
from carbonbook.report.sectors import by_sector
from carbonbook.report.subject import Subject
from carbonbook.report.words import joined, number, share

_COLUMNS = {
    "name": "Gas",
    "co2e_mt": "Emissions (Mt CO₂e)",
    "emissions_kt": "Mass of the gas (kt)",
    "share_pct": "Share (%)",
}
_TOTAL = """
    from ghg_totals
    where region = $region and co2e_mt > 0
        and (inventory, year) in (($inventory, $year), ($other, $then))
    order by inventory != $inventory limit 1
"""
_GASES = """
    select case gas when 'CO2' then 'CO₂' when 'CH4' then 'Methane' when 'N2O' then 'Nitrous oxide'
            else gas end as name,
        fsum(co2e_mt) as co2e_mt, fsum(emissions_kt) as emissions_kt,
        100 * fsum(co2e_mt) / $total as share_pct
    from ghg_emissions
    where inventory = $inventory and region = $region and year = $year and not is_memo_item
    group by gas having fsum(co2e_mt) != 0 order by 2 desc, 1
"""


def gases(subject: Subject) -> Panel | None:
    """They depend on where a fuel is burned, so they come with the sectors."""
    sectoral = by_sector(subject) or {"inventory": subject.inventory, "year": subject.year}
    if not (totals := subject.rows(_TOTAL, other=sectoral["inventory"], then=sectoral["year"])):
        return None
    [total] = totals
    key = {"inventory": total["inventory"], "year": total["year"]}
    rows = subject.rows(_GASES, total=total["co2e_mt"], **key)
    text = (
        f"The gases from {joined(total['covers'].split(', '))}, weighed by their warming over 100 "
        f"years in IPCC's {total['gwp']}. Methane and nitrous oxide from biomass count, and its "
        "CO₂ does not."
    )
    if not total["is_complete"]:
        text += " Some figures are missing, so these are only what is known."
    if total["assumptions"]:
        sentences = subject.say(total["assumptions"]).rstrip(".").split(". ")
        text += "".join(f" {sentence}." for sentence in dict.fromkeys(sentences))
    title = (
        f"{rows[0]['name']} is {share(rows[0]['share_pct'])} of {number(total['co2e_mt'])} Mt CO₂e "
        f"in {total['year']}"
    )
    bars = ranked_bars(rows, "co2e_mt", _COLUMNS, alt.ColorValue(BLUE))
    source = f"The inventory “{subject.titles[total['inventory']]}”."
    return Panel("Gases", text, [Figure(title, bars, rows, _COLUMNS, source, ROW * len(rows))])
