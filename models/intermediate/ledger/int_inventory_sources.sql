-- Step 5 of 10. The dataset from which each inventory takes each fuel. A family of fuels, such as coal and its ranks,
-- comes whole from the first dataset that has it, so that one publisher's output never meets another's trade.
{% set family = 'inventory, region, year, family' %}

with balances as (
    select
        figures.dataset,
        figures.region,
        figures.year,
        figures.fuel,
        bool_or(flows.is_supply) as has_supply,
        bool_or(flows.is_use) as has_use,
        bool_or(figures.is_join) as is_join
    from {{ ref('int_figures') }} as figures
    inner join {{ ref('flows') }} as flows using (flow)
    group by all
),

offered as (
    select
        inventory,
        inventories.approach,
        choices.priority,
        coalesce(choices.prefers_members, false) as prefers_members,
        lineage.family,
        fuels.fuel_group,
        balances.*
    from {{ ref('stg_inventories') }} as inventories
    inner join {{ ref('stg_inventory_datasets') }} as choices using (inventory)
    inner join balances using (dataset)
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    inner join {{ ref('int_fuel_lineage') }} as lineage using (fuel)
    where
        lineage.ancestor = coalesce(choices.only_fuel, fuel)
        and balances.year >= coalesce(choices.first_year, balances.year)
        and balances.year <= coalesce(choices.last_year, balances.year)
        and coalesce(inventories.only_fuel_group, fuels.fuel_group) = fuels.fuel_group
        and (inventories.has_cement or fuels.fuel_group != 'cement')
),

-- The reference approach passes over a dataset that has only the use of a family.
chosen as (
    select
        {{ family }},
        coalesce(min(priority) filter (where has_supply or approach != 'reference'), min(priority)) as priority
    from offered
    group by all
),

changes as (
    select
        *,
        priority != lag(priority) over (partition by inventory, region, family order by year) as is_new_dataset
    from chosen
)

select
    {{ family }},
    offered.fuel,
    offered.fuel_group,
    offered.dataset,
    offered.approach,
    offered.prefers_members,
    offered.has_supply,
    offered.has_use,
    bool_or(offered.has_use) over (partition by {{ family }}) as has_family_use,
    offered.is_join or coalesce(changes.is_new_dataset, false) as is_join
from offered
inner join changes using ({{ family }}, priority)
