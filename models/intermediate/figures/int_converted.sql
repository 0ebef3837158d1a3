-- Step 1 of 10. Every printed cell, in our names, units and signs: "Exports, -20 kt" becomes 0.02 Mt of exports.
-- A name or unit that is not known leaves a null, which the quality gate reports.
with cells as (
    select
        *,
        row_number() over () as cell_id
    from {{ ref('stg_statistics') }}
),

-- What each printed name of a flow means in each dataset, and the sign that makes it positive in our direction.
flow_signs as (
    select
        datasets.dataset,
        flow_names.name as printed_flow,
        flow_names.flow,
        flow_names.sector,
        flow_names.sign_rule = 'opposite' as is_opposite,
        case flow_names.sign_rule
            when 'as_printed' then 1
            when 'opposite' then -1
            when 'outflow' then if(datasets.outflow_sign = 'negative', -1, 1)
            when 'transformation' then if(datasets.transformation_input_sign = 'negative', -1, 1)
            when 'stock_change' then case datasets.stock_change_means when 'draw' then 1 when 'build' then -1 end
        end as sign
    from {{ ref('stg_datasets') }} as datasets
    cross join {{ ref('stg_flow_names') }} as flow_names
),

-- Notation keys stand in place of a number. "NO,NA" means zero, while "NO,NE" leaves the figure unknown.
notations as (
    select
        printed.notation,
        count(*) filter (where notation_keys.is_zero) = len(string_split(printed.notation, ',')) as is_zero
    from (
        select distinct notation from {{ ref('stg_statistics') }}
        where notation is not null
    ) as printed
    inner join {{ ref('notation_keys') }} as notation_keys
        on list_contains(string_split(printed.notation, ','), notation_keys.notation)
    group by printed.notation
),

scaled as (
    select
        statistics.cell_id,
        statistics.dataset,
        statistics.region,
        statistics.year,
        statistics.first_month,
        statistics.last_month,
        statistics.notation,
        statistics.rounding,
        statistics.note,
        statistics.source,
        statistics.file,
        statistics.sheet,
        statistics.row_number,
        statistics.column_name,
        statistics.fuel as printed_fuel,
        statistics.flow as printed_flow,
        if(statistics.is_negated, -1, 1) * statistics.value as printed_value,
        statistics.unit as printed_unit,
        conversions.fuel,
        conversions.unit,
        conversions.conversion,
        flow_signs.flow,
        flow_signs.is_opposite,
        sector_names.sector,
        coalesce(statistics.technology, 'all') as technology,
        coalesce(notations.is_zero, false) as is_noted_zero,
        if(statistics.is_negated, -1, 1)
        * if(conversions.unit = 'growth_pct', 1, flow_signs.sign) * conversions.multiplier * case
            when not conversions.is_per_day then 1
            else
                last_day(make_date(statistics.year, coalesce(statistics.last_month, 12), 1))
                - make_date(statistics.year, coalesce(statistics.first_month, 1), 1) + 1
        end as multiplier
    from cells as statistics
    left join {{ ref('int_unit_conversions') }} as conversions
        on
            statistics.dataset = conversions.dataset
            and statistics.fuel = conversions.printed_fuel
            and statistics.unit = conversions.printed_unit
            and statistics.heat_basis is not distinct from conversions.printed_heat_basis
    left join flow_signs on statistics.dataset = flow_signs.dataset and statistics.flow = flow_signs.printed_flow
    left join {{ ref('int_sector_names') }} as sector_names
        on
            statistics.dataset = sector_names.dataset
            and coalesce(statistics.sector, flow_signs.sector, 'all') = sector_names.printed_sector
    left join notations on statistics.notation = notations.notation
)

select
    cell_id,
    dataset,
    region,
    year,
    first_month,
    last_month,
    fuel,
    flow,
    sector,
    technology,
    is_opposite,
    unit,
    coalesce(printed_value * multiplier, case when is_noted_zero then 0 end) as quantity,
    abs(rounding * multiplier) as rounding,
    case
        when printed_value is not null or is_noted_zero then null
        when notation is not null then 'not_estimated'
        else 'blank'
    end as gap,
    notation,
    multiplier,
    conversion,
    printed_fuel,
    printed_flow,
    printed_value,
    printed_unit,
    note,
    source,
    file,
    sheet,
    row_number,
    column_name
from scaled
