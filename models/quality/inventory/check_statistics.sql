-- Can each printed figure be read?
{{ config(materialized='view') }}

{% set label = "concat_ws(' ', region, year, 'to month ' || last_month, fuel, printed_flow, nullif(sector, 'all'))" %}

with statistics as not materialized (
    select * from {{ ref('int_converted') }}
),

problems as (
    select
        * replace (printed_fuel as fuel),
        case
            when dataset not in (select known.dataset from {{ ref('stg_datasets') }} as known) then 'unknown dataset'
            when (region in (select known.region from {{ ref('stg_regions') }} as known)) is not true
                then 'unknown region'
            when year is null then 'no year'
            when fuel is null then 'unknown fuel'
            when unit is null then 'no conversion from ' || coalesce(printed_unit, 'a missing unit')
            when multiplier is null then 'no declared sign or heat basis'
            when (source in (select known.source from {{ ref('stg_sources') }} as known)) is not true
                then 'unknown source'
        end as problem
    from statistics
)

select
    'statistics_are_understood' as check_name,
    concat_ws(': ', dataset, min(case when problem is not null then {{ label }} end), problem) as subject,
    count(problem) as observed,
    0 as expected,
    0 as upper_bound
from problems
group by dataset, problem
