-- How many times the larger side of each comparison exceeds the smaller. A side that lacks whole fuels may be any
-- amount smaller, so those fuels are passed over.
{{ config(materialized='view') }}

with whole_totals as (
    select
        inventory,
        region,
        year,
        true as is_whole
    from {{ ref('int_inventory_parts') }}
    where part = 'total' and lacks is null
)

select
    inventory,
    reference,
    region,
    year,
    fsum(parts.inventory_co2_mt) as own_co2_mt,
    fsum(parts.reference_co2_mt) as other_co2_mt,
    greatest(own_co2_mt / other_co2_mt, other_co2_mt / own_co2_mt) as ratio,
    -- Carbon taken for CO2 is the smallest slip of a unit, so anything from there up is suspect.
    {{ co2_per_carbon() }} * (1 - {{ tolerance('likely_unit_error') }}) as most_ratio
from {{ ref('int_comparison_parts') }} as parts
left join {{ ref('stg_comparators') }} as comparators using (reference)
inner join {{ ref('int_inventory_parts') }} as ours using (inventory, region, year, part)
left join whole_totals using (inventory, region, year)
where
    if(
        parts.inventory_co2_mt < parts.reference_co2_mt,
        parts.inventory_lacks is null or not ours.is_lack_shown_by_own_data, parts.reference_lacks is null
    )
    and (comparators.is_worldwide is not true or whole_totals.is_whole)
group by inventory, reference, region, year
having own_co2_mt > 0 and other_co2_mt > 0
