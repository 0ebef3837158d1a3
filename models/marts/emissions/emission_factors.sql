-- The factor sets side by side: what each gives for a unit of each fuel, after fallbacks and stand-ins.
{{ after_quality_gate() }}

with factor_sets as (
    {{ with_titles(ref('stg_factor_sets'), 'factor_set') }}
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
    factor_sets.made_for
from {{ ref('int_unit_factors') }} as factors
inner join {{ ref('stg_fuels') }} as fuels on factors.fuel = fuels.fuel and factors.unit = fuels.usual_unit
left join factor_sets on factors.factor_set = factor_sets.factor_set
where {{ is_general_factor('factors') }} and factors.carbon_mt_per_unit is not null
