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
    select distinct {{ request }} from ({{ activity_with_factor_keys() }})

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
    select
        requests.*,
        fuels.fuel_group,
        candidates.parameter,
        arg_min(
            struct_pack(candidates.value, candidates.factor, candidates.source, candidates.preference),
            (candidates.preference, sectors.steps, candidates.region != requests.factor_region, candidates.factor)
        ) as winner
    from requests
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    left join {{ ref('stg_regions') }} as regions on requests.factor_region = regions.region
    inner join {{ ref('int_factor_candidates') }} as candidates using (factor_set, fuel)
    -- A sector's factor serves the sectors within it.
    left join {{ ref('int_sector_lineage') }} as sectors
        on requests.sector = sectors.sector and candidates.sector = sectors.ancestor
    where
        candidates.per_unit in ('any', 'PJ', if(requests.unit = 'PJ', fuels.usual_unit, requests.unit))
        and (candidates.region in ('all', requests.factor_region) or candidates.region = regions.parent_region)
        and candidates.year in (0, requests.factor_year)
        and (candidates.sector = 'all' or sectors.steps is not null)
        and candidates.technology in ('all', requests.technology)
        and candidates.origin in ('all', requests.origin)
    group by all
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
