-- Joined series, 6 of 6. The figures of each series. Trade is without refuelling, and where a rule says so, the stock
-- change is chosen so that the flows add up to a total supply.
{% set balance = 'dataset, region, fuel, year' %}

with lines as (
    select
        filled.*,
        flows.is_use,
        bool_or(filled.has_bunkers_in_trade and flow in ('imports', 'exports')) over same_balance
            as is_refuelling_in_trade,
        case
            when not flows.is_in_printed_supply or flow = 'stock_draw' or filled.sector != 'all' then 0
            when flow in ('bunkers', 'bunkers_abroad') and is_refuelling_in_trade then 0
            when flow = 'bunkers_abroad' and filled.quantity is null then 0
            else flows.supply_sign
        end as sign
    from {{ ref('int_series_filled') }} as filled
    inner join {{ ref('flows') }} as flows using (flow)
    window same_balance as (partition by {{ balance }})
),

balances as (
    select
        {{ balance }},
        {{ sum_if_all_known('if(sign = 0, 0, sign * quantity)') }} as before_stocks,
        {{ sum_if_all_known("if(flow = 'bunkers' and sector = 'all', quantity, 0)") }} as bunkers,
        {{ sum_if_all_known("if(flow = 'bunkers_abroad', quantity, 0)") }} as bunkers_abroad,
        max(quantity) filter (where flow = 'reported_supply') as reported_supply,
        coalesce(before_stocks + max(quantity) filter (where flow = 'stock_draw'), reported_supply) as known_supply,
        max(rule) filter (where flow = 'stock_draw' and quantity is null) as stock_rule,
        bool_or(is_use) as has_use
    from lines
    group by {{ balance }}
),

closed as (
    select
        balances.*,
        use_in_heat.use_pj,
        case balances.stock_rule
            when 'residual' then balances.reported_supply
            -- Supply keeps its last known ratio to the fuel's reported use.
            when 'follow_use'
                then
                    use_in_heat.use_pj
                    * last_value(balances.known_supply / nullif(use_in_heat.use_pj, 0) ignore nulls) over by_year
        end - balances.before_stocks as closing_stock_draw
    from balances
    left join {{ ref('int_use_in_heat') }} as use_in_heat using (region, year, fuel)
    window by_year as (partition by balances.dataset, region, fuel order by year)
),

units as (
    select distinct
        dataset,
        region,
        fuel,
        series_unit
    from {{ ref('int_series_offered') }}
),

figures as (
    select
        lines.*,
        closed.* exclude ({{ balance }}),
        lines.flow = 'stock_draw' and closed.closing_stock_draw is not null as is_closing,
        case
            when is_closing then closed.closing_stock_draw
            when lines.has_bunkers_in_trade and lines.flow = 'imports' then lines.quantity - closed.bunkers_abroad
            when lines.has_bunkers_in_trade and lines.flow = 'exports' then lines.quantity - closed.bunkers
            else lines.quantity
        end as closed_quantity,
        coalesce(units.series_unit, fuels.usual_unit) as series_unit,
        lines.method = 'published' and lines.published_unit is not null as has_own_unit,
        if(has_own_unit, 1 / lines.series_units_per_unit, 1) as scale
    from lines
    inner join closed using ({{ balance }})
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    left join units using (dataset, region, fuel)
    -- These two only help to join the supply, though fuel bought abroad also comes off the use of transport.
    where lines.flow != 'reported_supply' and (lines.flow != 'bunkers_abroad' or closed.has_use)
),

bases as (
    select
        dataset,
        region,
        year,
        fuel as base_fuel,
        fsum(closed_quantity) as base_quantity,
        min(series_unit) as base_unit
    from figures
    where flow in ('production', 'imports')
    group by all
),

based as (
    select
        figures.*,
        bases.base_quantity,
        bases.base_unit
    from figures
    left join bases using (dataset, region, year, base_fuel)
),

joined as materialized (
    select
        {{ series_line() }},
        year,
        closed_quantity * scale as quantity,
        if(has_own_unit, published_unit, series_unit) as unit,
        case
            when closed_quantity is not null then null
            when flow = 'stock_draw' and stock_rule = 'follow_use' and use_pj is null
                then 'needs_total_energy_and_share'
            else coalesce(gap, 'no_figure')
        end as gap,
        method != 'published' or is_figure is not false as is_figure,
        case when is_closing or quantity is not null then method end as method,
        scale * case
            when is_closing and stock_rule = 'follow_use' then abs(closed_quantity)
            -- Once the total supply is given, an error in one of its flows only moves the stocks.
            when closing_stock_draw is not null and not is_use and flow not in ('non_energy_use', 'bunkers') then 0
            else coalesce(estimated_quantity, abs(quantity))
        end as estimated_quantity,
        is_join,
        from_dataset,
        source,
        case
            when method in ('share', 'published_share') and quantity is not null then format(
                '{:.6g} of the {:.10g} {} of {} that were produced or imported',
                quantity / nullif(base_quantity, 0), base_quantity, base_unit, replace(base_fuel, '_', ' ')
            )
        end as note,
        case
            when method in ('published', 'linked') and unscaled_quantity != 0
                then {{ scaled_cells('cells', 'closed_quantity * scale / unscaled_quantity') }}
        end as cells,
        base_fuel,
        use_pj,
        known_supply
    from based
),

-- A segment from another series takes that series' lines as they stand.
copied as (
    select joined.* replace (segments.dataset as dataset, null as base_fuel)
    from {{ ref('stg_series_segments') }} as segments
    anti join {{ ref('int_series_segments') }} using (dataset, from_dataset)
    inner join joined
        on
            segments.from_dataset = joined.dataset and segments.region = joined.region
            {%- for column in ['fuel', 'flow', 'sector'] %}
            and coalesce(segments.{{ column }}, joined.{{ column }}) = joined.{{ column }}
            {%- endfor %}
            and joined.year between segments.first_year and coalesce(segments.last_year, joined.year)
),

lined as (
    select * from joined
    union all by name
    select * from copied
)

select * from lined
union all by name
select reported.* from {{ ref('int_series_reported') }} as reported
semi join lined using (dataset, region, year)
