-- The choices behind each inventory.
{{ after_quality_gate() }}

with inventories as (
    {{ with_titles(ref('stg_inventories'), 'inventory', (', recomputed', ', recomputed by sector')) }}
),

factor_sets as (
    {{ with_titles(ref('stg_factor_sets'), 'factor_set') }}
)

select
    inventories.inventory,
    inventories.description,
    inventories.approach,
    factor_set,
    inventories.has_secondary_trade,
    inventories.has_cement and inventories.inventory in (
        select cement.inventory from {{ ref('int_cement_entries') }} as cement
    ) as has_cement,
    inventories.subtracts_non_energy_use,
    inventories.only_fuel_group,
    inventories.inventory = {{ headline() }} as is_headline,
    inventories.title,
    factor_sets.title as factor_set_title,
    {{ is_added('inventory', 'inventories.inventory') }} as is_added,
    inventories.inventory = {{ sql_text(var('beside_headline')) }} and not is_headline
    and not {{ is_added('inventory', 'inventories.inventory') }} as is_beside_headline
from inventories
left join factor_sets using (factor_set)
