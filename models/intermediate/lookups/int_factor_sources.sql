-- Where a factor set may find the factors of a fuel: in itself or a set that it falls back on (`depth`), and under the
-- fuel's own name, a stand-in's or its group's (`fuel_rank`).
with recursive chains as (
    select
        factor_set,
        factor_set as from_set,
        0 as depth
    from {{ ref('stg_factor_sets') }}

    union all

    select
        chains.factor_set,
        linked.fallback_set as from_set,
        chains.depth + 1 as depth
    from chains
    inner join {{ ref('stg_factor_sets') }} as linked on chains.from_set = linked.factor_set
    where
        linked.fallback_set is not null and linked.fallback_set != chains.factor_set
        and chains.depth < (select count(*) from {{ ref('stg_factor_sets') }})
),

own_and_groups as (
    select
        fuel,
        unnest([fuel, 'all_' || fuel_group, if(fuel_group = 'cement', null, 'all_fuels')]) as from_fuel,
        unnest([0, 3, 4]) as fuel_rank
    from {{ ref('stg_fuels') }}
)

select
    chains.*,
    own_and_groups.*,
    0 as declared_depth
from chains
cross join own_and_groups

union all by name

-- A set's stand-ins also apply in the sets that it falls back on, and go before theirs.
select
    chains.*,
    stand_ins.fuel,
    stand_ins.stand_in as from_fuel,
    if(stand_ins.factor_set is null, 2, 1) as fuel_rank,
    declaring.depth as declared_depth
from chains
inner join chains as declaring on chains.factor_set = declaring.factor_set and chains.depth >= declaring.depth
inner join {{ ref('stg_factor_stand_ins') }} as stand_ins
    on declaring.from_set = coalesce(stand_ins.factor_set, chains.from_set)
