-- The figures as a table that can be added up without the ledger. The flows of supply count once over the rows that
-- are neither details nor `contained_in` another fuel.
{{ config(materialized='view') }}

{% set balance = 'dataset, region, year, fuel' %}

with supply as (
    select * from {{ ref('int_supply_less_members') }}
),

-- A fuel's use is listed where its supply is. If it has no supply, or the dataset prefers aggregates, it goes with
-- the aggregate's.
candidates as (
    select
        {{ balance }},
        case when bool_and(counted_under is not null) then min(counted_under) end as contained_in,
        0 as priority
    from supply
    where not is_implied
    group by {{ balance }}

    union all

    select
        supply.dataset,
        supply.region,
        supply.year,
        nested.fuel,
        arg_max(nested.ancestor, nested.steps) as contained_in,
        if(bool_or(nested.prefers_aggregates), -1, 1) as priority
    from supply
    inner join {{ ref('int_nested_fuels') }} as nested
        on supply.dataset = nested.dataset and supply.fuel = nested.ancestor
    where not supply.is_implied
    group by supply.dataset, supply.region, supply.year, nested.fuel
),

uses as (
    select
        {{ balance }},
        arg_min_null(contained_in, priority) as contained_in
    from candidates
    group by all
)

select
    figures.*,
    if(flows.is_supply, supply.counted_under, uses.contained_in) as contained_in
from {{ ref('int_figures') }} as figures
inner join {{ ref('flows') }} as flows using (flow)
left join supply using ({{ balance }}, flow, unit)
left join uses using ({{ balance }})

union all by name

-- What an aggregate's members take off it moves to rows of their own, so the rows still add up to the printed figure.
select
    {{ balance }},
    supply.flow,
    'all' as sector,
    moves.method as technology,
    supply.unit,
    moves.sign * supply.taken_off as quantity,
    0 as estimated_quantity,
    moves.contained_in,
    moves.method,
    false as is_join,
    false as is_detail
from supply
cross join (
    values (-1, null, 'less_members'), (1, 'its members', 'in_members')
) as moves (sign, contained_in, method)
where supply.taken_off is not null
