-- Is any stored figure lost or counted twice? The stored figures are counted apart from the models that read them.
{{ config(materialized='view') }}

{% set row = 'inventory, region, year, fuel, sector, technology, origin, unit' %}

with stored as (
    select
        dataset,
        count(*) as figures
    from {{ ref('stg_statistics') }}
    group by dataset
),

-- A joined series has no stored figures of its own. Its rows show those of other datasets.
listed as (
    select
        inventory,
        dataset,
        count(*) as figures
    from {{ ref('ledger') }}
    where printed_fuel is not null and not is_under_whole
    group by all
),

drawn_on as (
    select distinct
        inventory,
        dataset
    from {{ ref('stg_inventory_datasets') }}
),

summed as (
    select
        {{ row }},
        fsum(activity) as activity,
        max(abs(ledger.activity)) as largest_term
    from {{ ref('ledger') }} as ledger
    where ledger.activity != 0
    group by all
),

faults as (
    select
        inventory,
        abs(stored.figures - coalesce(listed.figures, 0)) as faults,
        format('{} stores {} figures, and {} are in the ledger', dataset, stored.figures, coalesce(listed.figures, 0))
            as fault
    from drawn_on
    inner join stored using (dataset)
    left join listed using (inventory, dataset)

    union all

    select
        inventory,
        1 as faults,
        concat_ws(' ', 'the ledger does not add up to the fuel burned for', fuel, region, year) as fault
    from summed
    full join {{ ref('emissions') }} as emissions using ({{ row }})
    where
        abs(coalesce(summed.activity, 0) - coalesce(emissions.activity, 0))
        > {{ tolerance('every_figure_is_accounted_for') }} * coalesce(summed.largest_term, 0)

    union all

    -- A part comes off one total of its own fuel, and one aggregate fuel, at most.
    select
        inventory,
        1 as faults,
        concat_ws(' ', 'a figure comes off', count(*), 'wholes of one kind in', min(region), min(year)) as fault
    from {{ ref('int_ledger') }}
    where reason in ('less_part', 'less_member')
    group by inventory, figure_id, reason
    having count(*) > 1
)

select
    'every_figure_is_accounted_for' as check_name,
    inventory as subject,
    inventory,
    coalesce(sum(faults.faults), 0) as observed,
    0 as expected,
    0 as upper_bound,
    min(faults.fault) filter (where faults.faults > 0) || '.' as reason
from {{ ref('stg_inventories') }}
left join faults using (inventory)
group by inventory
