-- Has China's CO2 peaked? The last ten years, each against the highest so far, with the interval of its growth.
select
    year,
    co2_mt,
    co2_mt = max(co2_mt) over () as is_highest,
    growth_pct,
    lower_growth_pct,
    upper_growth_pct,
    case
        when lower_growth_pct > 0 then 'rose'
        when upper_growth_pct < 0 then 'fell'
        else 'cannot tell'
    end as verdict,
    doubts is not null as is_doubted
from {{ ref('national_co2') }}
where region = 'CHN'
qualify year > max(year) over () - 10
order by year
