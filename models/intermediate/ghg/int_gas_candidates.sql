-- The factors of CH4 and N2O that could serve each set and fuel: its own and its fallbacks' first, then IPCC's Tier 1.
with choices as (
    select
        * exclude (fuels),
        unnest(coalesce(string_split(fuels, ' '), [null])) as named_fuel
    from {{ ref('tier1_choices') }}
),

tier1 as (
    select
        coalesce(choices.named_fuel, printed.fuel) as from_fuel,
        lower(printed.gas) || '_factor' as parameter,
        choices.sector,
        coalesce(choices.technology, 'all') as technology,
        printed.value,
        printed.lower95,
        printed.upper95,
        printed.source,
        choices.assumption,
        concat_ws('/', 'ipcc2006', 'table ' || ipcc_table, printed.fuel, printed.printed_technology, printed.gas)
            as factor
    from choices
    inner join {{ ref('tier1_factors') }} as printed using (ipcc_table)
    where
        printed.fuel = coalesce(choices.as_fuel, choices.named_fuel, printed.fuel)
        and printed.printed_technology is not distinct from choices.printed_technology
    qualify row_number() over (
        partition by from_fuel, parameter, choices.sector, choices.technology order by choices.named_fuel nulls last
    ) = 1
),

stand_ins as (
    select
        fuel,
        from_fuel,
        min(fuel_rank) as fuel_rank
    from {{ ref('int_factor_sources') }}
    where factor_set = {{ sql_text(var('range_factor_set')) }}
    group by all
    union all
    select
        fuel,
        stand_in as from_fuel,
        1 as fuel_rank
    from {{ ref('tier1_stand_ins') }}
),

used_sets as (
    select distinct factor_set from {{ ref('stg_inventories') }}
    where approach = 'sectoral'
),

offers as (
    select
        options.*,
        factors.* exclude (factor_set, fuel)  -- noqa: RF02
    from {{ ref('int_factor_sources') }} as options
    inner join {{ ref('int_factors') }} as factors
        on options.from_set = factors.factor_set and options.from_fuel = factors.fuel
    where factors.parameter in ('ch4_factor', 'n2o_factor')

    union all by name

    select
        *,  -- noqa: RF02
        (select count(*) from {{ ref('stg_factor_sets') }}) as depth,
        'PJ' as per_unit,
        'all' as region,
        0 as year,
        'all' as origin
    from used_sets
    cross join stand_ins
    inner join tier1 using (from_fuel)
)

{{ ranked_factors('offers') }}
