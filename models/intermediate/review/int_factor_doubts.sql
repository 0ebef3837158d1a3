-- Where a fuel has factors of its own for some years, and this year falls back on a general one. The step between the
-- two would pass for growth. The CO2 at stake is the difference from the nearest such year's factor.
{{ config(materialized='view') }}

{% set series = 'inventory, region, fuel, sector, technology, origin, unit' %}

with yearly_factors as (
    select
        factor,
        factor_set
    from {{ ref('int_factors') }}
    where year != 0
),

emissions as (
    select
        {{ series }},
        emissions.year,
        emissions.activity,
        emissions.carbon_mt_per_unit * emissions.oxidised_share * {{ co2_per_carbon() }} as co2_mt_per_unit,
        (heat.factor is not null)::int + (carbon.factor is not null)::int + (oxidation.factor is not null)::int
            as yearly_factor_count
    from {{ ref('int_emissions') }} as emissions
    left join yearly_factors as heat on emissions.heat_factor = heat.factor
    left join yearly_factors as carbon on emissions.carbon_factor = carbon.factor
    left join yearly_factors as oxidation on emissions.oxidation_factor = oxidation.factor
    where emissions.activity != 0 and emissions.co2_mt != 0
),

nearest as (
    select
        {{ series }},
        general.year,
        general.activity,
        general.co2_mt_per_unit,
        arg_min(struct_pack(own.year, own.co2_mt_per_unit), (abs(own.year - general.year), own.year))
            as neighbour
    from emissions as general
    inner join emissions as own using ({{ series }})
    where own.yearly_factor_count > 0 and own.yearly_factor_count > general.yearly_factor_count
    group by all
)

select
    inventory,
    region,
    year,
    abs(fsum(activity * (co2_mt_per_unit - neighbour.co2_mt_per_unit))) as co2_mt,
    format(
        'This year lacks a factor of its own for {}, and the default gives {:+.0f}% against that of {}. '
        || 'Give the factor for this year too, or one for all years',
        replace(fuel, '_', ' '), max(100 * (co2_mt_per_unit / neighbour.co2_mt_per_unit - 1)), min(neighbour.year)
    ) as doubt
from nearest
group by inventory, region, year, fuel
