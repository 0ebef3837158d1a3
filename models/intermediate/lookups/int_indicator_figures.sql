-- Every printed indicator as a level in its own measure, or as growth. What cannot be read stays null for the gate.
{{ config(materialized='view') }}

with units as (
    select * from {{ ref('indicator_units') }}

    union all by name

    select
        unit,
        if(measure = 'Mtce', 'PJ', measure) as measure,
        multiplier * if(measure = 'Mtce', {{ constant('pj_per_mtce') }}, 1) as multiplier
    from {{ ref('stg_units') }}
    where not is_per_day and unit not in (select own.unit from {{ ref('indicator_units') }} as own)
)

select
    indicators.*,
    kinds.measure,
    units.currency,
    case when units.measure = kinds.measure then indicators.value * units.multiplier end as amount,
    case
        when units.measure = 'growth_pct' then indicators.value
        when units.measure = 'growth_index' then indicators.value - 100
    end as growth_pct
from {{ ref('stg_indicators') }} as indicators
left join {{ ref('indicator_names') }} as kinds using (indicator)
left join units using (unit)
where indicators.value is not null
