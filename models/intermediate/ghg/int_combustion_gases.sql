-- Each gas from each fuel that is burned. CH4 and N2O in kg = heat in TJ x a factor in kg/TJ.
{% set request = 'factor_set, fuel, unit, factor_region, factor_year, sector, technology, origin' %}

with burned as materialized (
    {{ activity_with_factor_keys(ref('int_burned_heat'), ref('int_gas_candidates')) }}
),

requests as (
    select distinct {{ request }} from burned
),

factors as (
    {{ winning_factors(
        'requests', ref('int_gas_candidates'), ['value', 'lower95', 'upper95', 'factor', 'source', 'assumption']
    ) }}
),

-- The uncertainty of CO2 is that of the factor's own limits, or else of IPCC's for the fuel, or else for its group.
limits as (
    select
        factors.factor,
        factors.factor_set = {{ sql_text(var('range_factor_set')) }} and factors.parameter = 'co2_factor' as is_default,
        fuel,
        fuels.fuel_group,
        100 * greatest(factors.upper95 - factors.value, factors.value - factors.lower95) / factors.value as margin_pct
    from {{ ref('int_factors') }} as factors
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    where factors.value > 0 and factors.upper95 is not null and factors.per_unit in ('PJ', 'Mt')
),

default_limits as (
    select
        unnest([fuel, 'all_' || fuel_group]) as name,
        margin_pct
    from limits
    where is_default
),

typical_limits as (
    select
        name,
        median(margin_pct) as margin_pct
    from default_limits
    group by name
),

gases as (
    select
        burned.*,
        fuels.fuel_group,
        'CO2' as gas,
        burned.co2_kt as emissions_kt,
        1e6 * burned.co2_kt / nullif(burned.heat_tj, 0) as factor_kg_per_tj,
        burned.carbon_factor as factor,
        burned.carbon_source as source,
        coalesce(own.margin_pct, of_fuel.margin_pct, of_group.margin_pct) as factor_uncertainty_pct
    from burned
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    left join limits as own on burned.carbon_factor = own.factor
    left join typical_limits as of_fuel on burned.fuel = of_fuel.name
    left join typical_limits as of_group on of_group.name = 'all_' || fuels.fuel_group

    union all by name

    select
        burned.*,
        fuels.fuel_group,
        others.gas,
        if(burned.heat_tj = 0, 0, burned.heat_tj * winner.value / 1e6) as emissions_kt,
        winner.value as factor_kg_per_tj,
        winner.factor,
        winner.source,
        winner.assumption,
        coalesce(
            100 * greatest(winner.upper95 - winner.value, winner.value - winner.lower95) / nullif(winner.value, 0),
            {{ constant('other_gas_factor_uncertainty_pct') }}
        ) as factor_uncertainty_pct
    from burned
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    cross join (values ('CH4', 'ch4_factor'), ('N2O', 'n2o_factor')) as others (gas, parameter)
    left join factors using ({{ request }}, parameter)
    where fuels.fuel_group != 'cement'
)

select
    gases.* exclude (
        unit, origin, co2_kt, carbon_factor, carbon_source, factor_set, factor_region, factor_year, is_bunkers, gaps
    ),
    case when gases.fuel_group = 'cement' then 'cement' else gases.sector end as category_sector,
    case
        when gases.is_bunkers then 'bunkers'
        when gases.fuel_group = 'biomass' and gases.gas = 'CO2' then 'biomass'
    end as memo_item,
    coalesce(gases.gaps, case
        when gases.emissions_kt is not null then null
        when gases.is_only_noted then null
        when gases.heat_tj is null then 'no calorific value'
        when gases.sector = 'all' then 'no sector, and so no factor'
        else 'no factor'
    end) as gaps
from gases
