-- The CO2 of a unit of each fuel by each inventory's general factors, to weigh figures that enter no total.
{{ config(materialized='view') }}

select
    inventories.inventory,
    factors.fuel,
    factors.unit,
    fuels.fuel_group,
    factors.carbon_mt_per_unit * factors.oxidised_share * {{ co2_per_carbon() }} as co2_mt_per_unit
from {{ ref('stg_inventories') }} as inventories
inner join {{ ref('int_unit_factors') }} as factors using (factor_set)
inner join {{ ref('stg_fuels') }} as fuels using (fuel)
where
    {{ is_general_factor('factors') }} and fuels.fuel_group != 'biomass'
    and coalesce(inventories.only_fuel_group, fuels.fuel_group) = fuels.fuel_group
    and (fuels.is_primary or inventories.has_secondary_trade or inventories.approach = 'sectoral')
