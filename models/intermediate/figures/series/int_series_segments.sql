-- Joined series, 1 of 6. The segments, each with an id. An empty year means the first or last of its dataset.
with spans as (
    select
        dataset as from_dataset,
        region,
        min(year) as first_year,
        max(year) as last_year
    from {{ ref('int_yearly') }}
    where dataset in (select segments.from_dataset from {{ ref('stg_series_segments') }} as segments)
    group by all
),

named as (
    select * replace (coalesce(fuel, from_fuel) as fuel, coalesce(from_fuel, fuel) as from_fuel)
    from {{ ref('stg_series_segments') }}
)

select
    named.* replace (
        coalesce(named.first_year, spans.first_year) as first_year,
        coalesce(named.last_year, greatest(spans.last_year, named.first_year)) as last_year
    ),
    {{ series_precedence('named') }} as precedence,
    row_number() over (order by named) as segment_id  -- noqa: RF02
from named
left join spans using (from_dataset, region)
-- An open segment waits until its dataset has figures, so that a series can be ready for next year's. One from another
-- series is copied in step 6.
where
    named.from_dataset in (select filled.from_dataset from spans as filled) or (
        named.last_year is not null
        and named.from_dataset not in (select series.dataset from {{ ref('stg_series_segments') }} as series)
    )
