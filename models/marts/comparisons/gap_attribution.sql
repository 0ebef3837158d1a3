-- Each gap of `comparisons`, split into drivers that add up to it.
{% set part = 'inventory, reference, region, year, part' %}

with between_inventories as (
    select
        unnest([pairs.inventory, pairs.reference]) as inventory,
        unnest([pairs.reference, pairs.inventory]) as reference,
        region,
        year,
        fuel_group,
        fuel,
        driver,
        detail,
        unnest([co2_mt, 0 - co2_mt]) as co2_mt,
        nullif(ipcc_category, '1.A') as ipcc_category,
        coalesce(nullif(pairs.ipcc_category, '1.A'), 'all') as category
    from {{ ref('int_attribution_drivers') }} as pairs
),

-- The totals that a submission prints are comparators, and its tables are inventories that recompute them.
published as (
    select
        parts.*,
        approaches.recomputed_as
    from {{ ref('int_comparison_parts') }} as parts
    semi join {{ ref('stg_comparators') }} using (reference)
    left join {{ ref('int_submission_names') }} as approaches on parts.reference = approaches.printed_as
),

borrowed as (
    select
        published.part,
        drivers.* replace (published.reference as reference)
    from published
    inner join between_inventories as drivers using (inventory, region, year)
    where
        drivers.reference = published.recomputed_as
        and published.part in (drivers.fuel_group, if(drivers.fuel_group != 'cement', 'fuels', null))
),

by_sector as (
    select * from {{ ref('int_attribution_sectors') }}
),

explained as (
    select
        {{ part }},
        fsum(co2_mt) as co2_mt,
        'as_printed' as rest
    from borrowed
    group by all

    union all

    select
        {{ part }},
        fsum(co2_mt) as co2_mt,
        if(bool_or(driver = 'unexplained'), 'no_sector', 'fuel_combustion') as rest
    from by_sector
    group by all
)

select * from between_inventories

union all

select * exclude (part) from borrowed

union all

select
    inventory,
    reference,
    region,
    year,
    part as fuel_group,
    part as fuel,
    driver,
    detail,
    co2_mt,
    null as ipcc_category,
    'all' as category
from by_sector

union all

-- Any other comparator publishes no factors, so its parts and sectors are as far as the split goes.
select
    inventory,
    reference,
    region,
    year,
    part as fuel_group,
    part as fuel,
    if(part = 'cement', 'cement', 'unexplained') as driver,
    coalesce(explained.rest, if(inventory = published.recomputed_as, 'as_printed', 'all')) as detail,
    published.inventory_co2_mt - published.reference_co2_mt - coalesce(explained.co2_mt, 0) as co2_mt,
    null as ipcc_category,
    'all' as category
from published
left join explained using ({{ part }})
