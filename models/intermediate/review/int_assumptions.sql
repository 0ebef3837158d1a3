-- What each total takes for granted: that absent fuels and flows are zero, and any borrowed heating value.
{{ config(materialized='view') }}

{% set place = 'inventory, region, year' %}

with given as (
    select
        dataset,
        figures.region,
        figures.year,
        list(distinct figures.flow) as flows
    from {{ ref('int_figures') }} as figures
    inner join {{ ref('int_datasets') }} as datasets using (dataset)
    where datasets.absent_flow = 'zero' and figures.provenance != 'implied'
    group by all
),

zeros as (
    select
        {{ place }},
        'Not given, and taken as zero: ' || string_agg(distinct flows.title, ', ' order by flows.title) as assumption
    from {{ ref('int_fuel_group_totals') }} as fuel_groups
    inner join given using (dataset, region, year)
    inner join {{ ref('flows') }} as flows on not list_has_any(given.flows, [flows.flow, flows.net_flow])
    where
        flows.if_unknown is not null and not list_contains(given.flows, 'stated_consumption')
        and (flows.flow in ('bunkers', 'non_energy_use') or not list_contains(given.flows, 'stated_use'))
        and (fuel_groups.approach = 'reference' or flows.flow = 'non_energy_use')
        -- A submission's sectors hold only fuel that was burned.
        and (
            fuel_groups.approach = 'reference'
            or fuel_groups.inventory not in (select sent.inventory from {{ ref('stg_submitted_emissions') }} as sent)
        )
        and (fuel_groups.fuel_group = 'oil' or flows.flow != 'bunkers')
    group by {{ place }}
),

absent as (
    select
        {{ place }},
        'It holds no ' || string_agg(usual.fuel_group, ' and no ' order by usual.fuel_group) as assumption
    from {{ ref('int_totals') }}
    cross join (values ('coal'), ('oil'), ('gas')) as usual (fuel_group)
    anti join {{ ref('int_fuel_group_totals') }} using ({{ place }}, fuel_group)
    group by {{ place }}
),

borrowed as (
    select distinct
        emissions.inventory,
        emissions.region,
        emissions.year,
        format(
            'The heating value of {} is borrowed, {:g} {} ({})',
            replace(emissions.fuel, '_', ' '), factors.printed_value, factors.printed_unit, factors.note
        ) as assumption
    from {{ ref('int_emissions') }} as emissions
    inner join {{ ref('int_factors') }} as factors on emissions.heat_factor = factors.factor
    inner join {{ ref('stg_factor_sets') }} as lenders on factors.factor_set = lenders.factor_set
    -- The last set of every chain holds what no publisher's set gives.
    where
        lenders.fallback_set is null and lenders.factor_set != emissions.factor_set and emissions.activity != 0
        and emissions.form = 'heat_and_carbon_content'
)

select * from absent
union all
select * from zeros
union all
select * from borrowed
