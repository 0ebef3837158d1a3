-- The fuels that a dataset gives beside an aggregate that includes them, such as lignite beside coal.
with given as (
    select
        dataset,
        fuel
    from {{ ref('int_unit_conversions') }}
    where unit != 'growth_pct'
    union
    select
        dataset,
        fuel
    from {{ ref('int_series') }}
),

densities as (
    select
        dataset,
        fuel,
        min(barrels_per_t) as barrels_per_t
    from {{ ref('int_unit_conversions') }}
    where unit = 'Mt'
    group by all
    having count(barrels_per_t) = count(*)
),

pairs as (
    select
        given.dataset,
        given.fuel,
        lineage.ancestor,
        lineage.steps
    from given
    inner join {{ ref('int_fuel_lineage') }} as lineage using (fuel)
    where lineage.steps > 0

    union all

    select
        given.dataset,
        given.fuel,
        'natural_gas' as ancestor,
        1 as steps
    from given
    inner join {{ ref('int_datasets') }} as datasets using (dataset)
    where given.fuel = 'lng' and datasets.gas_holds_lng
)

select
    pairs.*,
    -- The imports of all oil include diesel's, but its production is of crude oil only, and does not include diesel's.
    members.is_primary = wholes.is_primary as shares_production,
    -- Volumes add up as volumes, so a member's tonne comes off the aggregate at the aggregate's density.
    coalesce(own.barrels_per_t / wider.barrels_per_t, 1) as whole_mt_per_mt,
    coalesce(datasets.prefers_aggregates, false) as prefers_aggregates
from pairs
semi join given on pairs.dataset = given.dataset and pairs.ancestor = given.fuel
inner join {{ ref('stg_fuels') }} as members on pairs.fuel = members.fuel
inner join {{ ref('stg_fuels') }} as wholes on pairs.ancestor = wholes.fuel
left join densities as own on pairs.dataset = own.dataset and pairs.fuel = own.fuel
left join densities as wider on pairs.dataset = wider.dataset and pairs.ancestor = wider.fuel
left join {{ ref('int_datasets') }} as datasets on pairs.dataset = datasets.dataset
