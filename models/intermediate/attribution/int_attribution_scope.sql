-- Carbon that sets a total apart from the fuel that is burned: positive if the total holds it, negative if it is left
-- out. Two reference approaches show this in their flows. For any other pair, it is a part of the gap in activity.
{{ config(materialized='view') }}

{% set place = 'inventory, region, year' %}

with submitted as (
    select * from {{ ref('stg_submitted_emissions') }}
),

co2 as (
    select {{ co2_per_carbon() }} as per_carbon
),

excluded as (
    select
        {{ place }},
        emissions.fuel_group,
        fuel in ({{ reductant_fuels() }}) as is_reductant,
        emissions.carbon_mt_per_unit * emissions.oxidised_share * co2.per_carbon as co2_mt_per_unit,
        coalesce(flows.non_energy_use, 0) * co2_mt_per_unit as excluded_co2_mt,
        submitted.non_energy_use_tj / {{ constant('tj_per_pj') }} / emissions.heat_pj_per_unit * co2_mt_per_unit
            as unburned_co2_mt
    from {{ ref('emissions') }} as emissions
    inner join submitted using ({{ place }}, fuel)
    inner join {{ ref('int_apparent_consumption') }} as flows using (dataset, region, year, fuel, unit)
    cross join co2
    where submitted.sector is null and flows.contained_in is null
),

-- A balance's sectors count a furnace's gas where it is burned, and nothing else of what went in.
furnaces as (
    select
        {{ place }},
        fsum(uses.quantity * weights.co2_mt_per_unit) as fed_co2_mt
    from {{ ref('int_use_entries') }} as uses
    inner join {{ ref('int_co2_per_unit') }} as weights using (inventory, fuel, unit)
    where uses.named_sector = 'blast_furnaces' and uses.reason = 'converted' and uses.quantity > 0
    group by all
),

reductants as (
    select
        {{ place }},
        excluded_co2_mt as co2_mt
    from excluded
    where is_reductant

    union all

    select
        approaches.recomputed_as as inventory,
        submitted.region,
        submitted.year,
        submitted.iron_and_steel_co2_kt / {{ constant('kt_per_mt') }} as co2_mt
    from submitted
    inner join {{ ref('int_submission_names') }} as approaches on submitted.inventory = approaches.submission
    where approaches.approach = 'sectoral' and submitted.iron_and_steel_co2_kt > 0

    union all

    select
        {{ place }},
        greatest(0, furnaces.fed_co2_mt - fsum(emissions.co2_mt)) as co2_mt
    from furnaces
    inner join {{ ref('emissions') }} as emissions using ({{ place }})
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    where fuels.made_in = 'blast_furnaces'
    group by {{ place }}, furnaces.fed_co2_mt
)

select
    {{ place }},
    'coal' as fuel_group,
    'scope' as driver,
    'reductants' as detail,
    -co2_mt as co2_mt
from reductants

union all

-- Table 1.A(d) may exclude only a part of the carbon in the fuel that it says was not used for energy.
select
    {{ place }},
    fuel_group,
    'excluded_carbon' as driver,
    'non_energy_use' as detail,
    unburned_co2_mt - excluded_co2_mt as co2_mt
from excluded
where unburned_co2_mt is not null
