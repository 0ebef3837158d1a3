"""What was burned, by group. A fuel alone can mislead: crude oil includes what leaves as diesel."""

from carbonbook.report.parts import BLUE, GREEN, GREY, ORANGE, PURPLE, SKY, Panel, Table
from carbonbook.report.shares import Split
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2

GROUPS = {
    "Coal": BLUE,
    "Oil": ORANGE,
    "Gas": GREEN,
    "Other fossil": PURPLE,
    "Cement": GREY,
    "Flaring": SKY,
    "Other": PURPLE,
}
OURS = """(
    select *, upper(fuel_group[1]) || replace(fuel_group[2:], '_', ' ') as group_name
    from emissions inner join fuels using (fuel, fuel_group)
    where inventory = $inventory and region = $region and fuel_group != 'biomass'
)"""
_BY_GROUP = f"""
    select year, group_name as name, fsum(ours.co2_mt) as co2_mt, totals.is_complete
    from {OURS} as ours inner join inventory_totals as totals using (inventory, region, year)
    group by all
"""
# In heat, since a tonne of coal means different things in different years and statistics.
_IN_YEAR = f"""
    select fuel_name || if(form = 'clinker', ', as clinker', '') as Fuel, group_name as "Group",
        fsum(activity * heat_pj_per_unit) as "Heat (PJ)", fsum(co2_mt) as "{CO2}",
        string_agg(distinct publisher, '; ') as "Source of the carbon factor"
    from {OURS} left join sources on carbon_source = source
    where year = $year and activity is distinct from 0
    group by all order by 4 desc nulls last, 1
"""


def fuels(subject: Subject) -> Panel:
    figures = Split(subject, "source", GROUPS, subject.source).figures(_BY_GROUP, subject.year)
    table = Table(subject.rows(_IN_YEAR), f"Every fuel in {subject.year}")
    return Panel("Fuels", "", [*figures, table])
