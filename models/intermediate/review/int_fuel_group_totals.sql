-- What each dataset gives each inventory, by group of fossil fuels.
select
    inventory,
    inventories.approach,
    emissions.dataset,
    emissions.region,
    emissions.year,
    emissions.fuel_group,
    fsum(emissions.co2_mt) as co2_mt,
    count(emissions.co2_mt) = count(*) as is_known
from {{ ref('int_emissions') }} as emissions
inner join {{ ref('stg_inventories') }} as inventories using (inventory)
where emissions.fuel_group not in ('biomass', 'cement') and emissions.dataset is not null
group by all
