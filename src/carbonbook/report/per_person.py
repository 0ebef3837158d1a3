"""CO2 per person, beside the world's."""

from collections.abc import Iterator

import altair as alt

from carbonbook.report.parts import BLUE, GREY, INK, Figure, Statement, year_lines
from carbonbook.report.place import Place
from carbonbook.report.subject import Subject
from carbonbook.report.words import number
from carbonbook.warehouse.query import Row

_OURS, _WORLD = "This inventory", "All countries, by the Budget"
_COLUMNS = {"name": "Estimate", "year": "Year", "per_person": "CO₂ per person (t a year)"}
_SOURCE = (
    "The Budget is the Global Carbon Budget. Population: the World Bank's, or for this inventory "
    "the country's own statistic where there is one."
)

# The population is the one that the schema `reporting` divides by, which may be the user's own.
_INVENTORY = f"""
    with people as (
        select year, co2_mt / nullif(co2_t_per_person, 0) as millions, 1 as choice
        from national_co2 where region = $region
        union all select year, co2_mt / nullif(co2_t_per_person, 0), 1
        from provincial_co2 where region = $region
        union all select year, population_million, 2 from world_co2 where region = $region
    )
    select '{_OURS}' as name, year, co2_mt / arg_min(millions, choice) as per_person
    from inventory_totals inner join people using (year)
    where inventory = $inventory and region = $region and year between $first_year and $year
        and is_complete and co2_mt is not null and millions > 0
    group by year, co2_mt order by year
"""
_BUDGET = """
    select region_name || ', by the Budget' as name, year, co2_t_per_person as per_person
    from world_co2
    where region = $region and year between $first_year and $year and per_person is not null
    order by year
"""
_ALL_COUNTRIES = f"""
    select '{_WORLD}' as name, year, fsum(co2_mt) / fsum(population_million) as per_person
    from world_co2
    where population_million > 0 and co2_mt is not null and year between $since and $year
    group by year order by year
"""


def _own(place: Place) -> list[Row]:
    return place.rows(_INVENTORY if isinstance(place, Subject) else _BUDGET)


def statement(place: Place) -> Iterator[Statement]:
    for row in _own(place):
        if row["year"] == place.year:
            yield Statement("Per person", f"{number(row['per_person'])} t.")


def figure(place: Place) -> Figure | None:
    if len(own := _own(place)) < 2:
        return None
    world = place.rows(_ALL_COUNTRIES, since=own[0]["year"])
    last = own[-1]
    part = ""
    if isinstance(place, Subject) and not place.covers.startswith("fossil fuels"):
        part = f" from {place.covers}"
    title = (
        f"{place.region_name} emitted {number(last['per_person'])} t a person{part} in "
        f"{last['year']}"
    )
    if world:
        when = f" in {world[-1]['year']}" * (world[-1]["year"] != last["year"])
        title += f", and the world {number(world[-1]['per_person'])} t{when}"
    is_ours = isinstance(place, Subject)
    colours = {last["name"]: INK if is_ours else BLUE, _WORLD: GREY}
    y = alt.Y("per_person:Q", title=_COLUMNS["per_person"])
    lines = year_lines(own + world, y, colours, _COLUMNS)
    note = "The world's figure is from all fossil fuels, cement and flaring." * (
        is_ours and bool(world)
    )
    return Figure(title, lines, own + world, _COLUMNS, _SOURCE, 180, note, is_small=True)
