-- Do the latest figures of each added monthly dataset give a nowcast of the total? If not, say why.
{{ config(materialized='view') }}

-- A dataset that is listed by name was chosen knowingly, and may hold only history.
with listed as (
    select
        region,
        name as dataset
    from {{ ref('stg_nowcast_choices') }}
    where role = 'dataset'
),

latest as (
    select
        dataset,
        region,
        max(statistics.year) as year,
        arg_max(statistics.last_month, (statistics.year, statistics.last_month)) as last_month
    from {{ ref('int_converted') }} as statistics
    inner join {{ ref('forecast_flows') }} using (flow)
    anti join listed using (region, dataset)
    where statistics.last_month is not null and statistics.quantity is not null
    group by all
),

growth as (
    select distinct
        dataset,
        region,
        year,
        month as last_month
    from {{ ref('int_part_year_growth') }}
    where growth_pct is not null
),

totals as (
    select distinct
        region,
        year
    from {{ ref('nowcasts') }}
    where fuel = 'total'
),

problems as (
    select
        concat_ws(' ', dataset || ':', region, year) as figures,
        dataset,
        case
            when growth.year is null
                then
                    'no growth to month ' || last_month || '; one dataset needs every month from January, '
                    || 'in this year and the one before. Write the months of a sum as 1-2 or 1-10'
            when bases.year is null then 'no inventory has a recent whole year above zero; add one to weigh the flows'
            when totals.year is null then 'too little of the production and trade has figures for a total'
        end as problem
    from latest
    left join growth using (dataset, region, year, last_month)
    left join {{ ref('int_nowcast_bases') }} as bases using (region, year)
    left join totals using (region, year)
    where latest.last_month < 12
)

select
    'months_give_a_nowcast' as check_name,
    concat_ws(': ', figures, problem) as subject,
    dataset,
    count(problem) as observed,
    0 as expected,
    0 as upper_bound
from problems
group by all
