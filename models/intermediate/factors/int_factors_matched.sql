-- The winning row for each parameter of each request. Besides what inventories burn, every set is asked
-- about every fuel, in its usual unit and in any that a balance uses, so that sets can be set side by side.
{% set request = 'factor_set, fuel, unit, factor_region, factor_year, sector, technology, origin' %}

with fuel_units as (
    select
        fuel,
        usual_unit as unit
    from {{ ref('stg_fuels') }}
    union
    select
        fuel,
        unit
    from {{ ref('int_apparent_consumption') }}
),

requests as (
    select distinct {{ request }} from ({{ activity_with_factor_keys(ref('int_activity')) }})

    union

    select distinct {{ request }} from ({{ activity_with_factor_keys(ref('int_bunkers')) }})

    union by name

    select
        factor_sets.factor_set,
        fuel_units.fuel,
        fuel_units.unit,
        'all' as factor_region,
        0 as factor_year,
        'all' as sector,
        'all' as technology,
        'all' as origin
    from {{ ref('stg_factor_sets') }} as factor_sets
    cross join fuel_units
),

matched as (
    {{ winning_factors('requests', ref('int_factor_candidates'), ['value', 'factor', 'source', 'preference']) }}
)

select
    {{ request }},
    {%- for parameter in [
        'net_calorific_value', 'carbon_content', 'carbon_per_unit', 'oxidation', 'cao_share', 'mgo_share',
        'kiln_dust_share', 'clinker_ratio', 'cao_molar_mass', 'mgo_molar_mass', 'co2_molar_mass'
    ] %}
    any_value(winner) filter (where parameter = '{{ parameter }}') as {{ parameter }},
    {%- endfor %}
    fuel_group
from matched
group by all
