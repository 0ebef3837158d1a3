-- Where a table contradicts itself, and how much CO2 is at stake in each inventory that draws on it.
{{ config(materialized='view') }}

{% set place = 'inventory, region, year' %}

with fuel_groups as (
    select * from {{ ref('int_fuel_group_totals') }}
),

weights as (
    select * from {{ ref('int_co2_per_unit') }}
),

unclosed as (
    select
        {{ place }},
        abs(identities.observed - identities.expected) * weights.co2_mt_per_unit as co2_mt,
        format(
            'The table does not add up: for {}, {} come to {} {}, where it prints {}',
            replace(fuel, '_', ' '),
            case identities.check_name
                when 'supply_identity' then 'the flows of supply'
                when 'supply_equals_use' then 'the uses'
                when 'sectors_add_up' then 'the sectors'
                when 'repeated_figures_agree' then 'the same figures in another form'
                else 'the fuels within it'
            end,
            {{ readable('identities.observed') }}, unit, {{ readable('identities.expected') }}
        ) as doubt
    from {{ ref('int_identities') }} as identities
    inner join fuel_groups using (dataset, region, year)
    inner join weights using (inventory, fuel, unit, fuel_group)
    where
        identities.observed > identities.expected + identities.slack
        -- What the sectors leave of a total counts, so a shortfall there changes nothing.
        or (
            identities.must_reach and identities.check_name != 'sectors_add_up'
            and identities.observed < identities.expected - identities.slack
        )
),

mismatches as (
    select
        unnest(if(uses.co2_mt = 0, [uses.inventory], [supply.inventory, uses.inventory])) as inventory,
        region,
        year,
        abs(supply.co2_mt - uses.co2_mt) as co2_mt,
        format(
            'The supply of {} gives {} Mt, and the table''s own consumption {} Mt. '
            || 'Trade, stocks or a sector''s use may be missing',
            replace(fuel_group, '_', ' '), {{ readable('supply.co2_mt') }}, {{ readable('uses.co2_mt') }}
        ) as doubt
    from fuel_groups as supply
    inner join fuel_groups as uses using (dataset, region, year, fuel_group)
    where
        supply.approach = 'reference' and uses.approach = 'sectoral' and supply.is_known and uses.is_known
        and greatest(supply.co2_mt, uses.co2_mt)
        > {{ constant('doubt_use_factor') }} * least(supply.co2_mt, uses.co2_mt)
),

-- A part in another unit than its total is not counted, so only their CO2 can show that it is too large.
unlike as materialized (
    select
        dataset,
        region,
        year,
        parts.fuel,
        parts.quantity,
        parts.unit,
        wholes.fuel as whole_fuel,
        wholes.quantity as whole_quantity,
        wholes.unit as whole_unit
    from {{ ref('int_balance') }} as parts
    inner join {{ ref('int_sector_lineage') }} as lineage on parts.sector = lineage.sector
    inner join {{ ref('int_figures') }} as wholes using (dataset, region, year, flow)
    where
        (parts.is_detail or parts.contained_in is not null) and parts.unit != wholes.unit
        and wholes.fuel = coalesce(parts.contained_in, parts.fuel) and wholes.sector = lineage.ancestor
        and flow in ('imports', 'exports', 'production', 'consumption', 'final_consumption', 'final_energy_use')
),

weighed_parts as materialized (
    select
        inventory,
        fuel_group,
        unlike.*,
        unlike.quantity * weights.co2_mt_per_unit as co2_mt
    from unlike
    inner join fuel_groups using (dataset, region, year)
    inner join weights using (inventory, fuel_group, fuel, unit)
),

outsized as (
    select
        {{ place }},
        parts.co2_mt - parts.whole_quantity * wholes.co2_mt_per_unit as co2_mt,
        format(
            'The table does not add up: {} {} of {} are more than the {} {} that should hold them',
            {{ readable('parts.quantity') }}, parts.unit, replace(parts.fuel, '_', ' '),
            {{ readable('parts.whole_quantity') }}, parts.whole_unit
        ) as doubt
    from weighed_parts as parts
    inner join weights as wholes using (inventory, fuel_group)
    where
        parts.whole_fuel = wholes.fuel and parts.whole_unit = wholes.unit
        and parts.co2_mt > {{ constant('doubt_part_factor') }} * parts.whole_quantity * wholes.co2_mt_per_unit
)

select
    'table_adds_up' as check_name,
    *
from unclosed

union all by name

select
    'table_adds_up' as check_name,
    *
from outsized

union all by name

select
    'supply_matches_use' as check_name,
    *
from mismatches

union all by name

select
    'no_fuel_subtracts_much' as check_name,
    {{ place }},
    -co2_mt as co2_mt,
    format(
        'The CO2 of {} is negative, {} Mt. Check the signs, and whether a flow is missing',
        replace(fuel, '_', ' '), {{ readable('fuels.co2_mt') }}
    ) as doubt
from {{ ref('int_fuel_totals') }} as fuels
where fuels.co2_mt < 0

union all by name

select
    'total_fits_its_workbook' as check_name,
    totals.inventory,
    region,
    year,
    abs(totals.co2_mt - printed.co2_mt) as co2_mt,
    format(
        'The workbook does not add up: its rows give {} Mt, where it prints {} Mt. See submission_findings',
        {{ readable('totals.co2_mt') }}, {{ readable('printed.co2_mt') }}
    ) as doubt
from {{ ref('int_totals') }} as totals
inner join {{ ref('int_submission_names') }} as submissions on totals.inventory = submissions.recomputed_as
inner join {{ ref('int_published_emissions') }} as printed using (region, year)
where printed.reference = submissions.printed_as and printed.component = 'total' and totals.is_complete
