-- Joined series, 2 of 6. What each segment's dataset offers it, in any year. Use keeps its sectors and technologies.
-- Any other flow is taken as one total, such as marine plus aviation bunkers, unless the segment names a sector.
with published as materialized (
    select
        *,
        row_number() over () as figure_id
    from {{ ref('int_yearly') }}
    where dataset in (select segments.from_dataset from {{ ref('int_series_segments') }} as segments)
),

details as (
    {{ figures_within_totals('published') }}
),

sources as (
    select
        published.*,
        details.figure_id is not null as is_detail
    from published
    left join details using (figure_id)

    union all by name

    select * from {{ ref('int_unknown_flows') }}
),

paired as (
    select
        segments.segment_id,
        segments.dataset,
        segments.region,
        sources.year,
        sources.fuel as from_fuel,
        coalesce(segments.fuel, sources.fuel) as fuel,
        sources.flow,
        not flows.is_use and coalesce(segments.sector, 'all') = 'all' as is_summed,
        if(is_summed, 'all', sources.sector) as sector,
        if(is_summed, 'all', sources.technology) as technology,
        coalesce(segments.flow, sources.flow) = sources.flow and if(
            is_summed, sources.is_detail is not true, coalesce(segments.sector, sources.sector) = sources.sector
        ) as is_taken,
        -- Imports that a dataset leaves out are zero in a year for which it has other flows of the fuel's supply.
        flows.is_supply and wanted_flows.is_supply as shows_supply,
        sources.year between segments.first_year and segments.last_year as is_own_year,
        is_own_year or sources.year in (segments.link_year, segments.second_link_year) as is_wanted_year,
        sources.unit,
        sources.quantity,
        sources.gap,
        sources.is_figure,
        sources.source,
        sources.cells
    from {{ ref('int_series_segments') }} as segments
    inner join sources
        on
            segments.from_dataset = sources.dataset and segments.region = sources.region
            and coalesce(segments.from_fuel, sources.fuel) = sources.fuel
    inner join {{ ref('flows') }} as flows on sources.flow = flows.flow
    left join {{ ref('flows') }} as wanted_flows on segments.flow = wanted_flows.flow
    where is_taken or shows_supply
),

-- A fuel whose datasets give it in several units is joined in its usual one, by default calorific values.
heat as (
    select
        offers.fuel,
        factors.per_unit as unit,
        arg_min(factors.value, (offers.depth, offers.fuel_rank, offers.declared_depth)) as pj_per_unit
    from {{ ref('int_factor_sources') }} as offers
    inner join {{ ref('int_printed_factors') }} as factors
        on offers.from_set = factors.factor_set and offers.from_fuel = factors.fuel
    where offers.factor_set = '{{ var("range_factor_set") }}' and factors.parameter = 'net_calorific_value'
    group by all
),

units as (
    select
        paired.dataset,
        paired.region,
        fuel,
        if(count(distinct paired.unit) = 1, min(paired.unit), fuels.usual_unit) as series_unit
    from paired
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    where paired.is_taken and paired.is_wanted_year and paired.quantity is not null
    group by paired.dataset, paired.region, fuel, fuels.usual_unit
)

select
    paired.* exclude (is_summed, shows_supply, is_wanted_year),  -- noqa: RF02
    units.series_unit,
    if(
        paired.unit = units.series_unit, 1, if(paired.unit = 'PJ', 1, own.pj_per_unit) / usual.pj_per_unit
    ) as series_units_per_unit
from paired
left join units using (dataset, region, fuel)
left join heat as own using (fuel, unit)
left join heat as usual on paired.fuel = usual.fuel and units.series_unit = usual.unit
