-- Use, 5 of 5. The overlaps between figures of use, in the shape of `int_overlaps`.
{{ config(materialized='view') }}

with uses as not materialized (
    select * from {{ ref('int_uses_less_members') }}
),

parts as materialized (
    select
        parts.figure_id,
        parts.whole_id,
        wholes.is_used_up as is_whole_used_up
    from uses as parts
    inner join uses as wholes on parts.whole_id = wholes.figure_id
    where not wholes.do_parts_add_up
),

members as materialized (
    select
        members.figure_id,
        members.aggregate_id as whole_id,
        members.ratio
    from uses as members
    inner join uses as wholes on members.aggregate_id = wholes.figure_id
    where not members.stays_within and not members.do_parts_add_up and not wholes.is_used_up
),

subtracted as (
    select
        figure_id,
        whole_id,
        1 as ratio,
        'less_part' as reason
    from parts
    where not is_whole_used_up

    union all by name

    select
        *,
        'less_member' as reason
    from members

    union all by name

    -- Only what is left of a member comes off the aggregate. Lignite in industry takes lignite in chemicals off coal in
    -- industry too, but so does coal in chemicals. So lignite in chemicals is added back once.
    select
        parts.figure_id,
        members.whole_id,
        -members.ratio as ratio,
        'added_back' as reason
    from members
    inner join parts on members.figure_id = parts.whole_id
)

select
    figure_id,
    whole_id,
    'subtract' as treatment,
    fsum(ratio) as ratio,
    max(reason) as reason
from subtracted
group by figure_id, whole_id
having fsum(subtracted.ratio) != 0

union all by name

select
    figure_id,
    if(stays_within, aggregate_id, null) as whole_id,
    'ignore' as treatment,
    case
        when stays_within then 'in_aggregate'
        when do_parts_add_up then 'parts_count'
        else 'members_count'
    end as reason
from uses
where stays_within or do_parts_add_up or is_used_up

union all by name

select
    figure_id,
    whole_id,
    'ignore' as treatment,
    ignored_as as reason
from {{ ref('int_uses_less_parts') }}
where ignored_as is not null

union all by name

select
    figure_id,
    crossed_id as whole_id,
    'ignore' as treatment,
    ignored_as as reason
from {{ ref('int_uses') }}
where ignored_as is not null
