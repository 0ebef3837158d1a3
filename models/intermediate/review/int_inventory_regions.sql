-- The regions of each inventory, and how many inventories the user has added for each.
{{ config(materialized='view') }}

with covered as (
    select distinct
        inventory,
        region,
        {{ is_added('inventory', 'inventory') }} as is_added
    from {{ ref('int_inventory_sources') }}
)

select
    *,
    count(*) filter (where is_added) over (partition by region) as own_inventories
from covered
