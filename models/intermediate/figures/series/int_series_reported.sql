-- The lines of the gap rule `reported_use`: a fuel's use in heat, as the indicators give it. A year that has
-- statistics and no indicators is a gap, and not a use of zero.
{{ config(materialized='view') }}

with rules as (
    select * from {{ ref('stg_series_gap_rules') }}
    where rule = 'reported_use'
),

years as (
    {%- for table in [ref('int_yearly'), ref('int_use_in_heat')] %}
    select distinct
        region,
        given.year
    from {{ table }} as given
    semi join rules using (region)
    {{ 'union' if loop.first }}
    {%- endfor %}
)

select
    rules.dataset,
    region,
    fuel,
    rules.flow,
    'all' as sector,
    'all' as technology,
    year,
    uses.use_pj as quantity,
    'PJ' as unit,
    case when uses.use_pj is null then 'needs_total_energy_and_share' end as gap,
    true as is_figure,
    case when uses.use_pj is not null then rules.rule end as method,
    0 as estimated_quantity,
    coalesce(uses.dataset != lag(uses.dataset) over (partition by rules.dataset, region, fuel order by year), false)
        as is_join,
    uses.dataset as from_dataset,
    uses.source,
    uses.note
from rules
inner join years using (region)
left join {{ ref('int_use_in_heat') }} as uses using (region, year, fuel)
where year between rules.first_year and coalesce(rules.last_year, year)
