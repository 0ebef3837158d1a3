-- Joined series, 3 of 6. What each line of a series takes from its segments, in their own years and their link years.
{{ config(materialized='view') }}

with offered as (
    select * from {{ ref('int_series_offered') }}
),

taken as (
    select * from offered
    where is_taken
),

covered as (
    select distinct
        segment_id,
        year
    from offered
),

lines as (
    select {{ series_line() }} from taken
    where is_own_year
    union
    select
        dataset,
        region,
        fuel,
        flow,
        coalesce(sector, 'all') as sector,
        'all' as technology
    from {{ ref('int_series_segments') }}
    where fuel is not null and flow is not null
    union
    -- These rules work out a flow that no dataset need print.
    select
        dataset,
        region,
        fuel,
        flow,
        coalesce(sector, 'all') as sector,
        'all' as technology
    from {{ ref('stg_series_gap_rules') }}
    where fuel is not null and flow is not null and rule in ('residual', 'follow_use')
),

wanted as (
    select
        lines.*,
        segments.* exclude (dataset, region, fuel, flow, sector),  -- noqa: RF02
        segments.fuel is not null and segments.flow is not null as is_named,
        unnest(list_distinct(
            generate_series(segments.first_year, segments.last_year) || [segments.link_year, segments.second_link_year]
        )) as year
    from lines
    inner join {{ ref('int_series_segments') }} as segments on {{ applies_to_line('segments', 'lines') }}
),

-- A line that is not printed is zero, unless printed lines lie within it, as road does within transport.
wholes_of_printed as (
    select distinct
        offered.segment_id,
        offered.year,
        fuels.ancestor as fuel,
        unnest([holders.holder_flow, flows.net_flow]) as flow,
        holders.holder_sector as sector,
        'all' as technology
    from offered
    inner join {{ ref('flows') }} as flows using (flow)
    inner join {{ ref('int_fuel_lineage') }} as fuels using (fuel)
    inner join {{ ref('int_use_holders') }} as holders using (flow, sector)
    where offered.is_taken and (flows.is_use or holders.holder_flow = offered.flow)
),

-- A release that prints only this year and its growth can still be linked to last year.
years_before as (
    select
        offered.segment_id,
        offered.year - 1 as year,
        offered.fuel,
        offered.flow,
        offered.sector,
        offered.technology,
        offered.quantity * offered.series_units_per_unit / nullif(1 + rates.quantity / 100, 0) as quantity
    from offered
    inner join {{ ref('int_series_segments') }} as segments using (segment_id)
    inner join {{ ref('int_converted') }} as rates
        on
            segments.from_dataset = rates.dataset and offered.region = rates.region and offered.year = rates.year
            and offered.from_fuel = rates.fuel and offered.flow = rates.flow and offered.sector = rates.sector
    where
        offered.is_taken and rates.unit = 'growth_pct' and rates.last_month is null
        and segments.link_year = offered.year - 1
),

parts as (
    select
        wanted.*,
        taken.* exclude ({{ series_line() }}, segment_id, year, from_fuel, is_own_year, quantity),  -- noqa: RF02
        datasets.has_bunkers_in_trade,
        taken.segment_id is null and covered.segment_id is not null as is_absent,
        case
            when taken.segment_id is not null then taken.quantity * taken.series_units_per_unit
            when not is_absent then years_before.quantity
            when wholes_of_printed.segment_id is null and (flows.is_supply or flows.is_use) then 0
        end as quantity,
        wanted.is_named and flows.is_supply as is_kept_if_absent
    from wanted
    inner join {{ ref('flows') }} as flows using (flow)
    left join taken using (segment_id, year, {{ series_line() }})
    left join covered using (segment_id, year)
    left join years_before using (segment_id, year, fuel, flow, sector, technology)
    left join wholes_of_printed using (segment_id, year, fuel, flow, sector, technology)
    left join {{ ref('int_datasets') }} as datasets on wanted.from_dataset = datasets.dataset
)

-- Segments with the same years are added up.
select
    {{ series_line() }},
    first_year,
    link_year,
    second_link_year,
    precedence,
    year,
    year between first_year and last_year as is_own_year,
    min(from_dataset) as from_dataset,
    min(source) as source,
    bool_or(has_bunkers_in_trade) as has_bunkers_in_trade,
    bool_and(is_absent and not is_kept_if_absent) as is_absent,
    {{ sum_if_all_known('quantity') }} as quantity,
    min(gap) filter (where not is_named) as gap,
    bool_or(is_figure) is not false as is_figure,
    -- A published figure gets its own unit back at the end.
    case when count(distinct unit) = 1 then min(unit) end as published_unit,
    min(series_units_per_unit) as series_units_per_unit,
    flatten(list({{ scaled_cells('cells', 'series_units_per_unit') }} order by segment_id)) as cells
from parts
group by all
