-- How much CO2 does each of our countries emit for each person, and for each dollar of GDP?
select
    region_name,
    year,
    co2_mt,
    co2_t_per_person,
    co2_kg_per_usd
from {{ ref('national_co2') }}
where co2_t_per_person is not null
qualify year > max(year) over (partition by region) - 5
order by region_name, year
