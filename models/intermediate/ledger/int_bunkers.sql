-- The international bunkers of each sectoral inventory, which are a memo item. They come from the use of international
-- transport where a table shows that, and otherwise from its supply.
{{ config(materialized='view') }}

{% set balance = 'dataset, region, year, fuel, unit' %}

with used as (
    select
        inventory,
        {{ balance }},
        named_sector as sector,
        fsum(quantity) as activity
    from {{ ref('int_use_entries') }}
    where reason = 'international'
    group by all
),

supplied as (
    select
        sources.inventory,
        {{ balance }},
        balances.bunkers
    from {{ ref('int_inventory_sources') }} as sources
    inner join {{ ref('int_apparent_consumption') }} as balances using (dataset, region, year, fuel)
    anti join used using (inventory, region, year, fuel)
    where sources.approach = 'sectoral' and balances.contained_in is null and balances.bunkers != 0
),

-- An aggregate's bunkers are what its members leave, which its own figures by mode would not add up to.
by_mode as (
    select
        supplied.*,
        figures.sector,
        figures.quantity as activity
    from supplied
    inner join {{ ref('int_figures') }} as figures using ({{ balance }})
    where figures.flow = 'bunkers' and figures.sector != 'all' and figures.technology = 'all'
    qualify sum(activity) over (partition by supplied.inventory, {{ balance }}) <= supplied.bunkers * (1 + 1e-9)
),

bunkers as (
    select * from used
    union all by name
    select * exclude (bunkers) from by_mode
    union all by name
    select
        inventory,
        {{ balance }},
        'international_transport' as sector,
        supplied.bunkers - coalesce(fsum(by_mode.activity), 0) as unsplit
    from supplied
    left join by_mode using (inventory, {{ balance }})
    group by inventory, {{ balance }}, supplied.bunkers
    having unsplit > 1e-9 * supplied.bunkers
)

select
    inventory,
    {{ balance }},
    sector,
    'all' as technology,
    'all' as origin,
    fsum(coalesce(activity, unsplit)) as activity
from bunkers
where coalesce(activity, unsplit) is distinct from 0
group by all
