-- The names under which a table may give the fuel that a product is made from: coke's `feed` is coking coal, or an
-- aggregate or a member of it. An aggregate that includes the product itself is none of them.
{{ config(materialized='view') }}

with origins as (
    select * from ({{ lineage(ref('stg_fuels'), 'fuel', 'made_from') }})
    where steps > 0
),

relatives as (
    select
        unnest([fuel, lineage.ancestor]) as ancestor,
        unnest([lineage.ancestor, fuel]) as feed
    from {{ ref('int_fuel_lineage') }} as lineage
)

select distinct
    origins.fuel,
    products.made_in,
    relatives.feed
from origins
inner join relatives using (ancestor)
inner join {{ ref('stg_fuels') }} as products on origins.fuel = products.fuel
anti join {{ ref('int_fuel_lineage') }} as own on origins.fuel = own.fuel and relatives.feed = own.ancestor
