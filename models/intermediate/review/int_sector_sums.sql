-- Each total of use beside the sum of the widest sectors within it.
{{ config(materialized='view') }}

{% set cell = 'dataset, region, year, fuel, flow' %}

with parts as (
    select
        parts.*,
        wholes.sector as whole_sector,
        wholes.quantity as whole_quantity,
        wholes.unit as whole_unit,
        wholes.rounding as whole_rounding,
        coalesce(sectors.is_international and wholes.sector not in (parts.sector, sectors.parent_sector), false)
            as may_stand_beside,
        coalesce(sectors.is_plant, false) as is_plant
    from {{ ref('int_figures') }} as parts
    inner join {{ ref('int_figures') }} as wholes on parts.whole_id = wholes.figure_id
    inner join {{ ref('flows') }} as flows on parts.flow = flows.flow
    left join {{ ref('stg_sectors') }} as sectors on parts.sector = sectors.sector
    where flows.is_use and wholes.technology = 'all'
),

sums as (
    select
        {{ cell }},
        whole_sector,
        whole_unit as unit,
        coalesce(fsum(quantity) filter (where not may_stand_beside), 0) as inside,
        coalesce(fsum(quantity) filter (where may_stand_beside), 0) as international,
        if(bool_or(sector = 'industry'), coalesce(fsum(quantity) filter (where is_plant), 0), 0) as plants,
        any_value(whole_quantity) as expected,
        greatest(max(abs(quantity)), abs(expected)) as size,
        coalesce(fsum(rounding), 0) + coalesce(any_value(whole_rounding), 0) as rounding,
        bool_or(sector != whole_sector) as has_sectors
    from parts
    group by {{ cell }}, whole_sector, whole_unit
    having bool_and(quantity is not null and parts.unit = whole_unit) and expected is not null
),

non_energy as (
    select
        dataset,
        region,
        year,
        fuel,
        unit,
        fsum(quantity) as quantity
    from {{ ref('int_figures') }}
    where flow = 'non_energy_use' and not is_detail and provenance != 'implied'
    group by all
)

select
    'sectors_add_up' as check_name,
    dataset,
    region,
    year,
    fuel,
    concat_ws(' ', sums.flow, nullif(sums.whole_sector, 'all')) as part,
    unit,
    -- International transport, non-energy use and plants may stand in the sectors or beside them.
    -- The closest reading counts.
    sums.inside + arg_min(readings.extra, (abs(sums.inside + readings.extra - sums.expected), readings.extra))
        as observed,
    sums.expected,
    sums.size,
    sums.rounding,
    -- A table may name only some of a sector's members.
    sums.whole_sector = 'all' and sums.has_sectors as must_reach
from sums
left join non_energy using (dataset, region, year, fuel, unit)
cross join
    unnest([
        0, sums.international, if(sums.flow = 'consumption', -sums.plants, 0),
        if(sums.flow like '%consumption', coalesce(non_energy.quantity, 0), 0)
    ]) as readings (extra)
group by
    dataset, region, year, fuel, unit, sums.flow, sums.whole_sector, sums.inside, sums.expected, sums.size,
    sums.rounding, sums.has_sectors
