-- Is the supply of coal that a total rests on close to the use that the region's indicators report? Both are heat, with
-- non-energy use. Publishers differ on whether the trade in coke is in their figure, so the closer reading is judged.
{{ config(materialized='view') }}

{% set place = 'inventory, region, year' %}

with fuels_burned as (
    select
        {{ place }},
        emissions.fuel_group,
        uses.use_pj,
        balances.is_primary,
        {{ sum_if_all_known('emissions.activity * emissions.heat_pj_per_unit') }}
        + if(inventories.subtracts_non_energy_use, coalesce(balances.non_energy_use, 0), 0)
        * favg(emissions.heat_pj_per_unit) as supply_pj,
        emissions.fuel,
        emissions.unit
    from {{ ref('int_emissions') }} as emissions
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    left join {{ ref('int_apparent_consumption') }} as balances using (dataset, region, year, fuel, unit)
    inner join {{ ref('int_use_in_heat') }} as uses using (region, year)
    where
        inventories.approach = 'reference' and emissions.fuel_group = uses.fuel and uses.use_pj > 0
        and balances.contained_in is null
    group by
        {{ place }}, emissions.fuel_group, uses.use_pj, balances.is_primary, emissions.fuel, emissions.unit,
        inventories.subtracts_non_energy_use, balances.non_energy_use
),

gaps as (
    select
        {{ place }},
        fuel_group,
        fsum(supply_pj) filter (where is_primary) / use_pj - 1 as gap_share,
        fsum(supply_pj) / use_pj - 1 as gap_with_products_share
    from fuels_burned
    group by {{ place }}, fuel_group, use_pj
    having count(supply_pj) = count(*) and bool_or(is_primary)
)

select
    'supply_fits_reported_use' as check_name,
    {{ place }},
    least(abs(gap_share), abs(gap_with_products_share)) as observed,
    {{ tolerance('supply_fits_reported_use') }} as upper_bound,
    format(
        'The supply of {} is {:.1f}% {} its reported use, in heat. The total follows supply, so it is too {} if the '
        || 'reported use is right',
        fuel_group, 100 * abs(gap_share), if(gap_share > 0, 'above', 'below'), if(gap_share > 0, 'high', 'low')
    ) as doubt
from gaps
