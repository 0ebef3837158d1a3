-- The roots of the sums of columns H and M of `category_uncertainty`.
select
    inventory,
    region,
    year,
    base_year,
    fsum(co2e_mt) as co2e_mt,
    100 * sqrt({{ sum_if_all_known('variance_share') }}) as level_pct,
    case when year > base_year then {{ growth_pct('fsum(parts.co2e_mt)', 'fsum(base_co2e_mt)') }} end as trend_pct,
    sqrt({{ sum_if_all_known('trend_variance') }}) as trend_points,
    cast(count(*) filter (where combined_pct is null) as integer) as rows_without_uncertainty
from {{ ref('category_uncertainty') }} as parts
group by inventory, region, year, base_year
