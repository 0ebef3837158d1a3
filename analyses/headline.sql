-- What did China emit in each year, with which growth and 95% limits, and what does its reported use give?
with totals as (
    select
        totals.*,
        inventories.is_headline
    from {{ ref('inventory_totals') }} as totals
    inner join {{ ref('inventories') }} as inventories using (inventory)
    where inventories.is_headline or inventories.is_beside_headline
),

beside as (
    select * from totals
    where not is_headline
),

trends as (
    select * from {{ ref('trend_uncertainty') }}
    where base_year = year - 1
)

select
    year,
    totals.co2_mt,
    limits.lower_co2_mt,
    limits.upper_co2_mt,
    totals.growth_pct,
    trends.lower_pct as lower_growth_pct,
    trends.upper_pct as upper_growth_pct,
    beside.co2_mt as reported_use_co2_mt,
    totals.estimated_share,
    totals.estimated_activity_share,
    totals.held_factor_share,
    totals.is_complete,
    totals.has_join,
    totals.doubts
from totals
left join {{ ref('uncertainty') }} as limits using (inventory, region, year)
left join trends using (inventory, region, year)
left join beside using (region, year)
where totals.is_headline
-- Monte Carlo where it was asked for, and otherwise propagation.
qualify row_number() over (partition by region, year order by limits.method = 'monte_carlo' desc) = 1
order by year
