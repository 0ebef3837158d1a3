-- The pairs of inventories that are compared. That is all pairs in a region, unless the user has added very many there.
-- Then it is the bundled pairs, the two approaches of one table or submission, and the pairs that are asked for.
with approaches as (
    select
        inventory,
        inventories.approach,
        coalesce(submissions.submission, choices.dataset) as dataset
    from {{ ref('stg_inventory_datasets') }} as choices
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    left join {{ ref('int_submission_names') }} as submissions on inventory = submissions.recomputed_as
),

wanted as (
    select
        unnest([inventory, reference]) as inventory,
        unnest([reference, asked.inventory]) as reference
    from {{ ref('stg_compared_pairs') }} as asked

    union

    select
        ours.inventory,
        theirs.inventory as reference
    from approaches as ours
    inner join approaches as theirs using (dataset)
    where ours.approach != theirs.approach
)

select
    ours.inventory,
    theirs.inventory as reference,
    region
from {{ ref('int_inventory_regions') }} as ours
inner join {{ ref('int_inventory_regions') }} as theirs using (region)
left join wanted on ours.inventory = wanted.inventory and theirs.inventory = wanted.reference
where
    ours.inventory != theirs.inventory and (
        ours.own_inventories <= {{ constant('most_inventories_compared') }}
        or not (ours.is_added or theirs.is_added) or wanted.inventory is not null
    )
