-- Where the carbon that goes into plants and the carbon of their products do not fit, and how much CO2 is at stake.
{{ config(materialized='view') }}

{% set place = 'inventory, region, year' %}

with uses as (
    select
        uses.*,
        uses.reason = 'converted' as is_converted,
        uses.reason in ('burned', 'reductant') as is_burned,
        fuels.made_in,
        weights.fuel_group,
        uses.quantity * weights.co2_mt_per_unit as co2_mt
    from {{ ref('int_use_entries') }} as uses
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    inner join {{ ref('int_co2_per_unit') }} as weights using (inventory, fuel, unit)
),

yields as (
    select
        {{ place }},
        fuel_group,
        fsum(co2_mt) filter (where uses.feed is not null) as products_co2_mt,
        fsum(co2_mt) filter (where is_burned and may_hold_feed) as feed_co2_mt,
        min(uses.feed) as feed
    from uses
    group by all
),

plants as (
    select
        {{ place }},
        dataset,
        if(uses.is_converted and uses.co2_mt > 0, uses.named_sector, uses.made_in) as plant,
        fsum(uses.co2_mt) filter (where uses.is_converted and uses.co2_mt > 0) as input_co2_mt,
        fsum(uses.co2_mt) filter (where not uses.is_converted and uses.co2_mt > 0) as products_co2_mt,
        fsum(uses.co2_mt) filter (where uses.is_burned) as burned_co2_mt
    from uses
    group by all
),

-- Where a table prints what plants make, their products may well have been exported.
outputs as (
    select distinct
        figures.dataset,
        figures.region,
        figures.year,
        fuels.made_in as plant
    from {{ ref('int_figures') }} as figures
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    where
        fuels.made_in is not null and (
            (figures.flow in ('production', 'exports', 'transformation_output') and figures.quantity > 0)
            or (figures.flow = 'transformation' and figures.quantity < 0)
        )
),

unshown as (
    select plants.* from plants
    anti join outputs using (dataset, region, year, plant)
)

select
    {{ place }},
    products_co2_mt - feed_co2_mt as co2_mt,
    format(
        'The products that were left out hold {} Mt of CO2, more than the {} beside them could yield ({} Mt)',
        {{ readable('products_co2_mt') }}, replace(feed, '_', ' '), {{ readable('feed_co2_mt') }}
    ) as doubt
from yields
where products_co2_mt > feed_co2_mt

union all

select
    {{ place }},
    input_co2_mt - products_co2_mt as co2_mt,
    format(
        'Fuel worth {} Mt of CO2 goes into {}, and only {} Mt is counted as products. Their use may be missing',
        {{ readable('input_co2_mt') }}, replace(plant, '_', ' '), {{ readable('products_co2_mt') }}
    ) as doubt
from unshown
where products_co2_mt < {{ constant('doubt_least_yield_share') }} * input_co2_mt

union all

select
    {{ place }},
    gases.burned_co2_mt as co2_mt,
    'Blast furnace gas is counted beside coke, which holds its carbon unless the furnaces'' input is left out. '
    || 'Give that input as transformation in blast_furnaces' as doubt
from plants as gases
where
    gases.plant = 'blast_furnaces' and gases.input_co2_mt is null and gases.burned_co2_mt > 0
    and ({{ place }}) in (
        select (coke.inventory, coke.region, coke.year) from uses as coke
        where coke.made_in = 'coking' and coke.is_burned and coke.co2_mt > 0
    )
    and ({{ place }}) not in (
        select (shown.inventory, shown.region, shown.year) from uses as shown
        where shown.flow = 'transformation' and (shown.named_sector = 'blast_furnaces' or shown.co2_mt < 0)
    )
