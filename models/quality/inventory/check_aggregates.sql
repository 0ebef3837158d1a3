-- Do a comparator's components add up to its total?
{{ config(materialized='view') }}

-- The year that fits worst speaks for a comparator's region.
with comparators as (
    select
        reference,
        region,
        year,
        fsum(co2_mt) filter (where component not in ('total', 'bunkers', 'fuel_combustion')) as observed,
        max(co2_mt) filter (where component = 'total') as expected,
        {{ tolerance('components_add_up') }} * abs(expected) + {{ constant('comparator_rounding_co2_mt') }} as slack
    from {{ ref('int_published_emissions') }}
    group by reference, region, year
    having expected is not null and bool_or(component in ('coal', 'oil', 'gas') and co2_mt is not null)
    qualify row_number() over (partition by reference, region order by abs(observed - expected) / slack desc, year) = 1
)

select
    'components_add_up' as check_name,
    concat_ws(' ', reference || ':', region, year) as subject,
    reference,
    observed,
    expected,
    expected - slack as lower_bound,
    expected + slack as upper_bound
from comparators
