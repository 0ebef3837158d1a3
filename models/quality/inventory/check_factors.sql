-- Is each derived factor possible, can a tonne hold its carbon, and is each factor within the IPCC's range?
{{ config(materialized='view') }}

with factors as (
    select * from {{ ref('int_factors') }}
),

-- A CO2 factor is bounded as the carbon that it holds.
as_carbon as (
    select
        * replace (
            case
                when parameter != 'co2_factor' then parameter
                else if(per_unit = 'PJ', 'carbon_content', 'carbon_per_unit')
            end as parameter
        ),
        if(parameter = 'co2_factor', {{ co2_per_carbon() }}, 1) as scale
    from factors
),

ranges as (
    select
        candidates.fuel,
        limits.parameter,
        limits.per_unit,
        limits.value / limits.scale as expected,
        limits.lower95 / limits.scale as lower_bound,
        limits.upper95 / limits.scale as upper_bound
    from {{ ref('int_factor_candidates') }} as candidates
    inner join as_carbon as limits
        on
            candidates.from_set = limits.factor_set and candidates.from_fuel = limits.fuel
            and candidates.parameter = limits.parameter and candidates.per_unit = limits.per_unit
    where candidates.factor_set = '{{ var("range_factor_set") }}' and limits.lower95 is not null
    qualify row_number() over (partition by candidates.fuel, limits.parameter order by candidates.preference) = 1
)

select
    'factors_are_physical' as check_name,
    concat_ws(' ', as_carbon.factor, '= ' || as_carbon.printed_value, as_carbon.printed_unit) as subject,
    as_carbon.factor_set,
    case when limits.parameter is not null then as_carbon.value end as observed,
    limits.lowest * as_carbon.scale as lower_bound,
    limits.highest * as_carbon.scale as upper_bound
from as_carbon
left join {{ ref('factor_limits') }} as limits using (parameter, per_unit)
-- The table's own rules bound the printed ones, if their unit is known.
where as_carbon.printed_value is null or as_carbon.value is null or limits.parameter is null

union all by name

select
    'carbon_is_at_most_pure' as check_name,
    factor_set || ': ' || arg_max(
        heat_factor || ' x ' || carbon_factor, (carbon_mt_per_unit, fuel, heat_factor, carbon_factor)
    ) as subject,
    factor_set,
    max(carbon_mt_per_unit) as observed,
    1 as upper_bound,
    printf(
        'these put %.3g t of carbon in a tonne of %s. Check both the calorific value and the carbon content.',
        observed, arg_max(fuel, (carbon_mt_per_unit, fuel))
    ) as reason
from {{ ref('int_unit_factors') }}
where unit = 'Mt' and form = 'heat_and_carbon_content' and carbon_mt_per_unit is not null
group by factor_set

union all by name

select
    'factors_within_ipcc_range' as check_name,
    factors.factor as subject,
    factors.factor_set,
    factors.value as observed,
    ranges.* exclude (fuel, parameter, per_unit),
    if(parameter = 'carbon_content', 't C/TJ', if(per_unit = 'Mt', 'GJ/t', 'MJ/m3')) as unit
from factors
inner join ranges using (fuel, parameter, per_unit)
where factors.factor_set != '{{ var("range_factor_set") }}'
