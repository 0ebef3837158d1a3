-- The IPCC's category of the fuel that each sector burns, and of its process. Only cement's kilns have both.
{{ config(materialized='view') }}

with categories as (
    select
        lineage.sector,
        arg_min(sectors.ipcc_category, lineage.steps) filter (where starts_with(sectors.ipcc_category, '2.'))
            as of_process,
        arg_min(sectors.ipcc_category, lineage.steps) filter (where sectors.sector != 'cement') as of_fuel
    from {{ ref('int_sector_lineage') }} as lineage
    inner join {{ ref('stg_sectors') }} as sectors on lineage.ancestor = sectors.sector
    where sectors.ipcc_category is not null
    group by lineage.sector

    union all

    select
        'unnamed_plants' as sector,
        null as of_process,
        ipcc_category as of_fuel
    from {{ ref('stg_sectors') }}
    where sector = 'all'
)

select
    sector,
    unnest([false, true]) as is_process,
    unnest([of_fuel, of_process]) as ipcc_category
from categories
