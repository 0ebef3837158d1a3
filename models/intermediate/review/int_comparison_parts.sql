-- What an inventory and a reference both cover, part by part. A reference offers its finest level only.
with components as (
    select
        published.*,
        comparators.total_covers,
        bool_or(published.component in ('coal', 'oil', 'gas')) over place as has_groups,
        bool_or(published.component = 'fuel_combustion') over place as has_fuels,
        max(published.co2_mt) filter (where published.component = 'cement') over place as cement_co2_mt,
        bool_or(published.component = 'other') over place as has_other,
        fsum(published.co2_mt) filter (where published.component in ('cement', 'flaring', 'other')) over place
            as not_fuels_co2_mt
    from {{ ref('int_published_emissions') }} as published
    inner join {{ ref('stg_comparators') }} as comparators using (reference)
    semi join {{ ref('int_inventory_parts') }} using (region, year)
    where published.co2_mt is not null
    window place as (partition by published.reference, published.region, published.year)
),

published_parts as (
    select
        *,
        component = 'total' and total_covers is not null and not has_groups and not has_fuels as is_lone_total,
        case
            when component in ('coal', 'oil', 'gas', 'other_fossil') and has_groups then component
            when component = 'fuel_combustion' and not has_groups then 'fuels'
            when component = 'energy' and not has_groups and not has_fuels then 'fuels'
            when component = 'cement' then component
            when is_lone_total and (total_covers = 'fuels' or cement_co2_mt is not null) then 'fuels'
            when is_lone_total then 'total'
        end as part
    from components
),

ours as (
    select * from {{ ref('int_inventory_parts') }}
),

reference_parts as (
    select
        ours.inventory,
        theirs.reference,
        region,
        year,
        part,
        theirs.co2_mt
        - if(theirs.is_lone_total and theirs.total_covers != 'fuels', coalesce(theirs.not_fuels_co2_mt, 0), 0)
            as co2_mt,
        true as is_complete,
        case
            when theirs.component = 'energy' then 'fugitive emissions'
            when theirs.is_lone_total and theirs.total_covers = 'fuels+processes' and not theirs.has_other
                then 'industrial processes'
        end as also_covers,
        null as unknown_fuels,
        null as lacks
    from published_parts as theirs
    inner join ours using (region, year, part)

    union all

    select
        pairs.inventory,
        pairs.reference,
        theirs.region,
        theirs.year,
        theirs.part,
        theirs.co2_mt,
        theirs.is_complete,
        null as also_covers,
        theirs.unknown_fuels,
        theirs.lacks
    from ours as theirs
    inner join {{ ref('int_compared_pairs') }} as pairs
        on theirs.inventory = pairs.reference and theirs.region = pairs.region
    where theirs.is_group
)

select
    ours.inventory,
    theirs.reference,
    ours.region,
    ours.year,
    ours.part,
    ours.co2_mt as inventory_co2_mt,
    theirs.co2_mt as reference_co2_mt,
    ours.has_cement,
    ours.is_complete and theirs.is_complete as is_complete,
    ours.unknown_fuels as inventory_unknown_fuels,
    theirs.unknown_fuels as reference_unknown_fuels,
    nullif(ours.lacks, theirs.lacks) as inventory_lacks,
    nullif(theirs.lacks, ours.lacks) as reference_lacks,
    coalesce(theirs.also_covers, case when ours.part = 'total' and not ours.has_cement then 'cement' end)
        as only_in_reference
from ours
inner join reference_parts as theirs using (inventory, region, year, part)
where ours.inventory != theirs.reference
