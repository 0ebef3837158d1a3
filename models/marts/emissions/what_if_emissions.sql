-- Emissions with each scenario's changes. No more than all of the carbon can be oxidised.
{{ after_quality_gate() }}

with changed as (
    select
        * exclude (change, parameter, multiplier),
        coalesce(product(multiplier) filter (where parameter != 'oxidation'), 1)
        * least(coalesce(product(multiplier) filter (where parameter = 'oxidation'), 1), 1 / any_value(oxidised_share))
            as all_changes
    from {{ ref('int_what_if_changes') }}
    group by all
)

select
    scenario,
    region,
    cast(year as integer) as year,
    fuel_group,
    fsum(co2_mt * all_changes) as co2_mt,
    is_projection,
    inventory,
    fsum(changed.co2_mt) as unchanged_co2_mt,
    bool_and(is_complete) as is_complete
from changed
group by all
