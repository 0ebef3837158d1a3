-- Which categories are key in each inventory's latest year, by level or by trend?
select
    inventory,
    year,
    category,
    if(name = 'all', fuel_group, name) as part,
    gas,
    co2e_mt,
    100 * level_share as level_pct,
    is_key_by_level,
    is_key_by_trend
from {{ ref('key_categories') }}
qualify year = max(year) over (partition by inventory, region) and (is_key_by_level or is_key_by_trend)
order by inventory asc, region asc, level_share desc
