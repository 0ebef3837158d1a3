-- Each country's total by group of fuels.
select
    region,
    totals.region_name,
    year,
    totals.date,
    emissions.fuel_group,
    {{ name_in_words('emissions.fuel_group') }} as fuel_group_name,
    inventory,
    totals.inventory_title,
    fsum(emissions.co2_mt) as co2_mt,
    bool_and(emissions.is_complete) as is_complete
from {{ ref('national_co2') }} as totals
inner join {{ ref('emissions') }} as emissions using (inventory, region, year)
where emissions.fuel_group != 'biomass'
group by all
