-- Every factor that could serve a set and a fuel. The lowest preference wins: first the nearest set in the
-- chain of fallbacks, then the fuel's own row before a stand-in's or a group's, then the most specific row.
with candidates as (
    select
        options.*,
        factors.* exclude (factor_set, fuel),  -- noqa: RF02
        -- Among equally specific rows, this is the order of precedence.
        [
            factors.technology = 'all', factors.sector = 'all', factors.origin = 'all',
            factors.region = 'all', factors.year = 0
        ] as is_general
    from {{ ref('int_factor_sources') }} as options
    inner join {{ ref('int_factors') }} as factors
        on options.from_set = factors.factor_set and options.from_fuel = factors.fuel
    where factors.parameter != 'co2_factor'
)

select
    * exclude (fuel_rank, declared_depth, is_general),
    dense_rank() over (order by depth, fuel_rank, declared_depth, list_sum(is_general::int[]), is_general)
        as preference
from candidates
