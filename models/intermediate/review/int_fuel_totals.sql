-- The CO2 of each fuel that cannot rightly be negative, as a product's net export can. What plants make stands apart.
{{ config(materialized='view') }}

{% set place = 'inventory, region, year' %}

with parts as not materialized (
    select
        {{ place }},
        fuel,
        coalesce(sectors.is_plant, false) and emissions.co2_mt < 0 as is_plant_output,
        emissions.co2_mt
    from {{ ref('int_emissions') }} as emissions
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    left join {{ ref('stg_sectors') }} as sectors using (sector)
    where fuels.is_primary or fuels.fuel_group = 'cement' or inventories.approach = 'sectoral'
),

-- An aggregate's non-energy use is a negative row where its members' figures hold it, so it is judged with those.
sharing as (
    select distinct
        {{ place }},
        lineage.fuel,
        lineage.ancestor
    from {{ ref('int_use_entries') }} as uses
    inner join {{ ref('int_fuel_lineage') }} as lineage on uses.fuel = lineage.ancestor and lineage.steps > 0
    where uses.reason = 'non_energy_use_of_members'
),

judged as (
    select * from parts
    union all
    select parts.* replace (sharing.ancestor as fuel)
    from parts
    inner join sharing using ({{ place }}, fuel)
    where parts.co2_mt > 0
)

select
    {{ place }},
    fuel,
    is_plant_output,
    fsum(co2_mt) as co2_mt
from judged
group by all
