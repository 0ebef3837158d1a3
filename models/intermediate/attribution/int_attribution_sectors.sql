-- The gap to a comparator that splits its total by sector. What is not fuel combustion is a difference of scope. The
-- sectors that burn fuel are compared one by one only with an inventory that has sectors too.
{{ config(materialized='view') }}

{% set pair = 'inventory, reference, region, year' %}

with kinds as (
    select distinct
        published_sector,
        is_combustion
    from {{ ref('published_sectors') }}
),

theirs as materialized (
    select
        {{ pair }},
        parts.part,
        kinds.*,
        published.value * units.multiplier * if(units.measure = 'MtC', {{ co2_per_carbon() }}, 1) as co2_mt
    from {{ ref('stg_published_emissions') }} as published
    inner join kinds on published.sector = kinds.published_sector
    inner join {{ ref('stg_units') }} as units using (unit)
    inner join {{ ref('int_comparison_parts') }} as parts using (reference, region, year)
    where published.component = 'total' and parts.part = 'total' and published.value is not null
),

-- Each of our sectors goes under the nearest one that a published sector holds.
homes as (
    select
        lineage.sector,
        arg_min(held.published_sector, lineage.steps) as published_sector
    from {{ ref('int_sector_lineage') }} as lineage
    inner join {{ ref('published_sectors') }} as held on lineage.ancestor = held.sector
    group by all
),

ours as (
    select
        inventory,
        emissions.region,
        emissions.year,
        homes.published_sector,
        fsum(emissions.co2_mt) as co2_mt
    from {{ ref('emissions') }} as emissions
    inner join homes on homes.sector = if(emissions.fuel_group = 'cement', 'cement', emissions.sector)
    semi join theirs using (inventory, region, year)
    group by all
),

sides as (
    select
        theirs.*,
        coalesce(ours.co2_mt, 0) - theirs.co2_mt as gap_co2_mt
    from theirs
    left join ours using (inventory, region, year, published_sector)
    qualify
        not theirs.is_combustion
        or bool_or(theirs.is_combustion and ours.co2_mt is not null) over (partition by {{ pair }})
)

select
    {{ pair }},
    part,
    if(is_combustion, 'unexplained', 'scope') as driver,
    published_sector as detail,
    gap_co2_mt as co2_mt
from sides
