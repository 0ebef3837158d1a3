-- The inventory in the rows of the common reporting tables' Table 7, each beside its base year. A row that only one of
-- the two years has is zero in the other.
{% set row = 'inventory, region, category, fuel_group, name, gas' %}

with own_margins as (
    select * from {{ ref('stg_category_uncertainties') }}
),

-- The parts of a row are taken to err together, so its uncertainty is their mean by size.
sums as (
    select
        inventory,
        region,
        year,
        key_category as category,
        if(is_key_by_fuel and not is_given, gases.fuel_group, 'all') as fuel_group,
        name,
        gas,
        is_given,
        {%- for margin in ('activity_uncertainty_pct', 'factor_uncertainty_pct') %}
        coalesce(
            fsum(abs(gases.co2e_mt) * {{ margin }}) / nullif(fsum(abs(gases.co2e_mt)), 0), max({{ margin }})
        ) as {{ margin }},
        {%- endfor %}
        fsum(co2e_mt) as co2e_mt
    from {{ ref('int_gases') }} as gases
    where memo_item is null and gases.co2e_mt is not null
    group by all
),

merged as (
    select
        {{ row }},
        year,
        fsum(co2e_mt) as co2e_mt,
        {%- for margin in ('activity_uncertainty_pct', 'factor_uncertainty_pct') %}
        arg_max({{ margin }}, abs(sums.co2e_mt)) as {{ margin }},
        {%- endfor %}
        bool_and(is_given) as is_given
    from sums
    group by all
),

years as (
    select distinct
        inventory,
        region,
        year,
        coalesce({{ var('base_year') | int or 'null' }}, min(year) over same_series) as base_year,
        year = max(year) over same_series as is_latest_year
    from merged
    window same_series as (partition by inventory, region)
),

bases as (
    select merged.* replace (years.year as year)  -- noqa: RF02
    from years
    inner join merged
        on years.inventory = merged.inventory and years.region = merged.region and years.base_year = merged.year
)

select
    {{ row }},
    year,
    years.base_year,
    coalesce(latest.co2e_mt, 0) as co2e_mt,
    case when count(bases.co2e_mt) over (partition by inventory, region, year) > 0 then coalesce(bases.co2e_mt, 0) end
        as base_co2e_mt,
    {%- for margin in ('activity_uncertainty_pct', 'factor_uncertainty_pct') %}
    coalesce((
        select arg_max(own.{{ margin }}, (len(own.category), own.fuel_group is not null, own.gas is not null))
        from own_margins as own
        where
            not coalesce(latest.is_given, bases.is_given) and own.inventory = years.inventory
            and starts_with(coalesce(latest.category, bases.category) || '.', own.category || '.')
            and coalesce(own.fuel_group = coalesce(latest.fuel_group, bases.fuel_group), true)
            and coalesce(own.gas = coalesce(latest.gas, bases.gas), true)
    ), latest.{{ margin }}, bases.{{ margin }}) as {{ margin }},
    {%- endfor %}
    years.is_latest_year
from merged as latest
full join bases using ({{ row }}, year)
inner join years using (inventory, region, year)
