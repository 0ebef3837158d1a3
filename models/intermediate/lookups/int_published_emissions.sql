-- Each comparator's components in Mt of CO2. Sectors are summed where no figure for the whole is printed.
{% set component = 'reference, region, year, component' %}

with converted as (
    select
        published.*,
        published.value * units.multiplier
        * case units.measure when 'MtCO2' then 1 when 'MtC' then {{ co2_per_carbon() }} end as co2_mt
    from {{ ref('stg_published_emissions') }} as published
    left join {{ ref('stg_units') }} as units using (unit)
),

held as (
    select
        {{ component }},
        lineage.sector
    from converted
    inner join {{ ref('int_sector_tree') }} as lineage on converted.sector = lineage.ancestor and lineage.steps > 0
),

-- A sector beside one that holds it counts once, and international transport is in no country's total.
counted as (
    select converted.* from converted
    left join {{ ref('stg_sectors') }} as sectors using (sector)
    anti join held using ({{ component }}, sector)
    where sectors.is_international is not true or converted.component = 'bunkers'
)

select
    {{ component }},
    coalesce(max(co2_mt) filter (where sector is null), {{ sum_if_all_known('co2_mt') }}) as co2_mt,
    min(source) as source
from counted
group by all
