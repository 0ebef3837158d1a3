-- How will this year's CO2 compare with last year's, as the months show it and as averaged with past growth?
select
    region,
    year,
    months_observed,
    growth_pct,
    lower_pct,
    upper_pct,
    co2_mt,
    supply_growth_pct,
    supply_lower_pct,
    supply_upper_pct,
    past_growth_pct,
    unobserved_flows,
    doubts
from {{ ref('combined_nowcasts') }}
qualify row_number() over (partition by region order by year desc, months_observed desc) = 1
order by region
