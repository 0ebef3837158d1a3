-- Step 10 of 10. The sum of what is known of each inventory, with how complete it is and how much of it is estimated.
with emissions as (
    select
        released.*,
        inventories.only_fuel_group
    from {{ ref('int_emissions') }} as released
    left join {{ ref('stg_inventories') }} as inventories using (inventory)
),

totals as (
    select
        inventory,
        region,
        year,
        fsum(carbon_mt) filter (where fuel_group not in ('cement', 'biomass')) as fossil_carbon_mt,
        fsum(carbon_mt) filter (where fuel_group = 'cement') as cement_carbon_mt,
        -- Biomass's zeros must not turn a total of which nothing is known into a zero.
        if(bool_and(fuel_group = 'biomass'), 0, fsum(carbon_mt) filter (where fuel_group != 'biomass')) as carbon_mt,
        if(bool_and(fuel_group = 'biomass'), 0, fsum(co2_mt) filter (where fuel_group != 'biomass')) as co2_mt,
        fsum(biomass_co2_mt) as biomass_co2_mt,
        fsum(greatest(estimated_carbon_mt, if(has_estimated_factor, abs(emissions.carbon_mt), 0)))
            as estimated_carbon_mt,
        fsum(emissions.estimated_carbon_mt) as filled_carbon_mt,
        fsum(abs(emissions.carbon_mt)) filter (where has_estimated_factor) as held_carbon_mt,
        -- Cement alone is no region's total, unless the inventory asks for nothing else. Nor is a part of its biomass.
        bool_or((fuel_group = 'cement' or not emissions.is_complete) and only_fuel_group is null)
        and bool_and(fuel_group in ('cement', 'biomass')) as lacks_fuels,
        bool_and(is_complete or fuel_group = 'biomass') as is_complete,
        string_agg(distinct fuel || ': ' || gaps, '; ' order by fuel || ': ' || gaps)
        filter (where gaps is not null and fuel_group != 'biomass') as gaps,
        bool_or(is_join) as has_join,
        count(distinct fuel_group) filter (where fuel_group in ('coal', 'oil', 'gas') and co2_mt > 0) as fuel_groups,
        concat(string_agg(fuel, ',' order by fuel) filter (where co2_mt is null), if(lacks_fuels, '*', ''))
            as unknown_fuels
    from emissions
    group by inventory, region, year
)

select
    inventory,
    region,
    year,
    fossil_carbon_mt,
    cement_carbon_mt,
    carbon_mt,
    co2_mt,
    biomass_co2_mt,
    is_complete and not lacks_fuels as is_complete,
    {%- for part, share in [
        ('estimated_carbon_mt', 'estimated_share'),
        ('filled_carbon_mt', 'estimated_activity_share'),
        ('held_carbon_mt', 'held_factor_share'),
    ] %}
    if(coalesce({{ part }}, 0) = 0, 0, least(1, {{ part }} / abs(carbon_mt))) as {{ share }},
    {%- endfor %}
    -- A fuel that drops out of the statistics, or comes back, is not growth.
    case
        when unknown_fuels = {{ previous_year('unknown_fuels', 'inventory, region') }}
            then {{ growth_pct('co2_mt', previous_year('co2_mt', 'inventory, region')) }}
    end as growth_pct,
    has_join,
    fuel_groups,
    unknown_fuels,
    if(lacks_fuels, concat_ws('; ', gaps, 'fuels: no figures'), gaps) as gaps
from totals
