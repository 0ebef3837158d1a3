-- What became of every stored figure in every inventory that draws on its dataset, and why.
{{ after_quality_gate() }}

with without_result as (
    select * from {{ ref('int_emissions') }}
    where activity is null
),

entries as (
    select
        entries.*,
        without_result.inventory is not null as is_lost,
        case
            when entries.is_blank and entries.gaps is not null then 'no_figure'
            when entries.sign != 0 and is_lost and entries.outcome = 'counted' then 'voided'
            when entries.outcome = 'counted' and entries.fuel_group = 'biomass' then 'biomass'
            else entries.reason
        end as final_reason
    from {{ ref('int_printed_ledger') }} as entries
    left join without_result using (inventory, region, year, fuel, sector, technology, origin, unit)
)

select
    entries.inventory,
    entries.region,
    entries.year,
    cast(row_number() over (
        partition by entries.inventory, entries.region, entries.year
        order by
            entries.under_id, entries.figure_id != entries.under_id, entries.figure_id, entries.cell_id, entries.fuel
    ) as integer) as line,
    entries.dataset,
    coalesce(entries.fuel, entries.figure_fuel) as fuel,
    entries.flow,
    if(entries.sign != 0, entries.sector, coalesce(entries.figure_sector, 'all')) as sector,
    if(entries.sign != 0, entries.technology, coalesce(entries.figure_technology, 'all')) as technology,
    coalesce(entries.origin, 'all') as origin,
    entries.file,
    entries.sheet,
    entries.row_number,
    entries.column_name,
    entries.first_month,
    entries.last_month,
    entries.printed_fuel,
    entries.figure_sector as printed_sector,
    entries.printed_value,
    entries.printed_unit,
    entries.notation,
    entries.method,
    coalesce(entries.figure_id != entries.under_id, false) as is_under_whole,
    case
        when not entries.is_lost and reasons.outcome != 'missing' then coalesce(entries.sign * entries.quantity, 0) + 0
    end as activity,
    entries.unit,
    reasons.outcome,
    reasons.sentence as reason
from entries
inner join {{ ref('ledger_reasons') }} as reasons on entries.final_reason = reasons.reason
