-- This year's growth of each fuel and of the total, from the year so far: Liu et al. 2018, section 3.
select
    region,
    year,
    months_observed,
    fuel,
    growth.growth_pct,
    simulated.lower as lower_pct,
    simulated.upper as upper_pct,
    growth.actual_growth_pct,
    growth.part_year_growth_pct,
    growth.co2_mt,
    growth.inventory,
    growth.base_year,
    growth.is_complete,
    growth.observed_share,
    growth.fallback_share,
    growth.fallback_flows,
    growth.unobserved_flows,
    doubts.doubts,
    fuel = 'total' as is_total
from {{ ref('int_nowcast_growth') }} as growth
inner join {{ ref('int_nowcast_simulation') }} as simulated using (region, year, months_observed, fuel)
left join {{ ref('int_nowcast_doubts') }} as doubts using (region, year, months_observed, fuel)
where simulated.parameter is null
