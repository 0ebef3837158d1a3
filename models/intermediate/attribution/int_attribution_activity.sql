-- How far the two sides' activity differs: by flow or by sector where both have them, and otherwise as a whole.
{{ config(materialized='view') }}

{% set cell = 'inventory, reference, region, year, fuel, ipcc_category' %}
{% set flows = [
    'production', 'receipts', 'imports', 'exports', 'net_imports', 'not_used', 'bunkers', 'stock_draw', 'transfers_in',
    'transfers_out', 'non_energy_use'
] %}

with measures as (
    select * from {{ ref('int_attribution_measures') }}
    where fuel_group != 'cement'
),

supplied as (
    select distinct
        {{ cell }},
        sign,
        dataset,
        own_fuel,
        unit,
        measure_per_unit,
        subtracts_non_energy_use,
        has_unlike_non_energy_use,
        excludes_reductant
    from measures
    where approach = 'reference' and has_like_parts
),

balances as (
    select
        supplied.*,
        balances.stated_consumption,
        balances.is_primary,
        balances.{{ flows | join(', balances.') }}
    from supplied
    inner join {{ ref('int_apparent_consumption') }} as balances
        on
            supplied.dataset = balances.dataset and supplied.region = balances.region and supplied.year = balances.year
            and supplied.own_fuel = balances.fuel and supplied.unit = balances.unit and balances.contained_in is null
),

with_flows as (
    select
        *,
        sign * measure_per_unit as weight
    from balances
    -- A consumption that is printed without its flows cannot be set against them.
    qualify bool_and(coalesce(stated_consumption, 0) = 0) over (partition by {{ cell }})
),

terms as (
    select * from with_flows
    unpivot (quantity for flow in ({{ flows | join(', ') }}))
),

parts as (
    select
        {{ cell }},
        case
            when flow = 'bunkers' then flow
            when flow != 'non_energy_use' then 'activity'
            when terms.has_unlike_non_energy_use or terms.excludes_reductant then 'scope'
            else 'excluded_carbon'
        end as driver,
        case
            when flow = 'non_energy_use' and terms.excludes_reductant then 'reductants'
            when flow in ('transfers_in', 'transfers_out') then 'transfers'
            else flow
        end as detail,
        terms.weight * signs.sign * terms.quantity as difference
    from terms
    inner join {{ ref('int_supply_signs') }} as signs using (flow, is_primary)
    -- These columns show trade without refuelling.
    where not signs.has_bunkers_in_trade and (flow != 'non_energy_use' or terms.subtracts_non_energy_use)

    union all

    select
        {{ cell }},
        'activity' as driver,
        if(measures.approach = 'sectoral' and measures.has_like_parts, measures.sector, 'all') as detail,
        measures.sign * measures.measure_per_unit * measures.activity as difference
    from measures
    anti join with_flows using ({{ cell }})
)

select
    {{ cell }},
    driver,
    detail,
    fsum(difference) as difference
from parts
group by all
