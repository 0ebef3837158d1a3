-- Who has emitted the most since 1750?
select
    region_name,
    sum(co2_mt) as cumulative_co2_mt,
    100 * sum(co2_mt) / sum(sum(co2_mt)) over () as world_pct
from {{ ref('world_co2') }}
group by region_name
order by cumulative_co2_mt desc
limit 15
