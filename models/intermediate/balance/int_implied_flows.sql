-- Flows of supply that a table does not print, and that follow from what it does.
{% set balance = 'dataset, region, year, fuel' %}

with figures as not materialized (
    select * from {{ ref('int_figures') }}
    where gap is distinct from 'not_covered'
),

supplied as not materialized (
    select
        figures.*,
        fuels.fuel_group
    from figures
    inner join {{ ref('flows') }} as flows using (flow)
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    where flows.is_supply
),

-- Fuel that international transport uses is bunker fuel. A sector's total holds its technologies.
international as (
    select
        {{ balance }},
        figures.unit,
        coalesce(
            fsum(figures.quantity) filter (where figures.technology = 'all' and figures.is_figure),
            {{ sum_if_all_known('figures.quantity') }}
        ) as used
    from figures
    inner join {{ ref('stg_sectors') }} as sectors using (sector)
    where sectors.is_international and figures.flow in ('consumption', 'final_consumption', 'final_energy_use')
    group by {{ balance }}, figures.unit, sector, figures.flow
    -- These flows hold one another, so the largest stands for them all.
    qualify row_number() over (partition by {{ balance }}, figures.unit, sector order by used desc nulls last) = 1
),

bunkers as (
    select
        {{ balance }},
        unit,
        'bunkers' as flow,
        fsum(used) as quantity,
        'international_use' as method,
        case when count(used) < count(*) then 'not_estimated' end as gap
    from international
    group by {{ balance }}, unit
),

-- A submission keeps its own figures, and so does a dataset that follows another method.
materials as (
    select figures.*
    from figures
    inner join {{ ref('stg_datasets') }} as datasets using (dataset)
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    where
        fuels.is_material and datasets.burns_materials is not true and not figures.is_detail
        and figures.dataset not in (select submitted.inventory from {{ ref('stg_submitted_emissions') }} as submitted)
),

-- What is delivered at home of bitumen, lubricants, waxes and white spirit is not burned, whether it was imported or
-- refined here. Table 1.A(d) of a submission to the UNFCCC excludes the same deliveries.
deliveries as (
    select
        {{ balance }},
        materials.unit,
        'non_energy_use' as flow,
        greatest(0, coalesce(
            fsum(materials.quantity) filter (where materials.flow = 'consumption'),
            fsum(materials.quantity) filter (where materials.flow = 'final_consumption'),
            coalesce(fsum(materials.quantity * flows.supply_sign) filter (where flows.is_supply and flows.is_in_printed_supply), 0)
            + coalesce(fsum(materials.quantity) filter (where materials.flow = 'stated_consumption'), 0)
            + if(
                bool_or(materials.flow = 'production'), 0,
                coalesce(fsum(abs(materials.quantity)) filter (
                    where materials.flow = 'transformation_output'
                    or (materials.flow = 'transformation' and materials.quantity < 0)
                ), 0)
            )
            - coalesce(fsum(materials.quantity) filter (where materials.flow in ('own_use', 'final_energy_use')), 0)
        )) as quantity,
        'excluded_carbon' as method
    from materials
    inner join {{ ref('flows') }} as flows using (flow)
    group by {{ balance }}, materials.unit
),

implied as (
    select * from bunkers
    union all by name
    select * from deliveries
),

-- A printed flow goes first, be it the fuel's own or its aggregate's.
printed as (
    select
        implied.dataset,
        implied.region,
        implied.year,
        implied.fuel,
        implied.flow
    from implied
    inner join {{ ref('int_fuel_lineage') }} as lineage using (fuel)
    inner join supplied using (dataset, region, year, flow)
    where supplied.fuel = lineage.ancestor
)

select implied.* from implied
inner join {{ ref('stg_fuels') }} using (fuel)
anti join printed using ({{ balance }}, flow)
semi join supplied using (dataset, region, year, fuel_group)
