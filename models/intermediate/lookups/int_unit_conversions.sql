-- How each dataset's printed fuels and units become a known fuel in Mt, bcm or PJ of net heat.
with printed as (
    select distinct
        dataset,
        fuel as printed_fuel,
        unit as printed_unit,
        heat_basis as printed_heat_basis
    from {{ ref('stg_statistics') }}
),

named as (
    select
        printed.*,
        fuels.fuel,
        fuels.net_per_gross_heat,
        units.measure,
        units.multiplier,
        units.is_per_day,
        coalesce(printed.printed_heat_basis, datasets.heat_basis, 'net') as heat_basis
    from printed
    left join {{ ref('stg_datasets') }} as datasets using (dataset)
    left join {{ ref('stg_fuel_names') }} as fuel_names on printed.printed_fuel = fuel_names.name
    left join {{ ref('stg_fuels') }} as fuels on coalesce(fuel_names.fuel, printed.printed_fuel) = fuels.fuel
    left join {{ ref('stg_units') }} as units on printed.printed_unit = units.unit
),

-- A liquid has one density, by the barrel, whatever its volume is printed in.
volumes as (
    select
        *,
        measure = 'bcm' and exists (
            select 1 from {{ ref('stg_fuel_conversions') }} as densities
            where
                densities.fuel = named.fuel and densities.measure = 'Mbbl' and densities.unit = 'Mt'
                and coalesce(densities.dataset, named.dataset) = named.dataset
        ) as is_liquid
    from named
),

liquids as (
    select
        * replace (
            if(is_liquid, 'Mbbl', measure) as measure,
            multiplier * if(is_liquid, {{ constant('mbbl_per_bcm') }}, 1) as multiplier
        )
    from volumes
),

-- Barrels need a density. So does a "tce" that is merely tonnes times a constant; any other tce is heat.
converted as (
    select
        named.*,
        case
            when conversions.unit is not null then conversions.unit
            when named.measure = 'Mtce' then 'PJ'
            when named.measure in ('Mt', 'bcm', 'PJ', 'growth_pct') then named.measure
        end as unit,
        named.multiplier * case
            when conversions.unit is not null then 1 / conversions.measure_per_unit
            when named.measure = 'Mtce' then {{ constant('pj_per_mtce') }}
            else 1
        end as gross_multiplier,
        case
            when named.measure = 'Mbbl' then format('{:g} barrels in a tonne', conversions.measure_per_unit)
            when conversions.unit is not null
                then format('{:g} {} in one {}', conversions.measure_per_unit, named.measure, conversions.unit)
            when named.measure = 'Mtce' then format('{:g} PJ in one Mtce', {{ constant('pj_per_mtce') }})
        end as words,
        case when named.measure = 'Mbbl' then conversions.measure_per_unit end as barrels_per_t
    from liquids as named
    left join {{ ref('stg_fuel_conversions') }} as conversions
        on
            named.fuel = conversions.fuel
            and named.measure = conversions.measure
            and coalesce(conversions.dataset, named.dataset) = named.dataset
    qualify row_number() over (
        partition by named.dataset, named.printed_fuel, named.printed_unit, named.printed_heat_basis
        order by conversions.dataset nulls last
    ) = 1
)

select
    dataset,
    printed_fuel,
    printed_unit,
    printed_heat_basis,
    fuel,
    measure,
    unit,
    is_per_day,
    barrels_per_t,
    nullif(concat_ws(
        ', ', words, case when is_per_day then 'times the days' end,
        case when unit = 'PJ' and heat_basis = 'gross' then format('net heat is {:g} of gross', net_per_gross_heat) end
    ), '') as conversion,
    gross_multiplier * case
        when unit != 'PJ' or heat_basis = 'net' then 1
        when heat_basis = 'gross' then net_per_gross_heat
    end as multiplier
from converted
