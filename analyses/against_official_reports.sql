-- How far is each inventory from its country's official report, in the latest year that both have?
select
    region,
    inventory,
    year,
    scope,
    inventory_co2_mt,
    reference_co2_mt as official_co2_mt,
    gap_pct,
    only_in_reference as only_in_official
from {{ ref('comparisons') }}
where reference = 'unfccc_official'
qualify year = max(year) over (partition by inventory, region)
order by region, inventory
