-- Growth from January to each month: as published like for like, and from one dataset's own levels.
{% set series = 'dataset, region, fuel, flow, unit' %}

with monthly as (
    select distinct
        dataset,
        region
    from {{ ref('stg_statistics') }}
    where last_month is not null
),

-- The output of raw coal is the output of coal, so either name continues the same history.
sole_members as (
    select
        min(fuel) as fuel,
        'production' as flow,
        parent_fuel
    from {{ ref('stg_fuels') }}
    where is_primary and parent_fuel is not null
    group by parent_fuel
    having count(*) = 1
),

figures as (
    select
        statistics.dataset,
        statistics.region,
        statistics.year,
        statistics.flow,
        statistics.unit,
        statistics.quantity,
        coalesce(sole_members.parent_fuel, statistics.fuel) as fuel,
        coalesce(statistics.first_month, 1) as first_month,
        coalesce(statistics.last_month, 12) as last_month,
        -- As in the balance, an annual figure wins over December's year to date.
        [statistics.quantity is null, statistics.last_month is not null, sole_members.fuel is not null] as precedence
    from {{ ref('int_converted') }} as statistics
    inner join monthly using (dataset, region)
    inner join {{ ref('forecast_flows') }} using (flow)
    left join sole_members using (fuel, flow)
    where statistics.sector = 'all' and statistics.technology = 'all'
),

periods as (
    select * from figures
    qualify row_number() over (partition by {{ series }}, year, first_month, last_month order by precedence) = 1
),

-- A February without a January may hold both months or one. Either way it compares with another such year.
starts as (
    select
        *,
        bool_or(first_month = 1 and last_month < 12 and quantity is not null)
            over (partition by {{ series }}, year) as has_january,
        first_month = 2 and last_month = 2 and not has_january as is_lone_february
    from periods
    where unit != 'growth_pct'
),

levels as (
    select
        * replace (if(is_lone_february, 1, first_month) as first_month),
        bool_or(is_lone_february and quantity is not null) over (partition by {{ series }}, year) as lacks_january
    from starts
),

summed as (
    {{ year_to_date('levels', series ~ ', year') }}
),

rates as (
    select * from periods
    where unit = 'growth_pct' and quantity is not null
),

-- Rates of single months cannot be added up, but each gives last year's level beside this year's.
last_year as (
    select
        summed.dataset,
        summed.region,
        summed.fuel,
        summed.flow,
        summed.unit,
        summed.year,
        summed.last_month,
        rates.first_month,
        summed.quantity_to_date as this_year_to_date,
        (summed.quantity_to_date - if(rates.first_month = 1, 0, earlier.quantity_to_date))
        / nullif(1 + rates.quantity / 100, 0) as quantity
    from summed
    inner join rates using (dataset, region, fuel, flow, year, last_month)
    left join summed as earlier
        on
            summed.dataset = earlier.dataset and summed.region = earlier.region and summed.fuel = earlier.fuel
            and summed.flow = earlier.flow and summed.unit = earlier.unit and summed.year = earlier.year
            and rates.first_month - 1 = earlier.last_month
),

chained as (
    {{ year_to_date('last_year', series ~ ', year') }}
)

select
    {{ series }},
    year,
    last_month as month,
    'levels' as basis,
    quantity_to_date,
    {{ growth_pct('quantity_to_date', previous_year('quantity_to_date', series ~ ', last_month, lacks_january')) }}
        as growth_pct
from summed
where quantity_to_date is not null

union all by name

select
    {{ series }},
    year,
    last_month as month,
    'like_for_like' as basis,
    quantity as growth_pct
from rates
where first_month = 1

union all by name

select
    dataset,
    region,
    fuel,
    flow,
    'growth_pct' as unit,
    year,
    last_month as month,
    'like_for_like' as basis,
    arg_min({{ growth_pct('this_year_to_date', 'quantity_to_date') }}, unit) as growth_pct
from chained
where first_month > 1 and quantity_to_date > 0
group by all
