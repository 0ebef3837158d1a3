-- How does China compare with India, the United States and the EU, in the Global Carbon Budget's latest year?
select
    if(places.is_eu_member, 'European Union', places.region_name) as place,
    world.year,
    sum(world.co2_mt) as co2_mt,
    sum(world.co2_mt) / sum(world.population_million) as co2_t_per_person,
    100 * sum(world.world_share) as world_pct,
    sum(world.cumulative_co2_mt) as cumulative_co2_mt
from {{ ref('world_co2') }} as world
inner join {{ ref('places') }} as places using (region)
where
    (region in ('CHN', 'IND', 'USA') or places.is_eu_member)
    and world.year = (select max(latest.year) from {{ ref('world_co2') }} as latest)
group by all
order by co2_mt desc
