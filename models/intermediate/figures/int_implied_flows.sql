-- Flows of supply that a table does not print, and that follow from what it does: bunkers from the use of
-- international transport, and the non-energy use of bitumen and other materials.
{% set balance = 'dataset, region, year, fuel' %}

with given as not materialized (
    select * from {{ ref('int_yearly') }}
    union all by name
    select * from {{ ref('int_series') }}
),

-- A submission keeps its own figures for materials, and so does a dataset that follows another method.
relevant as materialized (
    select
        given.*,
        row_number() over () as figure_id,
        coalesce(sectors.is_international, false) as is_international,
        fuels.is_material and datasets.burns_materials is not true and not datasets.is_submission as is_material
    from given
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    inner join {{ ref('int_datasets') }} as datasets using (dataset)
    left join {{ ref('stg_sectors') }} as sectors using (sector)
    where fuels.is_material or sectors.is_international
),

details as (
    {{ figures_within_totals('relevant') }}
),

counted as (
    select relevant.* from relevant
    anti join details using (figure_id)
),

international as (
    select
        {{ balance }},
        unit,
        {{ sum_if_all_known('quantity') }} as used
    from relevant
    where
        is_international and flow in ('consumption', 'final_consumption', 'final_energy_use')
        and figure_id not in (
            select details.figure_id
            from ({{ figures_within_totals('(from relevant where is_international)') }}) as details
        )
    group by {{ balance }}, unit, sector, flow
    -- Consumption includes final consumption, which includes final energy use, so the largest stands for all three.
    qualify row_number() over (partition by {{ balance }}, unit, sector order by used desc nulls last) = 1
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

materials as (
    select
        {{ balance }},
        counted.unit,
        fsum(counted.quantity) filter (where flow = 'consumption') as consumed,
        fsum(counted.quantity) filter (where flow = 'final_consumption') as finally_consumed,
        fsum(counted.quantity * flows.supply_sign) filter (where flows.is_supply) as supplied,
        -- Refinery output is printed as production, or else among the plants.
        case when not bool_or(flow = 'production') then fsum(abs(counted.quantity)) filter (
            where flow = 'transformation_output' or (flow = 'transformation' and counted.quantity < 0)
        ) end as made,
        fsum(counted.quantity) filter (
            where flow in ('own_use', 'final_energy_use') or (flow = 'transformation' and counted.quantity > 0)
        ) as used_as_fuel
    from counted
    inner join {{ ref('flows') }} as flows using (flow)
    where counted.is_material
    group by {{ balance }}, counted.unit
),

-- What is delivered at home of a material is not burned, whether it was imported or refined here. Table 1.A(d) of a
-- submission to the UNFCCC excludes the same deliveries. They are the larger of the printed use and the supply.
deliveries as (
    select
        {{ balance }},
        unit,
        'non_energy_use' as flow,
        greatest(
            0, coalesce(consumed, finally_consumed),
            coalesce(supplied, 0) + coalesce(made, 0) - coalesce(used_as_fuel, 0)
        ) as quantity,
        'excluded_carbon' as method
    from materials
),

implied as (
    select * from bunkers
    union all by name
    select * from deliveries
),

supply as not materialized (
    select
        given.*,
        fuels.fuel_group
    from given
    inner join {{ ref('flows') }} as flows using (flow)
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    where flows.is_supply
)

select
    implied.*,
    'all' as sector,
    'all' as technology
from implied
inner join {{ ref('stg_fuels') }} using (fuel)
-- A table of use alone gets no flows of supply.
semi join supply as supplied using (dataset, region, year, fuel_group)  -- noqa: AL05
-- A printed flow goes first, be it the fuel's own or its aggregate's.
where not exists (
    select 1 from supply
    inner join {{ ref('int_fuel_lineage') }} as lineage on supply.fuel = lineage.ancestor
    where
        supply.dataset = implied.dataset and supply.region = implied.region and supply.year = implied.year
        and supply.flow = implied.flow and lineage.fuel = implied.fuel
)
