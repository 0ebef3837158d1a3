-- The CO2 that each flow carries in an inventory that weighs a nowcast. Outflows are negative.
{% set flows = [
    'production', 'receipts', 'imports', 'exports', 'net_imports', 'not_used', 'transfers_in', 'transfers_out',
    'stated_consumption', 'stock_draw'
] %}

with burned as (
    select
        inventory,
        region,
        year,
        fuel,
        fuel_group,
        dataset,
        unit,
        sum(activity) as activity,
        fsum(abs(co2_mt)) / nullif(fsum(abs(activity)), 0) as co2_per_unit
    from {{ ref('emissions') }}
    where
        fuel_group != 'biomass' and co2_mt is not null and (inventory, region) in (
            select (bases.inventory, bases.region) from {{ ref('int_nowcast_bases') }} as bases
        )
    group by all
),

balances as (
    select
        burned.*,
        balances.is_primary,
        {%- for flow in flows %}
        balances.{{ flow }},
        {%- endfor %}
        -- Bunkers and non-energy use keep their share of a primary fuel's supply.
        case
            when balances.is_primary
                then 1 - (
                    coalesce(balances.bunkers, 0)
                    + if(inventories.subtracts_non_energy_use, coalesce(balances.non_energy_use, 0), 0)
                ) / nullif(balances.production + balances.imports, 0)
        end as burned_share
    from burned
    inner join {{ ref('int_apparent_consumption') }} as balances using (dataset, region, year, fuel, unit)
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    where burned.fuel_group != 'cement' and balances.contained_in is null

    union all by name

    select
        *,
        true as is_primary,
        activity as production
    from burned
    where fuel_group = 'cement'
),

stacked as (
    select
        *,
        unnest({{ flows }}) as flow,
        unnest([{{ flows | join(', ') }}]) as quantity
    from balances
),

series as (
    select * from {{ ref('int_series') }}
    where sector = 'all'
),

weighed as (
    select
        stacked.inventory,
        stacked.region,
        stacked.year,
        stacked.fuel,
        stacked.flow,
        fsum(
            signs.sign * stacked.quantity * stacked.co2_per_unit
            * if(stacked.flow in ('production', 'imports'), greatest(least(stacked.burned_share, 1), 0), 1)
        ) as co2_mt,
        arg_max(stacked.quantity, abs(stacked.quantity * stacked.co2_per_unit)) as quantity,
        arg_max(stacked.unit, abs(stacked.quantity * stacked.co2_per_unit)) as unit,
        bool_or(series.method in ('interpolate', 'share', 'zero', 'follow_use')) is true as is_filled
    from stacked
    inner join {{ ref('int_supply_signs') }} as signs using (flow, is_primary)
    left join series using (dataset, region, year, fuel, flow)
    where
        stacked.co2_per_unit is not null and signs.sign != 0 and not signs.has_bunkers_in_trade
        and (stacked.quantity != 0 or (stacked.flow = 'stock_draw' and stacked.fuel_group != 'cement'))
    group by all
)

select
    *,
    fsum(abs(co2_mt)) over (partition by inventory, region, year, fuel) as gross_co2_mt
from weighed
