-- Error propagation by category: IPCC 2006, volume 1, table 3.2.
with sensitivities as (
    select
        *,
        nullif(fsum(co2e_mt) over same_year, 0) as total,
        case when year > base_year then nullif(fsum(base_co2e_mt) over same_year, 0) end as base_total,
        sqrt(pow(activity_uncertainty_pct, 2) + pow(factor_uncertainty_pct, 2)) as combined_pct,
        100 * abs((total + co2e_mt / 100) / (base_total + base_co2e_mt / 100) - total / base_total) as type_a,
        abs(co2e_mt / base_total) as type_b
    from {{ ref('int_key_rows') }}
    where is_latest_year
    window same_year as (partition by inventory, region)
)

select
    inventory,
    region,
    year,
    category,
    fuel_group,
    name,
    gas,
    base_year,
    base_co2e_mt,
    co2e_mt,
    activity_uncertainty_pct,
    factor_uncertainty_pct,
    combined_pct,
    if(co2e_mt = 0, 0, pow(combined_pct / 100 * co2e_mt / total, 2)) as variance_share,
    type_a,
    type_b,
    type_a * if(co2e_mt = 0 and base_co2e_mt = 0, 0, factor_uncertainty_pct) as trend_from_factor_pct,
    type_b * sqrt(2) * if(co2e_mt = 0, 0, activity_uncertainty_pct) as trend_from_activity_pct,
    pow(trend_from_factor_pct, 2) + pow(trend_from_activity_pct, 2) as trend_variance
from sensitivities
