"""The country among others, all by the Global Carbon Budget so that they are measured alike."""

from carbonbook.report import maps
from carbonbook.report.parts import SKY, VERMILION, Figure, Panel, coloured, ranked_bars
from carbonbook.report.place import BUDGET, Place
from carbonbook.report.words import CO2, number, rank, share
from carbonbook.warehouse.query import Row

_PEERS = 8
_ROLES = {"Other countries": SKY, "This country": VERMILION}
_COLUMNS = {
    "name": "Country",
    "co2_mt": f"Emissions ({CO2})",
    "co2_t_per_person": "CO₂ per person (t)",
}
_MEASURES = {
    "co2_t_per_person": maps.Measure("CO₂ per person (t)", "t a person", (0.5, 1, 2, 5, 10, 15)),
    "co2_mt": maps.Measure(f"Emissions ({CO2})", "Mt", (10, 30, 100, 300, 1000, 3000)),
    "co2_kg_per_usd": maps.Measure(
        "CO₂ per GDP (kg per 2015 US$)", "kg per US$", (0.1, 0.2, 0.3, 0.5, 1, 2)
    ),
    "cumulative_co2_mt": maps.Measure(
        f"All emitted so far ({CO2})", "Mt so far", (300, 1000, 3000, 10_000, 30_000, 100_000)
    ),
}

# One of the largest emitters stands among those. Any other country stands among those of its
# continent that are nearest in population, or in emissions where that is not known.
_AMONG = f"""
    with countries as (
        select region, places.region_name as name, year, co2_mt, co2_t_per_person, continent,
            population_million, 100 * world_share as world_pct,
            rank() over (order by co2_mt desc) as world_rank
        from world_co2 inner join places using (region)
        where level = 'country' and co2_mt > 0
            and year = (select max(year) from world_co2 where region = $region and year <= $year)
    ),
    own as (from countries where region = $region)
    select peers.*, if(peers.region = $region, 'This country', 'Other countries') as role,
        own.population_million is not null as is_by_population
    from countries as peers, own
    where if(own.world_rank <= {_PEERS}, peers.world_rank <= {_PEERS},
        peers.continent is not distinct from own.continent)
    order by role desc, abs(ln(peers.population_million / own.population_million)) nulls last,
        abs(ln(peers.co2_mt / own.co2_mt)), peers.region
    limit {_PEERS}
"""
# The years in which populations are known, and the report's own.
_MAPPED = f"""
    select region, places.region_name as name, year, {", ".join(_MEASURES)}
    from world_co2 inner join places using (region)
    where level = 'country'
        and (year = $year or year in (select year from world_co2 where population_million > 0))
    order by year, region
"""


def peers(place: Place) -> Panel | None:
    if len(rows := place.rows(_AMONG)) < 2:
        return None
    own, budget = rows[0], place.titles[BUDGET]
    nearest = "population" if own["is_by_population"] else "emissions"
    others = (
        "the other largest emitters"
        if own["world_rank"] <= _PEERS
        else f"the countries of {own['continent'] or 'no continent'} nearest to it in {nearest}"
    )
    text = (
        f"In {own['year']}, {place.region_name} was {rank(own['world_rank'])} emitter, with "
        f"{share(own['world_pct'])} of the world's CO₂. Here it stands among {others}. So that "
        f"all are measured alike, these figures are those of the {budget}, with cement and flaring."
    )
    source = f"{budget} (Global Carbon Project). Population and GDP: World Bank."
    figures = [
        _ranked(rows, "co2_mt", "total", "Mt", source),
        _ranked(rows, "co2_t_per_person", "CO₂ per person", "t", source),
        maps.choropleth(place, "countries", place.rows(_MAPPED), _MEASURES, source),
    ]
    return Panel("Among its peers", text, figures)


def _ranked(peers: list[Row], measure: str, words: str, unit: str, source: str) -> Figure | None:
    if (own := peers[0])[measure] is None:
        return None
    rows = sorted((row for row in peers if row[measure]), key=lambda row: -row[measure])
    title = (
        f"{own['name']} has {rank(rows.index(own) + 1, 'highest')} {words} of these {len(rows)} in "
        f"{own['year']}, at {number(own[measure])} {unit}"
    )
    bars = ranked_bars(rows, measure, _COLUMNS, coloured("role", _ROLES, rows).legend(None))
    return Figure(title, bars, rows, _COLUMNS, source, 32 * len(rows), is_small=True)
