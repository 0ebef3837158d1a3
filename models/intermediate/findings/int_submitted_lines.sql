-- Each gas of each line that a submission prints, with the heat and the factor beside it.
{{ config(materialized='view') }}

{% set line = 'region, year, table_name, category, parent_category, fuel, label, fuel_group, sheet' %}

with gases as (
    {{ warming_potentials() }}
)

select
    cells.inventory as submission,
    {{ line }},
    gases.gas,
    gases.gwp,
    {%- for name, measured in {'kt': 'gases.gas', 'tj': "'TJ'", 'factor': "gases.gas || ' factor'"}.items() %}
    fsum(cells.value) filter (where cells.measured = {{ measured }}) as {{ name }},
    min(cells.cell) filter (where cells.measured = {{ measured }}) as {{ name }}_cell,
    {%- endfor %}
    coalesce(abs(fsum(cells.value) filter (where cells.measured = gases.gas || ' captured')), 0) as captured_kt,
    coalesce(bool_or(cells.measured = gases.gas and list_contains(string_split(cells.notation, ','), 'C')), false)
        as is_confidential,
    -- A heading's total leaves out the CO2 of biomass.
    coalesce(gases.gas = 'CO2' and cells.fuel_group = 'biomass', false) as is_memo_item
from {{ ref('stg_submitted_cells') }} as cells
cross join gases
where gases.gas in ('CO2', 'CH4', 'N2O')
group by cells.inventory, {{ line }}, gases.gas, gases.gwp
having kt_cell is not null
