-- Can each coal sample be used, does it add up, and do its carbon and heat agree?
{{ config(materialized='view') }}

{% set most_shown = 10 %}

with analyses as (
    select * from {{ ref('int_coal_analyses') }}
),

-- From the lowest limit of any rank to the highest.
carbon_limits as (
    select
        min(factors.lower95) / {{ co2_per_carbon() }} as lowest,
        max(factors.upper95) / {{ co2_per_carbon() }} as highest
    from {{ ref('int_printed_factors') }} as factors
    inner join {{ ref('int_fuel_lineage') }} as lineage using (fuel)
    where
        factors.factor_set = '{{ var("range_factor_set") }}' and factors.parameter = 'co2_factor'
        and lineage.ancestor = 'coal'
),

measured as (
    -- The table's own rules allow either convention on moisture. This holds each sample to that of its set.
    select
        'analyses_add_up' as check_name,
        sample_set,
        sample || ' ultimate' as sample_name,
        ultimate_sum_pct as observed,
        100 as expected,
        if(has_whole_ultimate, 100 * (1 - {{ tolerance('analyses_add_up') }}), 0) as lower_bound,
        100 * (1 + {{ tolerance('analyses_add_up') }}) as upper_bound
    from analyses

    union all by name

    select
        'carbon_and_heat_agree' as check_name,
        analyses.sample_set,
        analyses.sample as sample_name,
        coalesce({{ carbon_per_heat('analyses.carbon_pct / 100', 'analyses.net_heat_gj_per_t') }}, 0) as observed,
        carbon_limits.lowest as lower_bound,
        carbon_limits.highest as upper_bound
    from analyses
    cross join carbon_limits
    where analyses.carbon_pct is not null and analyses.net_heat_gj_per_t is not null

    union all by name

    select
        'samples_give_factors' as check_name,
        analyses.sample_set,
        analyses.sample || ' as received' as sample_name,
        count(bases.sample) as observed,
        1 as lower_bound,
        1 as upper_bound
    from analyses
    left join {{ ref('int_coal_bases') }} as bases
        on analyses.sample_set = bases.sample_set and analyses.sample = bases.sample and bases.basis = 'as_received'
    group by all
),

ranked as (
    select
        *,
        greatest(lower_bound - observed, observed - upper_bound) as excess,
        count(*) filter (where excess > 0) over same_set as outside,
        count(*) over same_set as tested
    from measured
    where observed is not null
    window same_set as (partition by check_name, sample_set)
)

-- The worst samples speak for a set.
select
    check_name,
    sample_set || ': sample ' || sample_name || ' (' || outside || ' of ' || tested || ' outside)' as subject,
    sample_set as factor_set,
    observed,
    expected,
    lower_bound,
    upper_bound
from ranked
qualify
    row_number() over (partition by check_name, sample_set order by excess desc, sample_name asc)
    <= least(greatest(outside, 1), {{ most_shown }})
