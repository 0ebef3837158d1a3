-- Joined series, 7 of 7. Adds two kinds of line that need no joining: those copied from another series, and a fuel's
-- use in heat as the indicators report it.
with closed as materialized (
    select * from {{ ref('int_series_closed') }}
),

copied as (
    select closed.* replace (segments.dataset as dataset, null as base_fuel)
    from {{ ref('stg_series_segments') }} as segments
    inner join closed
        on
            segments.from_dataset = closed.dataset and segments.region = closed.region
            {%- for column in ['fuel', 'flow', 'sector'] %}
            and coalesce(segments.{{ column }}, closed.{{ column }}) = closed.{{ column }}
            {%- endfor %}
            and closed.year between segments.first_year and coalesce(segments.last_year, closed.year)
),

-- A year that has the series' other lines and no indicators is a gap, and not a use of zero.
years as (
    select
        dataset,
        region,
        year
    from copied
    union
    select
        rules.dataset,
        region,
        uses.year
    from {{ ref('stg_series_gap_rules') }} as rules
    inner join {{ ref('int_use_in_heat') }} as uses using (region, fuel)
    where rules.rule = 'reported_use' and rules.dataset not in (select copied.dataset from copied)
)

select * from closed

union all by name

select * from copied

union all by name

select
    years.dataset,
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
    coalesce(uses.dataset != lag(uses.dataset) over (partition by years.dataset, region, fuel order by year), false)
        as is_join,
    uses.dataset as from_dataset,
    uses.source,
    uses.note
from years
inner join {{ ref('stg_series_gap_rules') }} as rules using (dataset, region)
left join {{ ref('int_use_in_heat') }} as uses using (region, year, fuel)
where rules.rule = 'reported_use' and year between rules.first_year and coalesce(rules.last_year, year)
