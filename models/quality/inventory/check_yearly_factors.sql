-- Does each declared yearly factor come out, from shares that add up and from figures of one vintage?
{{ config(materialized='view') }}

with factors as (
    select
        *,
        abs(value / {{ previous_year('value', 'factor_set, parameter, region') }} - 1) as step
    from {{ ref('int_yearly_factors') }}
),

declared as (
    select distinct
        mix.factor_set,
        concat_ws(' ', mix.region, mix.year, 'from the ranks of', mix.rank_factor_set) as place,
        mixes.value is not null as is_found
    from {{ ref('stg_rank_shares') }} as mix
    left join {{ ref('int_rank_mix_factors') }} as mixes
        on
            mix.factor_set = mixes.factor_set and mix.region = mixes.region and mix.year = mixes.year
            and mixes.parameter = 'carbon_per_unit'

    union all

    select
        sources.factor_set,
        sources.heat_dataset || ' over ' || sources.mass_dataset as place,
        sources.factor_set in (select heats.factor_set from {{ ref('int_heating_values') }} as heats) as is_found
    from {{ ref('stg_heating_value_sources') }} as sources
)

select
    'yearly_factors_are_found' as check_name,
    factor_set || ': ' || place as subject,
    factor_set,
    if(is_found, 1, 0) as observed,
    1 as lower_bound
from declared

union all by name

select
    'rank_shares_add_up' as check_name,
    concat_ws(' ', factor_set || ':', region, year) as subject,
    factor_set,
    {{ sum_if_all_known('share_pct') }} as observed,
    100 as expected,
    100 * (1 - {{ tolerance('rank_shares_add_up') }}) as lower_bound,
    100 * (1 + {{ tolerance('rank_shares_add_up') }}) as upper_bound
from {{ ref('stg_rank_shares') }}
group by factor_set, region, year

union all by name

select
    'yearly_factors_are_steady' as check_name,
    concat_ws(' ', factor_set || ':', region, arg_max(year, (step, year)), parameter) as subject,
    factor_set,
    max(step) as observed,
    {{ tolerance('yearly_factors_are_steady') }} as upper_bound
from factors
where step is not null
group by factor_set, parameter, region
