-- `given_emissions` in kilotonnes, under the sectoral inventory that they complete.
{{ config(materialized='view') }}

with given as (
    select
        *,
        regexp_replace(lower(unit), '[^a-z0-9]|\bof\b', '', 'g') as bare_unit,
        regexp_extract(bare_unit, '^(.*?)co2e(q|quivalents?)?$', 1) as equivalent_mass
    from {{ ref('stg_given_emissions') }}
),

potentials as (
    {{ warming_potentials() }}
),

sectoral as (
    select inventory from {{ ref('stg_inventories') }}
    where approach = 'sectoral'
)

select
    coalesce(paired.inventory, given.inventory) as inventory,
    given.region,
    given.year,
    given.category as ipcc_category,
    coalesce(given.name, 'all') as name,
    coalesce(potentials.gas, given.gas) as gas,
    given.value * masses.kt / if(given.equivalent_mass = '', 1, potentials.gwp) as emissions_kt,
    case when given.equivalent_mass != '' then given.value * masses.kt end as co2e_kt,
    case when given.equivalent_mass = '' and potentials.gwp is null then 'no warming potential for ' || given.gas end
        as gaps,
    given.activity_uncertainty_pct,
    given.factor_uncertainty_pct,
    given.source,
    given.file,
    given.sheet,
    given.row_number,
    true as is_given
from given
left join sectoral as paired on paired.inventory = given.inventory || '_by_sector'
left join potentials on upper(given.gas) = potentials.gas
inner join {{ ref('gas_units') }} as masses
    on masses.mass = coalesce(
        nullif(given.equivalent_mass, ''), regexp_replace(given.bare_unit, regexp_escape(lower(given.gas)) || '$', '')
    )
