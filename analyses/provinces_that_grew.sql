-- Which provinces grew the most in the last ten years that they have figures for?
with recent as (
    select * from {{ ref('provincial_co2') }}
    where is_complete
    qualify year >= max(year) over (partition by region) - 10
)

select
    country_name,
    region_name,
    min(year) as first_year,
    max(year) as last_year,
    arg_max(co2_mt, year) as last_co2_mt,
    last_co2_mt - arg_min(co2_mt, year) as change_co2_mt,
    100 * change_co2_mt / arg_min(co2_mt, year) as change_pct
from recent
group by country_name, region_name
order by change_co2_mt desc
