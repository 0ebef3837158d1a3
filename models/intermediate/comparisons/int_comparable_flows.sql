-- One row per flow of the balances that are set against others: provinces, their countries, and editions.
{% set flows = [
    'production', 'imports', 'exports', 'stock_draw', 'transfers_in', 'transfers_out', 'apparent_consumption',
    'reported_consumption'
] %}

with balances as (
    select
        balances.*,
        regions.parent_region
    from {{ ref('int_apparent_consumption') }} as balances
    inner join {{ ref('stg_regions') }} as regions using (region)
    where
        regions.parent_region is not null
        or balances.region in (select provinces.parent_region from {{ ref('stg_regions') }} as provinces)
        or balances.dataset in (select editions.dataset from {{ ref('stg_dataset_editions') }} as editions)
)

select
    dataset,
    region,
    parent_region,
    year,
    -- Some tables show LNG apart, and others within natural gas.
    if(fuel = 'lng' and unit != 'Mt', 'natural_gas', fuel) as fuel,
    fuel_group,
    flow,
    unit,
    fsum(quantity) as quantity,
    bool_and(quantity is not null and (gaps is null or flow != 'apparent_consumption')) as is_complete
from balances
unpivot include nulls (quantity for flow in ({{ flows | join(', ') }}))
where
    case
        when fuel_group = 'cement' then flow = 'production'
        -- Some tables print a secondary fuel's output as production, and others take it off its consumption.
        when flow = 'production' then is_primary and is_stated_alone is not true
        when flow = 'reported_consumption' then is_primary or fuel = 'lng'
        -- A consumption that is printed without its flows says nothing of them.
        else flow = 'apparent_consumption' or is_stated_alone is not true
    end
group by all
