-- Every printed factor in canonical units: per Mt, per bcm, or per PJ of net heat.
with factors as (
    select
        factors.* replace (
            coalesce(factors.region, 'all') as region,
            coalesce(factors.year, 0) as year,
            coalesce(factors.sector, 'all') as sector,
            coalesce(factors.technology, 'all') as technology,
            coalesce(factors.origin, 'all') as origin,
            coalesce(fuel_names.fuel, factors.fuel) as fuel
        )
    from {{ ref('stg_factor_values') }} as factors
    left join {{ ref('stg_fuel_names') }} as fuel_names on factors.fuel = fuel_names.name
),

-- A group's rows ("all_gas") take the ratio of its primary fuels.
heat_ratios as (
    select
        fuel,
        net_per_gross_heat
    from {{ ref('stg_fuels') }}
    union all
    select
        'all_' || fuel_group as fuel,
        max(net_per_gross_heat) as net_per_gross_heat
    from {{ ref('stg_fuels') }}
    where is_primary
    group by fuel_group
),

scaled as (
    select
        factors.*,
        if(units.per_unit = 'Mtce', 'PJ', units.per_unit) as per_unit,
        units.multiplier
        * if(units.per_unit = 'Mtce', {{ constant('tj_per_pj') }} / {{ constant('pj_per_mtce') }}, 1)
        * case
            when coalesce(factors.heat_basis, 'net') = 'net' then 1
            when factors.heat_basis != 'gross' then null
            when factors.parameter = 'net_calorific_value' then heat_ratios.net_per_gross_heat
            when units.per_unit in ('PJ', 'Mtce') then 1 / heat_ratios.net_per_gross_heat
            else 1
        end as multiplier
    from factors
    left join {{ ref('factor_units') }} as units using (parameter, unit)
    left join heat_ratios using (fuel)
)

select
    factor_set,
    fuel,
    parameter,
    per_unit,
    region,
    year,
    sector,
    technology,
    origin,
    value * multiplier as value,
    lower95 * multiplier as lower95,
    upper95 * multiplier as upper95,
    value as printed_value,
    unit as printed_unit,
    note,
    source,
    file,
    sheet,
    row_number,
    column_name
from scaled
