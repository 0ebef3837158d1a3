-- Each inventory at every level of detail that a reference may offer: by fuel group, all fuels, and the total.
with stated_uses as (
    select distinct dataset from {{ ref('int_figures') }}
    where flow = 'stated_use'
),

sums as (
    select
        inventory,
        emissions.region,
        emissions.year,
        emissions.fuel_group as part,
        fsum(emissions.co2_mt) as co2_mt,
        bool_and(emissions.is_complete) as is_complete,
        string_agg(fuel, ',' order by fuel) filter (where emissions.co2_mt is null) as unknown_fuels,
        bool_and(inventories.approach = 'reference' and not fuels.is_primary) and count(stated_uses.dataset) = 0
            as is_trade_alone
    from {{ ref('int_emissions') }} as emissions
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    left join stated_uses using (dataset)
    where emissions.fuel_group != 'biomass'
    group by all
),

produced as (
    select distinct
        region,
        year,
        fuel_group as part
    from {{ ref('int_apparent_consumption') }}
    where is_primary and production > 0
),

-- The trade in coke is not the coal of a region that any dataset shows to mine some.
grouped as (
    select
        sums.*,
        case when sums.is_trade_alone and produced.part is not null then 'primary ' || part end as lacks
    from sums
    left join produced using (region, year, part)
),

estimates as (
    select
        region,
        year,
        part,
        co2_mt,
        false as is_worldwide
    from sums

    union all

    select
        region,
        year,
        published.component as part,
        published.co2_mt,
        coalesce(comparators.is_worldwide, false) as is_worldwide
    from {{ ref('int_published_emissions') }} as published
    left join {{ ref('stg_comparators') }} as comparators using (reference)
    semi join sums using (region, year)
    where published.component in ('coal', 'oil', 'gas')
    qualify
        published.co2_mt
        > {{ constant('negligible_group_share') }} * sum(published.co2_mt) over (partition by reference, region, year)
),

-- Nor is coal all the fuel of a region that anyone shows to burn oil.
burned as (
    select
        region,
        year,
        list(distinct part) as parts,
        list(distinct part) filter (where not is_worldwide) as parts_by_own_data
    from estimates
    where part in ('coal', 'oil', 'gas') and co2_mt > 0
    group by all
),

-- An inventory of one fuel group, or with a whole group unknown, cannot stand for all fuels.
undivided as (
    select
        grouped.inventory,
        grouped.region,
        grouped.year,
        levels.part,
        fsum(grouped.co2_mt) as co2_mt,
        bool_and(grouped.is_complete) as is_complete,
        string_agg(grouped.unknown_fuels, ',' order by grouped.part) as unknown_fuels,
        coalesce(any_value(burned.parts), []) as burned_parts,
        coalesce(any_value(burned.parts_by_own_data), []) as parts_by_own_data,
        list(grouped.part) as own_parts,
        list(grouped.lacks) as lacking_parts,
        bool_or(grouped.part = 'cement' and grouped.co2_mt is not null) as has_cement
    from grouped
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    inner join (values ('fuels'), ('total')) as levels (part) on levels.part = 'total' or grouped.part != 'cement'
    left join burned on grouped.region = burned.region and grouped.year = burned.year
    where inventories.only_fuel_group is null
    group by all
    having bool_and(grouped.co2_mt is not null) filter (where grouped.part != 'cement')
)

select
    inventory,
    region,
    year,
    part,
    co2_mt,
    is_complete,
    unknown_fuels,
    lacks,
    true as is_lack_shown_by_own_data,
    true as is_group,
    part = 'cement' as has_cement
from grouped
where co2_mt is not null

union all

select
    inventory,
    region,
    year,
    part,
    co2_mt,
    is_complete,
    unknown_fuels,
    nullif(array_to_string(list_sort(
        lacking_parts || list_filter(burned_parts, lambda name: not list_contains(own_parts, name))
    ), ' and '), '') as lacks,
    -- Otherwise only a bundled worldwide comparator shows what is lacking.
    list_count(lacking_parts) > 0 or not list_has_all(own_parts, parts_by_own_data) as is_lack_shown_by_own_data,
    false as is_group,
    has_cement
from undivided
