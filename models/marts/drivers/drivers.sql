-- Emissions beside what drives them: Liu et al. 2018, section 4.
{% set amounts = {
    'population': 'population_million', 'total_energy': 'energy_pj', 'coal_share': 'coal_energy_pct',
    'secondary_industry_share': 'secondary_industry_pct',
} %}
{% set rates = {
    'population': 'population', 'total_energy': 'energy', 'crude_steel': 'steel', 'electricity': 'electricity',
    'cement': 'cement',
} %}

with indicators as (
    select
        region,
        year,
        {%- for indicator, column in amounts.items() %}
        max(amount) filter (where indicator = '{{ indicator }}') as {{ column }},
        {%- endfor %}
        {%- for indicator, column in rates.items() %}
        max(growth_pct) filter (where indicator = '{{ indicator }}') as {{ column }}_growth_pct,
        {%- endfor %}
        string_agg(indicator, ', ' order by indicator)
        filter (where is_join and indicator in {{ rates | list }}) as joined_indicators
    from {{ ref('int_indicators') }}
    group by all
),

coal as (
    select
        inventory,
        region,
        year,
        {{ sum_if_all_known('co2_mt') }} as co2_mt
    from {{ ref('emissions') }}
    where fuel_group = 'coal' and region in (select indicators.region from indicators)
    group by all
),

cement_levels as (
    select
        sources.inventory,
        region,
        year,
        {{ growth_pct('production', previous_year('production', 'inventory, region')) }} as growth_pct
    from {{ ref('int_inventory_sources') }} as sources
    inner join {{ ref('int_apparent_consumption') }} using (dataset, region, year, fuel)
    where fuel = 'cement'
),

-- The enterprises that report change from year to year, so the publisher's own rate comes first.
cement_like_for_like as (
    select
        region,
        year,
        arg_min(quantity, dataset) as growth_pct
    from {{ ref('int_converted') }}
    where
        fuel = 'cement' and flow = 'production' and sector = 'all' and technology = 'all' and unit = 'growth_pct'
        and coalesce(first_month, 1) = 1 and coalesce(last_month, 12) = 12
    group by all
)

select
    totals.inventory,
    totals.region,
    totals.year,
    totals.co2_mt,
    totals.is_complete,
    gdp.gdp_billion,
    gdp.gdp_prices,
    indicators.population_million,
    indicators.energy_pj,
    totals.co2_mt / gdp.gdp_billion as co2_kg_per_gdp,
    totals.co2_mt / indicators.population_million as co2_t_per_person,
    indicators.coal_energy_pct / 100 as coal_energy_share,
    case when totals.co2_mt > 0 then coal.co2_mt / totals.co2_mt end as coal_co2_share,
    indicators.secondary_industry_pct / 100 as secondary_industry_share,
    totals.growth_pct as co2_growth_pct,
    gdp.growth_pct as gdp_growth_pct,
    {{ growth_pct('100 + totals.growth_pct', '100 + gdp.growth_pct') }} as carbon_intensity_growth_pct,
    indicators.population_growth_pct,
    indicators.energy_growth_pct,
    indicators.steel_growth_pct,
    coalesce(indicators.cement_growth_pct, cement_like_for_like.growth_pct, cement_levels.growth_pct)
        as cement_growth_pct,
    indicators.electricity_growth_pct,
    indicators.joined_indicators
from {{ ref('inventory_totals') }} as totals
inner join indicators using (region, year)
inner join {{ ref('stg_inventories') }} as inventories using (inventory)
left join {{ ref('int_real_gdp') }} as gdp using (region, year)
left join coal using (inventory, region, year)
left join cement_levels using (inventory, region, year)
left join cement_like_for_like using (region, year)
where inventories.only_fuel_group is null
