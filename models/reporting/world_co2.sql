-- The Global Carbon Budget, with the World Bank's population and GDP.
select
    region,
    places.region_name,
    year,
    make_date(year, 1, 1) as date,
    budget.total as co2_mt,
    {%- for part in ('coal', 'oil', 'gas', 'cement', 'flaring', 'other') %}
    budget.{{ part }} as {{ part }}_co2_mt,
    {%- endfor %}
    budget.total * 1e6 / world.population as co2_t_per_person,
    budget.total * 1e9 / world.gdp_2015_usd as co2_kg_per_usd,
    budget.total / nullif(fsum(budget.total) over (partition by year), 0) as world_share,
    fsum(budget.total) over (partition by region order by year) as cumulative_co2_mt,
    world.population / 1e6 as population_million,
    budget.source
from {{ ref('global_carbon_budget') }} as budget
inner join {{ ref('places') }} as places using (region)
left join {{ ref('population_and_gdp') }} as world using (region, year)
