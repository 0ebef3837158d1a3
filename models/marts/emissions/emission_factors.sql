-- The factor sets side by side: what each gives for a unit of each fuel, after fallbacks and stand-ins.
{{ after_quality_gate() }}

with factor_sets as (
    {{ with_titles(ref('stg_factor_sets'), 'factor_set') }}
),

resolved as (
    select * from {{ ref('int_unit_factors') }}
    union all by name
    select * from {{ ref('int_cement_factors') }}
),

candidates as (
    select
        resolved.*,
        count(distinct nullif(resolved.factor_region, 'all')) over (partition by resolved.factor_set, resolved.fuel)
            as regions
    from resolved
    inner join {{ ref('stg_fuels') }} as fuels on resolved.fuel = fuels.fuel and resolved.unit = fuels.usual_unit
    where
        resolved.sector = 'all' and resolved.technology = 'all' and resolved.origin = 'all'
        and resolved.carbon_mt_per_unit is not null
),

-- Where a set's factor changes by year, its general one is only a fallback. The latest year's is the one in use.
factors as (
    select * from candidates
    where {{ is_general_factor('candidates') }} or (factor_year != 0 and regions <= 1)
    qualify row_number() over (partition by factor_set, fuel order by factor_year desc) = 1
)

select
    factors.factor_set,
    factors.fuel,
    factors.unit,
    factors.form,
    factors.heat_pj_per_unit,
    factors.carbon_t_per_tj,
    factors.carbon_mt_per_unit,
    factors.oxidised_share,
    factors.carbon_mt_per_unit * factors.oxidised_share as released_carbon_mt_per_unit,
    released_carbon_mt_per_unit * {{ co2_per_carbon() }} as co2_mt_per_unit,
    factors.heat_factor,
    factors.carbon_factor,
    factors.oxidation_factor,
    factor_sets.title as factor_set_title,
    factor_sets.made_for,
    nullif(factors.factor_year, 0) as factor_year
from factors
left join factor_sets on factors.factor_set = factor_sets.factor_set
