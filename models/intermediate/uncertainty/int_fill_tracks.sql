-- What each fill holds or interpolates: a flow, its ratio to a guide, or a yearly factor. `known_value` is that thing
-- in the years that publish it, and `weight` turns an error in it into a share of `scale`.
{{ config(materialized='view') }}

{% set fuel = 'dataset, region, fuel' %}

with flows as (
    select
        *,
        estimated_quantity > 0 or method in ('zero', 'follow_use') as is_filled,
        if(method = 'linked', from_dataset, '') as linked_dataset
    from {{ ref('int_series') }}
    where quantity is not null and sector = 'all' and technology = 'all'
),

kinds as (
    select distinct
        {{ fuel }},
        flow,
        method,
        linked_dataset as guide_dataset
    from flows
    where is_filled and method != 'published_share'
),

-- A fuel is measured against the production and imports that its shares follow: coke against coal's.
bases as (
    select
        {{ fuel }},
        coalesce(max(base_fuel), fuel) as base_fuel
    from {{ ref('int_series') }}
    group by {{ fuel }}
),

scales as (
    select
        bases.dataset,
        bases.region,
        bases.fuel,
        flows.year,
        fsum(flows.quantity) as scale
    from bases
    inner join flows on bases.dataset = flows.dataset and bases.region = flows.region and bases.base_fuel = flows.fuel
    where flows.flow in ('production', 'imports')
    group by all
),

linked_parts as (
    select distinct
        offered.dataset,
        offered.region,
        offered.fuel,
        offered.flow,
        segments.from_dataset as guide_dataset,
        offered.year,
        offered.from_fuel,
        offered.cells,
        offered.quantity * offered.series_units_per_unit as quantity
    from {{ ref('int_series_offered') }} as offered
    inner join {{ ref('int_series_segments') }} as segments using (segment_id)
    where segments.link_year is not null and offered.is_taken and offered.sector = 'all'
),

linked_sources as (
    select
        * exclude (from_fuel, cells, quantity),
        fsum(quantity) as quantity
    from linked_parts
    group by all
),

-- Use is in heat, so supply follows it through the year's heating value, where the series has one.
heat as (
    select
        mass_dataset as dataset,
        region,
        fuel,
        year,
        min(value) as heat_per_unit
    from {{ ref('int_heating_values') }}
    group by all
),

tracks as (
    select
        {{ fuel }},
        flow,
        year,
        flows.estimated_quantity,
        kinds.method,
        kinds.guide_dataset,
        scales.scale,
        flows.is_filled and flows.method = kinds.method and flows.linked_dataset = kinds.guide_dataset as is_filled,
        count(heat.heat_per_unit) over (partition by {{ fuel }}) > 0 as has_heat,
        case kinds.method
            when 'share' then scales.scale
            when 'linked' then linked_sources.quantity
            when 'follow_use' then flows.use_pj / if(has_heat, heat.heat_per_unit, 1)
            else 1
        end as guide,
        case
            when flows.method not in ('published', 'published_share', 'residual') then null
            when kinds.method = 'follow_use' then flows.known_supply
            else flows.quantity
        end as known_quantity
    from kinds
    inner join flows using ({{ fuel }}, flow)
    inner join scales using ({{ fuel }}, year)
    left join heat using ({{ fuel }}, year)
    left join linked_sources using ({{ fuel }}, flow, year, guide_dataset)
    where scales.scale > 0
)

select
    concat_ws('/', 'fill', {{ fuel }}) as parameter,
    concat_ws(' ', flow, method, nullif(guide_dataset, '')) as track,
    {{ fuel }},
    year,
    method,
    is_filled,
    estimated_quantity,
    scale,
    known_quantity / nullif(guide, 0) as known_value,
    guide / scale as weight
from tracks

union all by name

select
    concat_ws('/', 'fill', factor_set, fuel, factors.parameter, region) as parameter,
    factors.parameter || ' interpolate' as track,
    factor,
    year,
    'interpolate' as method,
    is_estimated as is_filled,
    1 as scale,
    if(is_estimated, null, value) as known_value,
    1 / value as weight
from {{ ref('int_factors') }} as factors
where is_estimated is not null and value > 0
