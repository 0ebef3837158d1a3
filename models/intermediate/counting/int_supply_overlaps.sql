-- Supply, 3 of 3. The overlaps between fuels, figure by figure, in the shape of `int_overlaps`.
{{ config(materialized='view') }}

with supply as (
    select * from {{ ref('int_supply_less_members') }}
)

select
    unnest(members.figure_ids) as figure_id,
    members.whole_id,
    'subtract' as treatment,
    members.ratio,
    'less_member' as reason
from supply as members
inner join supply as wholes on members.whole_id = wholes.flow_id
where members.contained_in is null and wholes.taken_off is not null and wholes.remainder != 0

union all by name

select
    unnest(figure_ids) as figure_id,
    container_id as whole_id,
    'ignore' as treatment,
    if(contained_in is null, 'members_count', 'in_aggregate') as reason
from supply
where counted_under is not null or (taken_off is not null and remainder = 0)
