-- The sectoral approach, 1 of 2. What becomes of the fuel in each figure of use, judged by its own flow and sector.
-- Each fate is a row of the seed `ledger_reasons`.
{% set balance = 'dataset, region, year, fuel' %}

with sources as materialized (
    select * from {{ ref('int_inventory_sources') }}
    where approach = 'sectoral' and fuel_group != 'cement' and has_family_use
),

-- An inventory may declare that its dataset lists every member of its aggregate fuels.
replaced as (
    select distinct
        sources.inventory,
        sources.region,
        sources.year,
        nested.ancestor as fuel
    from sources
    inner join {{ ref('int_nested_fuels') }} as nested using (dataset, fuel)
    where sources.prefers_members and sources.has_use
),

taken as materialized (
    select sources.* from sources
    anti join replaced using (inventory, region, year, fuel)
),

-- An overlap with an aggregate matters only if the inventory takes that aggregate too.
uses as (
    select
        taken.inventory,
        taken.is_join,
        uses.* replace (
            coalesce(uses.gaps, case when uses.may_overlap then 'may overlap ' || aggregates.fuel end) as gaps
        )
    from taken
    inner join {{ ref('int_uses_less_members') }} as uses using ({{ balance }})
    left join taken as aggregates
        on
            taken.inventory = aggregates.inventory and taken.region = aggregates.region
            and taken.year = aggregates.year and uses.aggregate_fuel = aggregates.fuel
    where not uses.stays_within or aggregates.fuel is null
),

-- A printed figure of non-energy use, or a notation key, goes before the rule for materials.
printed_non_energy as (
    select distinct
        sources.inventory,
        sources.region,
        sources.year,
        lineage.fuel
    from sources
    inner join {{ ref('int_uses') }} as figures using ({{ balance }})
    inner join {{ ref('int_fuel_lineage') }} as lineage on sources.fuel = lineage.ancestor
    where
        figures.flow = 'non_energy_use' and (figures.quantity is not null or not figures.is_figure)
        and (lineage.steps = 0 or sources.has_use)
),

holders_of_converters as (
    select distinct lineage.ancestor as sector
    from {{ ref('stg_sectors') }} as sectors
    inner join {{ ref('int_sector_lineage') }} as lineage using (sector)
    where sectors.converts is not null and lineage.steps > 0
),

described as (
    select
        uses.*,
        inventories.subtracts_non_energy_use,
        coalesce(
            fuels.is_material and inventories.subtracts_non_energy_use and datasets.burns_materials is not true
            and printed_non_energy.fuel is null, false
        ) as is_material,
        sectors.is_international,
        coalesce(sectors.counted_in, sector) as burning_sector,
        sectors.sector is null as is_undefined,
        sectors.sector is not null and sectors.counted_in is null as is_converter,
        holders_of_converters.sector is not null as may_convert,
        -- A refinery converts crude oil, and burns gas and its own products.
        sectors.converts is null or (feeds.fuel is not null and fuels.made_in is distinct from sector) as is_feed,
        datasets.absent_flow = 'unknown' and printed_non_energy.fuel is null as lacks_non_energy_use
    from uses
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    left join {{ ref('int_datasets') }} as datasets using (dataset)
    left join {{ ref('stg_sectors') }} as sectors using (sector)
    left join holders_of_converters using (sector)
    left join printed_non_energy using (inventory, region, year, fuel)
    left join {{ ref('int_fuel_lineage') }} as feeds on uses.fuel = feeds.fuel and sectors.converts = feeds.ancestor
)

select
    inventory,
    figure_id,
    {{ balance }},
    flow,
    sector,
    burning_sector,
    technology,
    if(is_used_up, 0, quantity) as quantity,
    unit,
    is_join,
    is_use,
    subtracts_non_energy_use,
    is_material,
    case
        when is_used_up then 'parts_count'
        when flow = 'non_energy_use' then if(subtracts_non_energy_use, 'non_energy_use', 'burned')
        when flow = 'losses' then 'losses'
        when flow = 'bunkers_abroad' then 'bought_abroad'
        when is_international then 'international'
        when is_converter and (flow = 'transformation' or (flow = 'consumption' and is_feed)) then 'converted'
        -- A plant that is not named may burn its fuel or convert it. What it makes is never burned there.
        when flow = 'transformation' and (is_undefined or may_convert)
            then if(described.quantity <= 0, 'converted', 'unknown_plant')
        when is_material and flow in ('consumption', 'final_consumption') then 'material'
        else 'burned'
    end as fate,
    -- Such consumption includes whatever coke ovens and refineries took.
    fate = 'burned' and flow = 'consumption' and may_convert and described.quantity > 0 as may_hold_feed,
    coalesce(gaps, case
        when
            fate = 'burned' and flow in ('consumption', 'final_consumption') and sector = 'all'
            and lacks_non_energy_use
            then 'non_energy_use not_covered'
    end) as gaps
from described
