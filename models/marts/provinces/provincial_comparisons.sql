-- The provinces' CO2 against their country's, in the inventory that stands for the country and in every one with
-- the same approach and factors.
{{ after_quality_gate() }}

with parts as (
    select
        parts.*,
        inventories.approach,
        inventories.factor_set,
        inventories.has_secondary_trade,
        regions.parent_region,
        coalesce(preferred.preference = 1, false) as is_preferred
    from {{ ref('int_inventory_parts') }} as parts
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    inner join {{ ref('stg_regions') }} as regions using (region)
    left join {{ ref('int_preferred_inventories') }} as preferred using (inventory, region)
    where parts.is_group
),

sums as (
    select
        inventory,
        approach,
        factor_set,
        has_secondary_trade,
        parent_region as region,
        year,
        part,
        cast(count(*) as integer) as provinces,
        fsum(co2_mt) as co2_mt,
        bool_and(is_complete) as is_complete
    from parts
    where parent_region is not null
    group by all
)

select
    sums.inventory,
    nations.inventory as national_inventory,
    region,
    year,
    part as fuel_group,
    sums.provinces,
    sums.co2_mt as provincial_co2_mt,
    nations.co2_mt as national_co2_mt,
    sums.co2_mt - nations.co2_mt as gap_co2_mt,
    {{ growth_pct('sums.co2_mt', 'nations.co2_mt') }} as gap_pct,
    sums.has_secondary_trade = nations.has_secondary_trade as is_like_for_like,
    sums.is_complete and nations.is_complete as is_complete,
    sums.approach = nations.approach and sums.factor_set = nations.factor_set as has_same_factors,
    nations.is_preferred as is_preferred_nation
from sums
inner join parts as nations using (region, year, part)
where has_same_factors or nations.is_preferred
