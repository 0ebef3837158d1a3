-- Every factor of CO2 that could serve a set and a fuel, with its `preference`.
with offers as (
    select
        options.*,
        factors.* exclude (factor_set, fuel)  -- noqa: RF02
    from {{ ref('int_factor_sources') }} as options
    inner join {{ ref('int_factors') }} as factors
        on options.from_set = factors.factor_set and options.from_fuel = factors.fuel
    where factors.parameter not in ('co2_factor', 'ch4_factor', 'n2o_factor')
)

{{ ranked_factors('offers') }}
