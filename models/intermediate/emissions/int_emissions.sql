-- Step 9 of 10. Carbon released = activity x carbon per unit x oxidised share: Liu et al. 2015, equations 1 to 5.
with factors as (
    select * from {{ ref('int_unit_factors') }}
    union all by name
    select * from {{ ref('int_cement_factors') }}
),

activities as (
    {{ activity_with_factor_keys(ref('int_activity')) }}
),

estimated_factors as (
    select factor from {{ ref('int_factors') }}
    where is_estimated
),

released as (
    select
        activities.*,
        factors.*,
        fuels.fuel_group,
        case
            when activities.activity = 0 then 0
            else activities.activity * factors.carbon_mt_per_unit * factors.oxidised_share
        end as released_carbon_mt
    from activities
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    -- A missing factor must surface, not vanish.
    left join factors using (factor_set, fuel, unit, factor_region, factor_year, sector, technology, origin)
)

select
    inventory,
    region,
    year,
    if(fuel_group = 'cement', 'cement', fuel) as fuel,
    fuel_group,
    sector,
    technology,
    origin,
    dataset,
    activity,
    unit,
    form,
    heat_pj_per_unit,
    carbon_t_per_tj,
    carbon_mt_per_unit,
    oxidised_share,
    -- Biomass is a memo item, in a column of its own so that no sum picks it up.
    if(fuel_group = 'biomass', 0, released_carbon_mt) as carbon_mt,
    carbon_mt * {{ co2_per_carbon() }} as co2_mt,
    if(fuel_group = 'biomass', released_carbon_mt, 0) * {{ co2_per_carbon() }} as biomass_co2_mt,
    if(fuel_group = 'biomass', 0, estimated_activity * carbon_mt_per_unit * oxidised_share) as estimated_carbon_mt,
    coalesce(
        carbon_factor in (select estimated.factor from estimated_factors as estimated)
        -- Tonnes times carbon per tonne owe nothing to a calorific value.
        or (
            (form != 'carbon_per_unit' or unit = 'PJ')
            and heat_factor in (select estimated.factor from estimated_factors as estimated)
        ),
        false
    ) as has_estimated_factor,
    released_carbon_mt is not null and released.gaps is null as is_complete,
    coalesce(released.gaps, case when released_carbon_mt is null then 'no factor' end) as gaps,
    is_join,
    factor_set,
    heat_factor,
    carbon_factor,
    oxidation_factor,
    clinker_ratio_factor,
    heat_source,
    carbon_source,
    oxidation_source
from released
