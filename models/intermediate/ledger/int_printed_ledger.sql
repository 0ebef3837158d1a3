-- The ledger cell by cell. A figure gives way to the printed cells that it rests on, such as a year's twelve months.
-- Cells that no figure rests on are added, and so are the fuels that an inventory lacks.
{{ config(materialized='view') }}

with used_cells as not materialized (
    select
        figure_id,
        dataset,
        unnest(cells, recursive := true)  -- noqa: AL03
    from {{ ref('int_figures') }}
),

entries as (
    select
        ledger.* exclude (quantity),  -- noqa: RF02
        figures.fuel as figure_fuel,
        figures.flow,
        figures.sector as figure_sector,
        figures.technology as figure_technology,
        figures.method,
        figures.gap,
        figures.source as figure_source,
        figures.note as figure_note,
        used_cells.cell_id,
        figures.quantity is null as is_blank,
        if(used_cells.cell_id is null, figures.quantity, used_cells.quantity) as quantity
    from {{ ref('int_ledger') }} as ledger
    inner join {{ ref('int_figures') }} as figures using (figure_id)
    left join used_cells using (figure_id)

    union all by name

    select
        choices.inventory,
        dataset,
        unused.region,
        unused.year,
        unused.unit,
        unused.fuel as figure_fuel,
        unused.flow,
        unused.sector as figure_sector,
        unused.technology as figure_technology,
        'published' as method,
        unused.cell_id,
        unused.quantity,
        0 as sign,
        case
            when unused.unit = 'growth_pct' then 'growth_rate'
            when unused.last_month is not null then 'other_period'
            else 'other_unit'
        end as reason
    from {{ ref('int_converted') }} as unused
    anti join used_cells using (dataset, cell_id)
    inner join (select distinct inventory, dataset from {{ ref('stg_inventory_datasets') }}) as choices  -- noqa
        using (dataset)

    union all by name

    select
        * exclude (is_join),
        fuel as figure_fuel,
        0 as sign,
        true as is_void,
        'no_figures_of_fuel' as reason
    from {{ ref('int_missing_fuels') }}
)

select
    entries.* exclude (figure_source, figure_note, fuel),  -- noqa: RF02
    if(fuels.fuel_group = 'cement', 'cement', entries.fuel) as fuel,
    fuels.fuel_group,
    coalesce(cells.source, entries.figure_source) as source,
    coalesce(cells.note, entries.figure_note) as note,
    coalesce(cells.notation, entries.gap) as notation,
    cells.file,
    cells.sheet,
    cells.row_number,
    cells.column_name,
    cells.first_month,
    cells.last_month,
    cells.printed_fuel,
    cells.printed_flow,
    cells.printed_value,
    cells.printed_unit,
    cells.conversion
from entries
left join {{ ref('int_converted') }} as cells using (cell_id)
left join {{ ref('stg_fuels') }} as fuels on entries.fuel = fuels.fuel
