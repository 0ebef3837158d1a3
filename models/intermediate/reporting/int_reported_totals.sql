-- The totals of each region's preferred inventory, with one interval each, and what they cover.
{% set place = 'inventory, region, year' %}

with fossil as (
    select * from {{ ref('emissions') }}
    where fuel_group != 'biomass'
),

wholes as (
    select * from {{ ref('int_inventory_parts') }}
    where part = 'total'
),

totals as (
    -- What stands for a whole region must also have the fuels that the Budget shows.
    select totals.* replace (coalesce(totals.lacks, wholes.lacks) as lacks)  -- noqa: RF02
    from {{ ref('inventory_totals') }} as totals
    inner join {{ ref('int_preferred_inventories') }} as preferred using (inventory, region)
    left join wholes using ({{ place }})
    -- A year with figures for biomass alone says nothing of a region's fossil CO2.
    semi join fossil using ({{ place }})
    where preferred.preference = 1
),

covered as (
    select
        {{ place }},
        replace(string_agg(distinct fossil.fuel_group, ', ' order by fossil.fuel_group), '_', ' ') as covers
    from fossil
    semi join totals using ({{ place }})
    where fossil.co2_mt is not null
    group by all
),

own_population as (
    select * from {{ ref('int_indicators') }}
    where indicator = 'population' and amount > 0
),

-- An interval is taken only for the very total that it was worked out for.
intervals as (
    select limits.*
    from {{ if_built(ref('uncertainty'), [
        'inventory', 'region', 'year', 'co2_mt', 'lower_co2_mt', 'upper_co2_mt', 'is_preferred'
    ]) }} as limits
    inner join totals using ({{ place }})
    where limits.is_preferred and abs(limits.co2_mt - totals.co2_mt) <= 1e-9 * abs(totals.co2_mt)
),

trends as (
    select changes.* from {{ if_built(ref('trend_uncertainty'), [
        'inventory', 'region', 'year', 'base_year', 'lower_pct', 'upper_pct'
    ]) }} as changes
    semi join intervals using ({{ place }})
    where changes.base_year = changes.year - 1
)

select
    region,
    places.region_name,
    places.country,
    places.country_name,
    places.level,
    year,
    make_date(year, 1, 1) as date,
    inventory,
    inventories.title as inventory_title,
    covered.covers,
    totals.co2_mt,
    cast(intervals.lower_co2_mt as double) as lower_co2_mt,
    cast(intervals.upper_co2_mt as double) as upper_co2_mt,
    totals.growth_pct,
    cast(trends.lower_pct as double) as lower_growth_pct,
    cast(trends.upper_pct as double) as upper_growth_pct,
    totals.co2_mt / coalesce(own_population.amount, world.population / 1e6) as co2_t_per_person,
    totals.co2_mt * 1e9 / world.gdp_2015_usd as co2_kg_per_usd,
    totals.is_complete and totals.lacks is null as is_complete,
    totals.estimated_share,
    totals.estimated_activity_share,
    totals.held_factor_share,
    nullif(concat_ws(' ', totals.doubts, 'It lacks ' || totals.lacks || '.', 'Missing: ' || totals.gaps || '.'), '')
        as doubts
from totals
inner join {{ ref('places') }} as places using (region)
inner join {{ ref('inventories') }} as inventories using (inventory)
left join covered using ({{ place }})
left join own_population using (region, year)
left join {{ ref('population_and_gdp') }} as world using (region, year)
left join intervals using ({{ place }})
left join trends using ({{ place }})
