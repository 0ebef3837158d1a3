-- Each inventory against every other and every comparator, on what both cover.
{% set series = 'inventory, reference, region, scope' %}
{% set same_scope = {'inventory': series, 'reference': series ~ ', only_in_reference'} %}
{% set sides = ['inventory', 'reference'] %}

with yearly as (
    select
        inventory,
        reference,
        region,
        year,
        fsum(inventory_co2_mt) as inventory_co2_mt,
        fsum(reference_co2_mt) as reference_co2_mt,
        string_agg(
            case when part = 'total' then if(has_cement, 'fuels+cement', 'fuels') else part end,
            '+' order by part = 'cement', part
        ) as scope,
        nullif(concat_ws(
            ' and ', string_agg(inventory_lacks, ' and ' order by part), max(only_in_reference)
        ), '') as only_in_reference,
        string_agg(reference_lacks, ' and ' order by part) as only_in_inventory,
        {%- for side in sides %}
        coalesce(string_agg({{ side }}_unknown_fuels, ',' order by part), '') as {{ side }}_unknown_fuels,
        {%- endfor %}
        bool_and(is_complete) as is_complete
    from {{ ref('int_comparison_parts') }}
    group by all
),

defined as (
    select
        yearly.*,
        case
            when not regexp_matches(yearly.scope, 'coal|fuels') then false
            else
                ours.tonnes_definition != theirs.tonnes_definition
                or ours.factor_definition != theirs.factor_definition
        end as has_unlike_fuels
    from yearly
    left join {{ ref('int_fuel_definitions') }} as ours
        on yearly.inventory = ours.name and yearly.region = ours.region and yearly.year = ours.year
    left join {{ ref('int_fuel_definitions') }} as theirs
        on yearly.reference = theirs.name and yearly.region = theirs.region and yearly.year = theirs.year
)

select
    inventory,
    reference,
    region,
    year,
    inventory_co2_mt,
    reference_co2_mt,
    inventory_co2_mt - reference_co2_mt as gap_co2_mt,
    {{ growth_pct('inventory_co2_mt', 'reference_co2_mt') }} as gap_pct,
    scope,
    only_in_reference is null and only_in_inventory is null as is_like_for_like,
    only_in_reference,
    only_in_inventory,
    has_unlike_fuels,
    is_complete,
    -- A fuel that drops out of the statistics, or comes back, is not growth.
    {%- for side in sides %}
    case
        when {{ side }}_unknown_fuels = {{ previous_year(side ~ '_unknown_fuels', series) }}
            then {{ growth_pct(side ~ '_co2_mt', previous_year(side ~ '_co2_mt', same_scope[side])) }}
    end as {{ side }}_growth_pct,
    {%- endfor %}
    fsum(inventory_co2_mt - reference_co2_mt) over (partition by {{ series }} order by year) as cumulative_gap_co2_mt
from defined
