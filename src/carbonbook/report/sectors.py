"""Which sectors burned the fuel."""

from carbonbook.report.parts import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    VERMILION,
    Panel,
    Table,
)
from carbonbook.report.shares import Split
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2, number
from carbonbook.warehouse.query import Row

# By how IPCC's category begins. The first that fits is taken.
_SECTORS = {
    "1.A.1": ("Energy industries", VERMILION),
    "1.A.2": ("Industry", BLUE),
    "1.A.3": ("Transport", ORANGE),
    "1.A.4": ("Buildings and farms", GREEN),
    "2.A.1": ("Cement", GREY),
    "": ("Other or not split", PURPLE),
}
_SECTOR = " ".join(
    f"when coalesce(ipcc_category, '') ^@ '{code}' then '{name}'"
    for code, (name, _) in _SECTORS.items()
)

# The report's inventory if it has sectors, else its companion, else the country's. Of another
# inventory, a complete year is taken before a nearer one.
_CHOSEN = """
    select inventory, year, co2_mt, is_complete
    from inventory_totals inner join inventories using (inventory)
    where region = $region and approach = 'sectoral' and co2_mt is not null and (
        inventory in ($inventory, $companion) or $has_all_fuels
            and inventory in (select inventory from national_co2_by_sector where region = $region)
    )
    order by inventory != $inventory, inventory is distinct from $companion, year != $year,
        not is_complete, abs(year - $year), year
    limit 1
"""
_OURS = """(
    from sectoral_emissions
    where inventory = $inventory and region = $region and fuel_group != 'biomass'
)"""
_BY_SECTOR = f"""
    select year, case {_SECTOR} end as name, fsum(ours.co2_mt) as co2_mt, totals.is_complete
    from {_OURS} as ours inner join inventory_totals as totals using (inventory, region, year)
    group by all
"""
_CATEGORIES = f"""
    select ipcc_category as "IPCC's category",
        coalesce(any_value(category_name), string_agg(distinct replace(sector, '_', ' '), ', '))
            as Sector,
        fsum(co2_mt) as "{CO2}"
    from {_OURS}
    left join (select distinct ipcc_category, category_name from national_co2_by_sector)
        using (ipcc_category)
    where year = $year group by 1 having fsum(co2_mt) is distinct from 0 order by 1
"""


def by_sector(subject: Subject) -> Row | None:
    """The total that stands for the report's where sectors are needed."""
    values = {"companion": subject.companion, "has_all_fuels": not subject.only_fuel_group}
    return next(iter(subject.rows(_CHOSEN, **values)), None)


def sectors(subject: Subject) -> Panel | None:
    if not (total := by_sector(subject)):
        return None
    key = {"inventory": total["inventory"], "year": total["year"]}
    title = subject.titles[total["inventory"]]
    text, source = "", subject.source
    if total["inventory"] != subject.inventory:
        text = (
            f"This inventory has no sectors. These are from “{title}”, whose total is "
            f"{number(total['co2_mt'])} {CO2} in {total['year']}."
        )
        source = f"The inventory “{title}”."
    split = Split(subject, "sector", dict(_SECTORS.values()), source)
    table = Table(subject.rows(_CATEGORIES, **key), f"Every category in {total['year']}")
    return Panel("Sectors", text, [*split.figures(_BY_SECTOR, **key), table])
