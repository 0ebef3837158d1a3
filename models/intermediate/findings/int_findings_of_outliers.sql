-- A submission's factors outside the IPCC's range, and jumps in its series.
{{ config(materialized='view') }}

{% set place = 'submission, region, year' %}

with entries as (
    select * from {{ ref('int_submitted_rows') }}
),

-- A group of fuels may be any mix of them, so its range runs from its lowest fuel's to its highest's. Solid fuels are
-- held to the coals, since the gases of coke ovens and furnaces would let any factor pass.
ranges as (
    select
        unnest([fuel, case when fuels.fuel_group != 'coal' or fuels.is_primary then fuels.fuel_group end]) as name,
        factors.lower95,
        factors.upper95
    from {{ ref('int_factors') }} as factors
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    where
        factors.factor_set = '{{ var("range_factor_set") }}' and factors.parameter = 'co2_factor'
        and factors.per_unit = 'PJ'
),

co2 as (
    select {{ co2_per_carbon() }} as per_carbon
),

factors as (
    select
        {{ place }},
        entries.table_name,
        entries.category,
        entries.fuel,
        entries.activity * entries.heat_pj_per_unit * entries.oxidised_share as heat_pj,
        entries.carbon_t_per_tj * co2.per_carbon as factor,
        min(ranges.lower95) as lowest,
        max(ranges.upper95) as highest
    from entries
    inner join ranges on ranges.name = if(entries.table_name = '1.A(a)', entries.fuel_group, entries.fuel)
    cross join co2
    group by all
    having factor not between lowest and highest
),

-- One national factor in many categories is one finding.
excesses as (
    select
        {{ place }},
        lowest,
        highest,
        table_name,
        fuel,
        arg_max(factors.category, heat_pj) as category,
        if(count(*) = 1, '', format(' here and in {} more', count(*) - 1)) as elsewhere,
        max(factors.factor) as factor,
        fsum(heat_pj * (factors.factor - if(factors.factor > highest, highest, lowest))) / {{ constant('kt_per_mt') }}
            as excess_co2_mt
    from factors
    group by {{ place }}, lowest, highest, table_name, fuel, round(factors.factor, 1)
),

-- A single fuel's net trade swings from year to year, so Table 1.A(b) counts by group.
series as (
    select
        {{ place }},
        table_name,
        category,
        if(table_name = '1.A(a)', entries.fuel, fuel_group) as fuel,
        fsum(co2_mt) as co2_mt
    from entries
    group by all
),

-- A row that comes or goes is a change too.
changes as (
    select
        {{ place }},
        table_name,
        category,
        fuel,
        coalesce(later.co2_mt, 0) as co2_mt,
        coalesce(earlier.co2_mt, 0) as before_co2_mt
    from series as later
    full join (select series.* replace (series.year + 1 as year) from series) as earlier
        using ({{ place }}, table_name, category, fuel)
    semi join series as present using ({{ place }})
    semi join (select series.* replace (series.year + 1 as year) from series) as past using ({{ place }})
)

select
    {{ place }},
    'factor_out_of_range' as kind,
    table_name,
    category,
    fuel,
    if(table_name = '1.A(a)', 'CO2 factor', 'carbon factor') as measured,
    excess_co2_mt as co2_mt,
    {{ constant('finding_least_share') }} as least_share,
    format(
        'the factor is {:.1f} t CO2/TJ{}, outside IPCC''s {:.1f} to {:.1f}. At that limit, CO2 would be {} {}',
        factor, elsewhere, lowest, highest, {{ tonnes('excess_co2_mt') }}, if(excess_co2_mt > 0, 'lower', 'higher')
    ) as statement
from excesses

union all

select
    {{ place }},
    'jump' as kind,
    table_name,
    category,
    fuel,
    'CO2' as measured,
    co2_mt - before_co2_mt as change_co2_mt,
    {{ constant('finding_jump_least_share') }} as least_share,
    format(
        'CO2 {} by {} in a year, from {} in {}', if(change_co2_mt > 0, 'rises', 'falls'),
        {{ tonnes('change_co2_mt') }}, if(before_co2_mt < 0, '-', '') || {{ tonnes('before_co2_mt') }}, year - 1
    ) as statement
from changes
where abs(co2_mt - before_co2_mt) > {{ constant('finding_jump_share') }} * abs(before_co2_mt)
