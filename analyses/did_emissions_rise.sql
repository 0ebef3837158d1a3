-- In which years did China's CO2 rise, by the supply of coal and by its reported use, and which years are doubted?
with trends as (
    select
        trends.*,
        inventories.is_headline
    from {{ ref('trend_uncertainty') }} as trends
    inner join {{ ref('inventories') }} as inventories using (inventory)
    where (inventories.is_headline or inventories.is_beside_headline) and trends.base_year = trends.year - 1
),

beside as (
    select * from trends
    where not is_headline
)

select
    year,
    round(trends.growth_pct, 1) as growth_pct,
    round(trends.lower_pct, 1) as lower_pct,
    round(trends.upper_pct, 1) as upper_pct,
    round(trends.chance_of_increase_share, 2) as chance_of_increase_share,
    trends.is_complete,
    round(beside.growth_pct, 1) as reported_use_growth_pct,
    round(beside.lower_pct, 1) as reported_use_lower_pct,
    round(beside.upper_pct, 1) as reported_use_upper_pct,
    totals.doubts
from trends
inner join {{ ref('inventory_totals') }} as totals using (inventory, region, year)
left join beside using (region, year)
where trends.is_headline
order by year
