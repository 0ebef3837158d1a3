-- Every total as the printed figures behind it: the ledger times the factors. Its rows add up to the total.
{{ after_quality_gate() }}

select
    emissions.inventory,
    emissions.region,
    emissions.year,
    emissions.fuel,
    emissions.sector,
    emissions.technology,
    emissions.origin,
    emissions.dataset,
    cells.flow,
    nullif(concat_ws(' ', nullif(cells.figure_sector, 'all'), nullif(cells.figure_technology, 'all')), '')
        as flow_detail,
    cells.method,
    cells.file,
    cells.sheet,
    cells.row_number,
    cells.column_name,
    cells.source,
    cells.printed_fuel,
    cells.printed_flow,
    cells.first_month,
    cells.last_month,
    cells.printed_value,
    cells.printed_unit,
    cells.notation,
    cells.note,
    cells.conversion,
    cells.sign * cells.quantity / nullif(cells.printed_value, 0) as multiplier,
    cells.sign * cells.quantity as activity,
    emissions.unit,
    emissions.form,
    emissions.heat_pj_per_unit,
    emissions.carbon_t_per_tj,
    emissions.carbon_mt_per_unit,
    emissions.oxidised_share,
    case
        when emissions.co2_mt is null then null
        when emissions.fuel_group = 'biomass' or coalesce(cells.sign * cells.quantity, 0) = 0 then 0
        -- A fuel whose flows cancel needs no factor.
        else coalesce(
            cells.sign * cells.quantity * emissions.carbon_mt_per_unit * emissions.oxidised_share
            * {{ co2_per_carbon() }}, 0
        )
    end as co2_mt,
    emissions.fuel_group = 'biomass' as is_memo_item,
    emissions.gaps,
    emissions.heat_factor,
    emissions.carbon_factor,
    emissions.oxidation_factor,
    emissions.clinker_ratio_factor,
    cast(row_number() over (
        partition by emissions.inventory, emissions.region, emissions.year
        order by
            emissions.fuel, emissions.sector, emissions.technology, emissions.origin, emissions.unit, cells.under_id,
            cells.figure_id, cells.cell_id
    ) as integer) as line
from {{ ref('int_emissions') }} as emissions
left join {{ ref('int_printed_ledger') }} as cells
    using (inventory, region, year, fuel, sector, technology, origin, unit)
