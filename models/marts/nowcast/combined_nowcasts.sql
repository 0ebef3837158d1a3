-- This year's growth of the total: the plain mean of the paper's nowcast, last year's growth and that of the last
-- three years. Its 68% interval comes from its own errors after the same month of earlier years.
{% set series = 'inventory, region' %}

with past as (
    select
        {{ series }},
        year as base_year,
        co2_mt,
        growth_pct as last_year_growth_pct,
        case when count(growth_pct) over recent = 3 then favg(growth_pct) over recent end as three_year_growth_pct
    from {{ ref('int_inventory_growth') }}
    where fuel = 'total'
    window recent as (partition by {{ series }} order by year range between 2 preceding and current row)
),

means as (
    select
        nowcasts.* exclude (nowcasts.growth_pct, nowcasts.lower_pct, nowcasts.upper_pct, nowcasts.co2_mt),
        nowcasts.growth_pct as supply_growth_pct,
        nowcasts.lower_pct as supply_lower_pct,
        nowcasts.upper_pct as supply_upper_pct,
        (nowcasts.upper_pct - nowcasts.lower_pct) / 2 as supply_margin_pct,
        past.co2_mt as base_co2_mt,
        past.last_year_growth_pct,
        past.three_year_growth_pct,
        (nowcasts.growth_pct + past.last_year_growth_pct + past.three_year_growth_pct) / 3 as mean_pct
    from {{ ref('nowcasts') }} as nowcasts
    inner join past using ({{ series }}, base_year)
    where nowcasts.fuel = 'total' and nowcasts.year = base_year + 1 and past.three_year_growth_pct is not null
),

records as (
    select
        means.*,
        cast(count(earlier.year) as integer) as years_of_errors,
        sqrt(favg(pow(earlier.mean_pct - earlier.actual_growth_pct, 2))) as error_pct
    from means
    left join means as earlier
        on
            means.region = earlier.region and means.months_observed = earlier.months_observed
            and means.year - earlier.year between 1 and {{ constant('nowcast_spread_history_years') }}
            and earlier.actual_growth_pct is not null
    group by all
),

margins as (
    select
        records.*,
        case
            when records.years_of_errors >= {{ constant('nowcast_least_history_years') }}
                then records.error_pct * student_t.quantile_84
        end as own_margin_pct
    from records
    asof left join {{ ref('student_t') }} as student_t on records.years_of_errors >= student_t.degrees_of_freedom
)

select
    region,
    year,
    months_observed,
    mean_pct as growth_pct,
    mean_pct - coalesce(own_margin_pct, supply_margin_pct) as lower_pct,
    mean_pct + coalesce(own_margin_pct, supply_margin_pct) as upper_pct,
    actual_growth_pct,
    base_co2_mt * (1 + mean_pct / 100) as co2_mt,
    supply_growth_pct,
    last_year_growth_pct,
    three_year_growth_pct,
    if(own_margin_pct is null, 'supply_margin', 'past_errors') as interval_method,
    years_of_errors,
    inventory,
    unobserved_flows,
    doubts,
    supply_lower_pct,
    supply_upper_pct,
    (last_year_growth_pct + three_year_growth_pct) / 2 as past_growth_pct
from margins
