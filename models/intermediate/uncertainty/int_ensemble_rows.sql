-- Every activity of an ensemble crossed with every factor set, fuel by fuel. Provinces add up to their country.
{{ after_quality_gate() }}

with options as (
    select * from {{ ref('stg_ensemble_options') }}
),

datasets as (
    select distinct
        ensemble,
        coalesce(activity, dataset) as activity,
        dataset
    from options
),

factor_sets as (
    select distinct
        ensemble,
        factor_set
    from options
    where factor_set is not null
),

balances as (
    select
        datasets.ensemble,
        datasets.activity,
        coalesce(regions.parent_region, balances.region) as region,
        regions.parent_region is null as is_national,
        balances.year,
        balances.fuel,
        balances.fuel_group,
        balances.unit,
        balances.apparent_consumption
    from datasets
    inner join {{ ref('int_apparent_consumption') }} as balances using (dataset)
    inner join {{ ref('stg_regions') }} as regions using (region)
    where balances.has_supply and balances.contained_in is null and balances.fuel_group not in ('biomass', 'cement')
),

-- A country's own figure already holds its provinces.
one_level as (
    select * from balances
    qualify is_national = bool_or(is_national) over (partition by ensemble, activity, region, year)
),

burned as (
    select
        * exclude (is_national, apparent_consumption),
        {{ sum_if_all_known('apparent_consumption') }} as quantity
    from one_level
    group by all
),

crossed as (
    select
        burned.*,
        factor_sets.factor_set,
        factors.heat_factor,
        factors.heat_pj_per_unit,
        factors.carbon_factor,
        factors.carbon_t_per_tj,
        factors.oxidation_factor,
        factors.oxidised_share,
        burned.quantity * factors.carbon_mt_per_unit * factors.oxidised_share as carbon_mt
    from burned
    inner join factor_sets using (ensemble)
    left join {{ ref('int_unit_factors') }} as factors
        on
            factor_sets.factor_set = factors.factor_set and burned.fuel = factors.fuel and burned.unit = factors.unit
            and {{ is_general_factor('factors') }}
    where burned.quantity is distinct from 0
),

counted as (
    select
        *,
        count(distinct fuel_group) over activity_year as group_count,
        bool_and(carbon_mt + heat_pj_per_unit + carbon_t_per_tj is not null) over activity_year as is_known
    from crossed
    window activity_year as (partition by ensemble, region, year, activity)
)

-- An activity with a gap, or without a fuel group that another has, would pass for a low estimate.
select * exclude (group_count, is_known)
from counted
qualify is_known and group_count = count(distinct fuel_group) over (partition by ensemble, region, year)
