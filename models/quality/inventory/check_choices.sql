-- Does each change of `what_if` change something, and does each preferred inventory cover its region?
{{ config(materialized='view') }}

with asked as (
    select concat_ws(' ', scenario || ':', fuel, parameter, first_year) as subject from {{ ref('stg_what_if') }}
    where change_pct != 0
)

select
    'choices_have_an_effect' as check_name,
    asked.subject,
    true as is_own,
    count(changes.change) as observed,
    1 as lower_bound,
    'It changes nothing. The inventory lacks this fuel or these years, or its equation does not use this parameter.'
        as reason
from asked
left join {{ ref('int_what_if_changes') }} as changes on asked.subject = changes.change and changes.multiplier != 1
group by asked.subject

union all by name

select
    'choices_have_an_effect' as check_name,
    chosen.preferred_inventory || ': ' || chosen.region as subject,
    chosen.preferred_inventory as inventory,
    candidates.inventory is null as is_own,
    if(candidates.inventory is null, 0, 1) as observed,
    1 as lower_bound,
    'The preferred inventory has no total for this region, so another is reported.' as reason
from {{ ref('stg_preferred_inventories') }} as chosen
left join {{ ref('int_preferred_inventories') }} as candidates
    on chosen.region = candidates.region and chosen.preferred_inventory = candidates.inventory
