-- Step 8 of 10. The heat and carbon in a unit of each fuel, and the share that is oxidised: Liu et al. 2015, equations
-- 4 and 5. A set gives carbon per tonne, or else heat per tonne and carbon per unit of heat.
with matched as (
    select * from {{ ref('int_factors_matched') }}
    where fuel_group != 'cement'
),

-- The form whose factors come from the nearest set wins. A missing factor is infinitely far.
distances as (
    select
        *,
        coalesce(carbon_per_unit.preference, 'infinity'::double) as per_unit_distance,
        coalesce(net_calorific_value.preference, 'infinity'::double) as heat_distance,
        coalesce(carbon_content.preference, 'infinity'::double) as content_distance
    from matched
),

forms as (
    select
        *,
        case
            when carbon_per_unit is null then 'heat_and_carbon_content'
            -- Heat needs no calorific value, unless the set gives its carbon by the tonne instead.
            when unit = 'PJ' and greatest(per_unit_distance, heat_distance) < content_distance then 'carbon_per_unit'
            when unit = 'PJ' then 'heat_and_carbon_content'
            when net_calorific_value is null or carbon_content is null then 'carbon_per_unit'
            when per_unit_distance <= least(heat_distance, content_distance) then 'carbon_per_unit'
            else 'heat_and_carbon_content'
        end as form
    from distances
),

chosen as (
    select
        *,
        if(form = 'carbon_per_unit', carbon_per_unit, carbon_content) as carbon,
        if(unit = 'PJ', 1, net_calorific_value.value) as heat_pj_per_unit,
        if(
            form = 'carbon_per_unit',
            {{ carbon_per_heat('carbon_per_unit.value', 'net_calorific_value.value') }},
            carbon_content.value
        ) as carbon_t_per_tj
    from forms
)

select
    factor_set,
    fuel,
    unit,
    factor_region,
    factor_year,
    sector,
    technology,
    origin,
    form,
    heat_pj_per_unit,
    carbon_t_per_tj,
    case
        when form = 'carbon_per_unit' and unit != 'PJ' then carbon.value
        else heat_pj_per_unit * carbon_t_per_tj / {{ constant('tj_per_pj') }}
    end as carbon_mt_per_unit,
    oxidation.value as oxidised_share,
    case when unit != 'PJ' or form = 'carbon_per_unit' then net_calorific_value.factor end as heat_factor,
    case when unit != 'PJ' or form = 'carbon_per_unit' then net_calorific_value.source end as heat_source,
    carbon.factor as carbon_factor,
    carbon.source as carbon_source,
    oxidation.factor as oxidation_factor,
    oxidation.source as oxidation_source
from chosen
