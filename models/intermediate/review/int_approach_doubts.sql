-- How far each reference total lies from the sectoral one that the same table and factors give. Use is usually the
-- better measured side, so a large gap is a doubt of the reference total alone.
{{ config(materialized='view') }}

with fuel_groups as (
    select
        fuel_groups.*,
        inventories.factor_set,
        inventories.subtracts_non_energy_use
    from {{ ref('int_fuel_group_totals') }} as fuel_groups
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    where fuel_groups.is_known
),

gaps as (
    select
        supply.inventory,
        uses.inventory as sectoral_inventory,
        region,
        year,
        fsum(supply.co2_mt) as supply_co2_mt,
        fsum(uses.co2_mt) as use_co2_mt
    from fuel_groups as supply
    inner join fuel_groups as uses using (dataset, region, year, fuel_group, factor_set, subtracts_non_energy_use)
    where supply.approach = 'reference' and uses.approach = 'sectoral'
    group by all
)

select
    'approaches_are_close' as check_name,
    inventory,
    region,
    year,
    -- The gap is set against the whole total, as it would be with the use of these fuels in place of their supply.
    abs(gaps.supply_co2_mt - gaps.use_co2_mt) / (totals.co2_mt - gaps.supply_co2_mt + gaps.use_co2_mt) as observed,
    {{ tolerance('approaches_are_close') }} as upper_bound,
    format(
        'The two approaches are far apart: supply gives {} Mt, and the use of the same fuels by sector {} Mt',
        {{ readable('gaps.supply_co2_mt') }}, {{ readable('gaps.use_co2_mt') }}
    ) as doubt
from gaps
inner join {{ ref('int_totals') }} as totals using (inventory, region, year)
where totals.co2_mt - gaps.supply_co2_mt + gaps.use_co2_mt > 0
qualify row_number() over (partition by inventory, region, year order by observed, gaps.sectoral_inventory) = 1
