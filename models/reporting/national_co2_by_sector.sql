-- Each country's CO2 by sector.
with chosen as (
    select
        region,
        arg_min(inventory, preference) as inventory
    from {{ ref('int_preferred_inventories') }}
    where approach = 'sectoral'
    group by region
)

select
    region,
    places.region_name,
    sectors.year,
    make_date(sectors.year, 1, 1) as date,
    ipcc_category,
    coalesce(categories.category_name, ipcc_category) as category_name,
    inventory,
    inventories.title as inventory_title,
    fsum(sectors.co2_mt) as co2_mt,
    bool_and(sectors.is_complete) as is_complete
from chosen
inner join {{ ref('sectoral_emissions') }} as sectors using (inventory, region)
inner join {{ ref('places') }} as places using (region)
inner join {{ ref('inventories') }} as inventories using (inventory)
left join {{ ref('ipcc_categories') }} as categories using (ipcc_category)
where places.level = 'country' and sectors.fuel_group != 'biomass'
group by all
