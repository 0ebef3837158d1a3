-- Step 6 of 10. What each inventory does with each figure of its datasets: the sign, the row of emissions that it
-- enters and the reason. Every figure has a row of its own. A part has a second, negative row under its whole.
{% set entry = 'inventory, figure_id, fuel, sector, technology, origin, sign, reason, gaps, is_void, is_join' %}

with entries as materialized (
    select {{ entry }} from {{ ref('int_supply_entries') }}
    union all
    select {{ entry }} from {{ ref('int_use_entries') }}
    union all
    select {{ entry }} from {{ ref('int_cement_entries') }}
),

datasets as (
    select distinct
        inventory,
        inventories.approach,
        choices.dataset
    from {{ ref('stg_inventory_datasets') }} as choices
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
),

ignored as (
    select * from {{ ref('int_overlaps') }}
    where treatment = 'ignore'
),

own_rows as (
    select
        inventory,
        figure_id,
        figure_id as under_id,
        -- An aggregate that the inventory does not take is no reason to ignore its member.
        ignored.reason is not null and (ignored.reason != 'in_aggregate' or entries.reason is null) as is_ignored,
        if(is_ignored, 0, coalesce(entries.sign, 0)) as sign,
        case when not is_ignored or entries.sign = 0 then entries.sector end as sector,
        entries.* exclude (inventory, figure_id, sign, sector, reason),  -- noqa: RF02
        case
            when sources.dataset != datasets.dataset then 'other_dataset'
            when sources.dataset is null then 'outside_inventory'
            when is_ignored then ignored.reason
            when entries.reason is not null then entries.reason
            when sources.fuel_group = 'cement' then 'cement_unused'
            when approach = 'sectoral' and flows.is_use then 'members_count'
            when approach = 'sectoral' and flows.flow in ('non_energy_use', 'losses') then flows.flow
            when flows.is_supply or flows.is_use or flows.flow = 'losses' then 'other_approach'
            else 'not_a_term'
        end as reason
    from datasets
    inner join {{ ref('int_figures') }} as figures using (dataset)  -- noqa: AL05
    inner join {{ ref('flows') }} as flows using (flow)
    left join ignored using (approach, figure_id)
    left join {{ ref('int_inventory_sources') }} as sources using (inventory, approach, region, year, fuel)
    left join entries using (inventory, figure_id)
),

subtracted as not materialized (
    select * from {{ ref('int_overlaps') }}
    where treatment = 'subtract'
),

materials as (
    select
        inventory,
        figure_id as under_id,
        unnest(material_ids) as figure_id
    from {{ ref('int_use_entries') }}
),

-- Each part with its weight within the whole: -1, or the ratio of densities where barrels are subtracted as tonnes.
parts as (
    select
        entries.inventory,
        subtracted.figure_id,
        subtracted.whole_id as under_id,
        -subtracted.ratio as weight,
        subtracted.reason
    from entries
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    inner join subtracted on entries.figure_id = subtracted.whole_id and inventories.approach = subtracted.approach
    where entries.sign != 0

    union all by name

    select
        inventory,
        under_id,
        figure_id,
        -1 as weight,
        'material_in_aggregate' as reason
    from materials

    union all by name

    select
        materials.inventory,
        materials.under_id,
        subtracted.figure_id,
        subtracted.ratio as weight,
        'material_in_aggregate' as reason
    from materials
    inner join subtracted on materials.figure_id = subtracted.whole_id and subtracted.approach = 'sectoral'
),

part_rows as (
    select
        parts.inventory,
        parts.figure_id,
        parts.under_id,
        wholes.* exclude (inventory, figure_id, sign, reason),  -- noqa: RF02
        fsum(parts.weight * wholes.sign) as sign,
        min(parts.reason) as reason
    from parts
    inner join entries as wholes on parts.inventory = wholes.inventory and parts.under_id = wholes.figure_id
    group by all
),

ledger as (
    select * from own_rows
    union all by name
    select * from part_rows
)

select
    ledger.inventory,
    figure_id,
    ledger.under_id,
    figures.dataset,
    figures.region,
    figures.year,
    -- The row of emissions. It is null for a figure that enters none.
    case when ledger.sector is not null then ledger.fuel end as fuel,
    ledger.sector,
    case when ledger.sector is not null then ledger.technology end as technology,
    case when ledger.sector is not null then ledger.origin end as origin,
    figures.unit,
    ledger.sign,
    figures.quantity,
    figures.estimated_quantity,
    reason,
    reasons.outcome,
    ledger.gaps,
    ledger.is_void,
    ledger.is_join
from ledger
inner join {{ ref('int_figures') }} as figures using (figure_id)
left join {{ ref('ledger_reasons') }} as reasons using (reason)
where figure_id = ledger.under_id or (ledger.sign != 0 and figures.quantity != 0)
