-- Where a table leaves a label's meaning open, and how much CO2 is at stake.
{{ config(materialized='view') }}

{% set place = 'inventory, region, year' %}

with fuels as (
    select
        {{ place }},
        emissions.dataset,
        fuel,
        fuels.doubt,
        fsum(emissions.co2_mt) as co2_mt
    from {{ ref('int_emissions') }} as emissions
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    where fuels.doubt is not null or fuel in ('lng', 'natural_gas')
    group by all
),

-- Aviation or shipping that is not split, in a table that shows no bunkers of that mode.
modes as (
    select
        figures.*,
        abroad.sector as international_sector
    from {{ ref('int_figures') }} as figures
    inner join {{ ref('stg_sectors') }} as abroad on figures.sector = abroad.parent_sector and abroad.is_international
    inner join {{ ref('stg_sectors') }} as whole_modes on abroad.parent_sector = whole_modes.sector
    where
        whole_modes.parent_sector = 'transport' and figures.quantity > 0
        and figures.flow in ('consumption', 'final_consumption', 'final_energy_use')
),

-- In a balance, bunkers stand outside all use. In a table of use alone they may stand within it.
shown as (
    select
        figures.dataset,
        figures.region,
        figures.year,
        figures.fuel,
        figures.flow,
        figures.sector
    from {{ ref('int_figures') }} as figures
    semi join modes using (dataset, region, year)
    where figures.provenance != 'implied'
    qualify
        figures.gap is null and (figures.quantity > 0 or figures.sector != 'all') and (
            figures.flow != 'bunkers'
            or bool_or(figures.flow in ('imports', 'production'))
                over (partition by figures.dataset, figures.region, figures.year)
        )
),

unsplit as (
    select modes.* from modes
    anti join shown
        on
            modes.dataset = shown.dataset and modes.region = shown.region and modes.year = shown.year
            and modes.fuel = shown.fuel and (
                modes.international_sector = shown.sector
                or (shown.flow = 'bunkers' and shown.sector in ('all', modes.sector))
            )
),

-- Blended biofuel comes off its fuel only in the same flow and unit, and the same or a narrower sector.
blends as (
    select
        {{ place }},
        biofuels.fuel,
        fossil.fuel as fossil_fuel,
        max(figures.quantity * factors.carbon_mt_per_unit) * {{ co2_per_carbon() }} as co2_mt
    from {{ ref('int_figures') }} as figures
    inner join {{ ref('stg_fuels') }} as biofuels using (fuel)
    inner join {{ ref('int_unit_factors') }} as factors using (fuel, unit)
    inner join {{ ref('stg_fuels') }} as fossil on biofuels.parent_fuel = fossil.fuel and not fossil.is_primary
    inner join {{ ref('int_fuel_group_totals') }} as counted using (dataset, region, year)
    inner join {{ ref('stg_inventories') }} using (inventory, factor_set)
    where
        biofuels.fuel_group = 'biomass' and fossil.fuel_group = counted.fuel_group and figures.quantity > 0
        and figures.flow not in ('exports', 'bunkers') and {{ is_general_factor('factors') }}
    group by {{ place }}, biofuels.fuel, fossil.fuel
)

select
    {{ place }},
    co2_mt,
    doubt
from fuels
where doubt is not null

union all

select
    {{ place }},
    least(abs(liquefied.co2_mt), abs(gas.co2_mt)) as co2_mt,
    'LNG is counted beside natural gas, whose figures may already hold it. Add the table again with --lng' as doubt
from fuels as liquefied
inner join fuels as gas using ({{ place }}, dataset)
inner join {{ ref('int_datasets') }} as datasets using (dataset)
where liquefied.fuel = 'lng' and gas.fuel = 'natural_gas' and datasets.gas_holds_lng is null

union all

select
    {{ place }},
    fsum(unsplit.quantity * weights.co2_mt_per_unit) as co2_mt,
    format(
        'International {0} is not shown apart, so the total holds all {1} Mt of {0}',
        unsplit.sector, {{ readable('fsum(unsplit.quantity * weights.co2_mt_per_unit)') }}
    ) as doubt
from unsplit
inner join {{ ref('int_fuel_group_totals') }} using (dataset, region, year)
inner join {{ ref('int_co2_per_unit') }} as weights using (inventory, fuel, unit, fuel_group)
group by {{ place }}, unsplit.sector

union all

select
    {{ place }},
    blends.co2_mt,
    'The ' || replace(blends.fossil_fuel, '_', ' ') || ' may still hold its blended biofuel. '
    || 'Give both in the same flows, sectors and unit' as doubt
from blends
anti join {{ ref('int_emissions') }} as taken_off
    on
        blends.inventory = taken_off.inventory and blends.region = taken_off.region and blends.year = taken_off.year
        and blends.fuel = taken_off.fuel and taken_off.activity != 0
        and coalesce(taken_off.gaps, '') not like '%may overlap%'

union all

select
    {{ place }},
    uses.quantity * weights.co2_mt_per_unit as co2_mt,
    'What transport holds beyond its modes equals the bunkers, and counts. '
    || 'If it is the bunkers, give them as use in international_aviation or international_navigation' as doubt
from {{ ref('int_use_entries') }} as uses
inner join {{ ref('int_figures') }} as bunkers using (dataset, region, year, fuel, unit)
inner join {{ ref('int_co2_per_unit') }} as weights using (inventory, fuel, unit)
where
    uses.named_sector = 'transport' and uses.sign = 1 and uses.quantity > 0 and bunkers.flow = 'bunkers'
    and bunkers.provenance != 'implied'
    and abs(uses.quantity - bunkers.quantity) <= {{ tolerance('members_fit_aggregate') }} * uses.quantity

union all

-- Text that the reader did not understand may mean anything, so the whole total is at stake.
select distinct
    {{ place }},
    abs(totals.co2_mt) as co2_mt,
    unnest(string_split(doubted.doubt, chr(10))) as doubt
from {{ ref('stg_statistics') }} as doubted
inner join {{ ref('int_fuel_group_totals') }} using (dataset, region, year)
inner join {{ ref('int_totals') }} as totals using ({{ place }})
where doubted.doubt is not null
