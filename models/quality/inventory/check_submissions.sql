-- A reviewer's two questions about each added submission.
{{ config(materialized='view') }}

select
    'submission_adds_up' as check_name,
    concat_ws(' ', inventory || ':', region, year, fuel) as subject,
    inventory,
    gap_pct as observed,
    0 as expected,
    -100 * {{ tolerance('submission_adds_up') }} as lower_bound,
    100 * {{ tolerance('submission_adds_up') }} as upper_bound
from {{ ref('submission_review') }}
where submitted_co2_mt is not null

union all

select
    'submitted_approaches_agree' as check_name,
    concat_ws(' ', inventory || ':', region, year, fuel) as subject,
    inventory,
    approach_gap_pct as observed,
    0 as expected,
    -100 * {{ tolerance('submitted_approaches_agree') }} as lower_bound,
    100 * {{ tolerance('submitted_approaches_agree') }} as upper_bound
from {{ ref('submission_review') }}
where approach_gap_pct is not null
