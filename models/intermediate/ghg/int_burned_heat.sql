-- The heat that each sectoral inventory burns, with its bunkers, and the CO2 of both.
{{ config(materialized='view') }}

{% set row = 'inventory, region, year, fuel, sector, technology' %}

with burned as (
    select
        emissions.*,
        emissions.co2_mt + emissions.biomass_co2_mt as all_co2_mt,
        false as is_bunkers
    from {{ ref('emissions') }} as emissions
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    where inventories.approach = 'sectoral'

    union all by name

    select
        *,  -- noqa: RF02
        bunkers.activity * factors.carbon_mt_per_unit * factors.oxidised_share * {{ co2_per_carbon() }} as all_co2_mt,
        true as is_bunkers
    from ({{ activity_with_factor_keys(ref('int_bunkers')) }}) as bunkers
    left join {{ ref('int_unit_factors') }} as factors
        using (factor_set, fuel, unit, factor_region, factor_year, sector, technology, origin)
),

summed as (
    select
        {{ row }},
        is_bunkers,
        min(dataset) as dataset,
        {{ sum_if_all_known('if(activity = 0, 0, activity * heat_pj_per_unit)') }}
        * {{ constant('tj_per_pj') }} as heat_tj,
        {{ sum_if_all_known('all_co2_mt') }} * {{ constant('kt_per_mt') }} as co2_kt,
        min(carbon_factor) as carbon_factor,
        min(carbon_source) as carbon_source,
        min(gaps) as gaps
    from burned
    group by all
),

-- A notation key stays with its sector, even where it adds nothing.
noted as (
    select
        sources.inventory,
        region,
        year,
        fuel,
        coalesce(sectors.counted_in, sector) as sector,
        figures.technology,
        coalesce(sectors.is_international, false) as is_bunkers,
        min(figures.notation) as notation
    from {{ ref('int_figures') }} as figures
    inner join {{ ref('flows') }} as flows using (flow)
    inner join {{ ref('int_inventory_sources') }} as sources using (dataset, region, year, fuel)
    left join {{ ref('stg_sectors') }} as sectors using (sector)
    where not figures.is_figure and sources.approach = 'sectoral' and (flows.is_use or sectors.is_international)
    group by all
)

select
    {{ row }},
    'PJ' as unit,
    'all' as origin,
    is_bunkers,
    summed.* exclude ({{ row }}, is_bunkers),  -- noqa: RF02
    case when coalesce(summed.heat_tj, 0) = 0 then noted.notation end as notation,
    summed.inventory is null as is_only_noted
from summed
full join noted using ({{ row }}, is_bunkers)
-- A fuel of which nothing is burned has a zero in no sector, which says nothing here.
where summed.heat_tj is distinct from 0 or sector != 'all' or noted.notation is not null or summed.gaps is not null
