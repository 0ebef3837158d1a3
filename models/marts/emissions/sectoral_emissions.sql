-- The sectoral inventories under the IPCC's categories.
with burned as (
    select
        emissions.*,
        if(emissions.fuel_group = 'cement', 'cement', emissions.sector) as category_sector
    from {{ ref('emissions') }} as emissions
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    where inventories.approach = 'sectoral'
)

select
    burned.inventory,
    burned.region,
    burned.year,
    coalesce(categories.ipcc_category, '1.A') as ipcc_category,
    burned.category_sector as sector,
    burned.technology,
    burned.fuel,
    burned.fuel_group,
    burned.activity,
    burned.unit,
    burned.oxidised_share,
    burned.co2_mt,
    burned.biomass_co2_mt,
    burned.is_complete
from burned
left join {{ ref('int_sector_categories') }} as categories
    on burned.category_sector = categories.sector and categories.is_process = (burned.fuel_group = 'cement')
