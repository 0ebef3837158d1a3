-- Each dataset's apparent consumption, beside the consumption that it reports.
{{ after_quality_gate() }}

select
    dataset,
    region,
    year,
    fuel,
    unit,
    -- Where only the result is printed, its flows are not known to be zero.
    {%- for flow in [
        'production', 'imports', 'exports', 'bunkers', 'stock_draw', 'non_energy_use', 'transfers_in', 'transfers_out'
    ] %}
    if(is_stated_alone, nullif({{ flow }}, 0), {{ flow }}) as {{ flow }},
    {%- endfor %}
    apparent_consumption,
    reported_consumption,
    -- Reported consumption holds non-energy use and what was made of a secondary fuel; apparent does not.
    apparent_consumption
    - (reported_consumption - coalesce(balances.non_energy_use, 0) - if(is_primary, 0, balances.production))
        as apparent_less_reported,
    estimated_quantity,
    is_primary,
    contained_in,
    gaps is null as is_complete,
    gaps,
    {%- for flow in ['receipts', 'net_imports', 'not_used'] %}
    if(is_stated_alone, null, {{ flow }}) as {{ flow }},
    {%- endfor %}
    contained_in is not null as is_detail,
    coalesce(contained_in, 'itself') as counted_under
from {{ ref('int_apparent_consumption') }} as balances
where fuel_group != 'cement'
