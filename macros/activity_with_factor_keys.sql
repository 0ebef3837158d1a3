{#
    Amounts of fuel with the keys by which its factors are found. Region and year are among them only where a fuel's
    factors vary by region or year, so that 240 countries and 37 years ask for IPCC's factor of lignite once.
#}
{% macro activity_with_factor_keys(activity, candidates=none) -%}
    select
        activity.*,
        inventories.factor_set,
        if(variation.by_region, activity.region, 'all') as factor_region,
        if(variation.by_year, activity.year, 0) as factor_year
    from {{ activity }} as activity
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    left join (
        select factor_set, fuel, bool_or(region != 'all') as by_region, bool_or(year != 0) as by_year
        from {{ candidates or ref('int_factor_candidates') }}
        group by all
    ) as variation using (factor_set, fuel)
{%- endmacro %}
