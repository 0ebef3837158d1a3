-- How well each inventory can stand for a region in all years. The lowest `preference` is the one that is reported.
with wholes as (
    select * from {{ ref('int_inventory_parts') }}
    where part = 'total'
),

candidates as (
    select
        inventory,
        region,
        inventories.approach,
        inventory = {{ headline() }} as is_headline,
        bool_and(totals.is_complete) as is_complete,
        bool_and(wholes.part is null or wholes.lacks is not null) as lacks_fuels,
        count(*) as years
    from {{ ref('int_totals') }} as totals
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    left join wholes using (inventory, region, year)
    where totals.co2_mt is not null
    group by all
)

select
    candidates.*,
    row_number() over (
        partition by region
        order by
            candidates.inventory is distinct from chosen.preferred_inventory,
            not candidates.is_headline,
            candidates.lacks_fuels,
            -- Official reports go by sector, but a total with gaps is worse than a whole one from supply.
            case when candidates.approach = 'reference' then 2 when candidates.is_complete then 1 else 3 end,
            -candidates.years,
            candidates.inventory
    ) as preference
from candidates
left join {{ ref('stg_preferred_inventories') }} as chosen using (region)
