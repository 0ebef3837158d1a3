-- Fuels that an inventory should have and lacks. Each is a gap, since the total would otherwise just look low. A fuel
-- is expected from the first year in which a region has it, or reports using it, under any related name.
{% set row = 'inventory, region, year, fuel' %}

with balances as not materialized (
    select
        sources.inventory,
        sources.approach,
        balances.*
    from {{ ref('int_inventory_sources') }} as sources
    inner join {{ ref('int_apparent_consumption') }} as balances using (dataset, region, year, fuel)
),

mentions as (
    {%- for entries in [ref('int_supply_entries'), ref('int_use_entries'), ref('int_cement_entries')] %}
    select distinct
        {{ row }},
        true as is_given
    from {{ entries }}
    where sector is not null

    union all
    {%- endfor %}

    select
        {{ row }},
        false as is_given
    from balances
    where approach = 'reference' and is_primary and not has_supply and contained_in is null
),

fuels_of_region as (
    select
        inventory,
        region,
        fuel,
        min(year) as first_year,
        list(year) filter (where is_given) as given_years,
        list(year) as years
    from mentions
    group by all
),

years_of_region as (
    select
        inventory,
        region,
        unnest(list_distinct(flatten(list(years)))) as year
    from fuels_of_region
    group by inventory, region
),

absent as (
    select
        years_of_region.*,
        fuels.fuel
    from years_of_region
    inner join fuels_of_region as fuels using (inventory, region)
    where
        years_of_region.year >= fuels.first_year
        and list_contains(fuels.given_years, years_of_region.year) is not true
),

relatives as (
    select
        unnest([fuel, ancestor]) as fuel,
        unnest([ancestor, fuel]) as related_fuel
    from {{ ref('int_fuel_lineage') }}
    union
    select * from (values ('cement', 'clinker'), ('clinker', 'cement'))
),

covered as (
    select absent.*
    from absent
    inner join relatives using (fuel)
    inner join fuels_of_region as given
        on absent.inventory = given.inventory and absent.region = given.region and relatives.related_fuel = given.fuel
    where list_contains(given.given_years, absent.year)
),

-- Diesel that is used in a year without any supply of oil came from somewhere.
unsupplied as (
    select
        inventory,
        region,
        year,
        list(fuel) filter (where not is_primary and reported_consumption > 0 and not has_supply) as fuels
    from balances
    where approach = 'reference' and fuel_group != 'cement' and contained_in is null
    group by inventory, region, year, fuel_group
    having not bool_or(has_supply)
),

-- A whole balance, which prints the supply of each fuel, leaves out a product that has ceased. The UN's omits any fuel.
whole_balances as (
    select distinct
        balances.inventory,
        balances.region,
        balances.year,
        case when datasets.omits_nil is not true then balances.fuel_group end as only_products_of
    from balances
    inner join {{ ref('int_datasets') }} as datasets using (dataset)
    where
        balances.reported_supply is not null and datasets.prefers_aggregates is not true
        and (datasets.omits_nil or not balances.is_primary)
),

ceased as (
    select absent.*
    from absent
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    inner join whole_balances using (inventory, region, year)
    where
        whole_balances.only_products_of is null
        or (whole_balances.only_products_of = fuels.fuel_group and not fuels.is_primary)
),

missing as (
    select {{ row }} from absent
    anti join covered using ({{ row }})
    anti join ceased using ({{ row }})

    union all

    select
        * exclude (fuels),
        unnest(fuels) as fuel
    from unsupplied
)

select distinct
    missing.inventory,
    missing.region,
    missing.year,
    if(missing.fuel = 'clinker', 'cement', missing.fuel) as fuel,
    'all' as sector,
    'all' as technology,
    'all' as origin,
    fuels.usual_unit as unit,
    false as is_join,
    'no figures this year' as gaps
from missing
inner join {{ ref('stg_fuels') }} as fuels using (fuel)
