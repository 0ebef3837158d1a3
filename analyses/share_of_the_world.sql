-- What share of the world's CO2 do the fifteen largest emitters have?
select
    region_name,
    year,
    co2_mt,
    100 * world_share as world_pct
from {{ ref('world_co2') }}
qualify year = max(year) over ()
order by co2_mt desc
limit 15
