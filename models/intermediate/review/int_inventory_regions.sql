-- The regions of each inventory, and how many inventories the user has added for each.
{{ config(materialized='view') }}

with covered as (
    select distinct
        inventory,
        region,
        inventory not in (select bundled.inventory from {{ ref('bundled_inventories') }} as bundled) as is_added
    from {{ ref('int_inventory_sources') }}
)

select
    *,
    count(*) filter (where is_added) over (partition by region) as own_inventories
from covered
