-- By how much do China's provinces add up to more than the nation in each year, in tonnes of coal and in CO2?
with co2 as (
    select
        year,
        max(provinces) as provinces,
        fsum(provincial_co2_mt) as provincial_co2_mt,
        fsum(national_co2_mt) as national_co2_mt
    from {{ ref('provincial_comparisons') }}
    where inventory = 'china_provinces_by_year' and is_preferred_nation
    group by year
),

-- The editions that follow the census revision of 2015, the latest first.
coal as (
    select * from {{ ref('provincial_sums') }}
    where dataset = 'nbs_provinces_by_year' and fuel = 'coal' and flow = 'reported_consumption' and unit = 'Mt'
    qualify row_number() over (
        partition by year
        order by list_position(['nbs_yearbook_2025', 'nbs_yearbook_2021', 'nbs_databook_v9'], national_dataset)
    ) = 1
)

select
    year,
    co2.provinces,
    coal.provincial_quantity as provincial_coal_mt,
    coal.national_quantity as national_coal_mt,
    coal.gap_pct as coal_gap_pct,
    co2.provincial_co2_mt,
    co2.national_co2_mt,
    co2.provincial_co2_mt - co2.national_co2_mt as gap_co2_mt
from co2
left join coal using (year)
order by year
