-- Do the two approaches agree, do tonnes meet factors of their own kind, and do drivers add up to their gap?
{{ config(materialized='view') }}

with attributed as (
    select
        inventory,
        reference,
        region,
        year,
        fsum(co2_mt) as co2_mt
    from {{ ref('gap_attribution') }}
    group by all
)

select
    'approaches_agree' as check_name,
    concat_ws(' ', reference_inventory, 'against', sectoral_inventory || ':', region, year) as subject,
    reference_inventory as inventory,
    sectoral_inventory as reference,
    gap_pct as observed,
    0 as expected,
    -100 * {{ tolerance('approaches_agree') }} as lower_bound,
    100 * {{ tolerance('approaches_agree') }} as upper_bound
from {{ ref('approach_comparisons') }}
where has_same_factors and gap_pct is not null
-- Every year that fails, and else the closest call.
qualify
    is_flagged or row_number() over (
        partition by reference_inventory, sectoral_inventory, region order by abs(gap_pct) desc, year asc
    ) = 1

union all by name

select
    'coal_definitions_agree' as check_name,
    inventory || ': ' || tonnes_definition || ' tonnes with a factor for ' || factor_definition || ' coal' as subject,
    inventory,
    count(*) filter (where not is_consistent) as observed,
    0 as expected,
    0 as upper_bound
from {{ ref('coal_definitions') }}
where is_consistent is not null
group by inventory, tonnes_definition, factor_definition

union all by name

select
    'inventories_are_all_compared' as check_name,
    region as subject,
    true as is_own,
    max(own_inventories) as observed,
    {{ constant('most_inventories_compared') }} as upper_bound,
    case
        when observed > {{ constant('most_inventories_compared') }} then format(
            '{} of your inventories cover this region. Each is compared with the comparators and with its other '
            || 'approach only. To compare two of them, add the pair: see `carbonbook template compared_pairs`.',
            observed
        )
    end as reason
from {{ ref('int_inventory_regions') }}
where own_inventories > 0
group by region

union all by name

select
    'drivers_add_up' as check_name,
    inventory as subject,
    inventory,
    case
        when count(attributed.co2_mt) = count(*) then max(abs(attributed.co2_mt - comparisons.gap_co2_mt))
    end as observed,
    0 as expected,
    {{ tolerance('drivers_add_up') }} as upper_bound
from {{ ref('comparisons') }} as comparisons
left join attributed using (inventory, reference, region, year)
group by inventory
