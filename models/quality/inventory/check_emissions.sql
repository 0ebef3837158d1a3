-- Are the results plausible? The worst year speaks for each series and for each comparison.
{{ config(materialized='view') }}

with consumption as (
    select
        emissions.inventory,
        emissions.region,
        emissions.year,
        emissions.fuel,
        fsum(emissions.co2_mt) as co2_mt
    from {{ ref('int_fuel_totals') }} as emissions
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    where fuels.is_primary and fuels.fuel_group != 'biomass'
    group by all

    union all

    select
        inventory,
        region,
        year,
        'total' as fuel,
        co2_mt
    from {{ ref('int_totals') }}
),

ratios as (
    select
        inventory,
        reference,
        region,
        max(years.ratio) as ratio,
        min(years.most_ratio) as most_ratio,
        -- Where only some years are off, the subject names the worst.
        case
            when max(years.ratio) > min(years.most_ratio) and min(years.ratio) <= min(years.most_ratio)
                then arg_max(year, (years.ratio, year))
        end as odd_year
    from {{ ref('int_comparison_ratios') }} as years
    group by all
)

select
    'fuels_have_factors' as check_name,
    concat_ws(
        ': ', inventory, string_agg(distinct fuel || ' in ' || unit, ', ' order by fuel || ' in ' || unit)
        filter (where activity is not null and co2_mt is null)
    ) as subject,
    inventory,
    count(*) filter (where activity is not null and co2_mt is null) as observed,
    0 as expected,
    0 as lower_bound,
    0 as upper_bound
from {{ ref('emissions') }}
group by inventory

union all by name

select
    'consumption_is_not_negative' as check_name,
    concat_ws(
        ' ', inventory || ':', region,
        case when min(co2_mt) < -{{ constant('negligible_co2_mt') }} then arg_min(year, (co2_mt, year)) end, fuel
    ) as subject,
    inventory,
    min(co2_mt) as observed,
    -{{ constant('negligible_co2_mt') }} as lower_bound
from consumption
where co2_mt is not null
group by inventory, region, fuel

union all by name

select
    'likely_unit_error' as check_name,
    concat_ws(' ', inventory, 'against', reference || ':', region, odd_year) as subject,
    inventory,
    reference,
    ratio as observed,
    1 as expected,
    most_ratio as upper_bound
from ratios

union all by name

-- The worst doubt of each kind, or else the closest call.
select
    check_name,
    concat_ws(' ', inventory || ':', case when doubt is not null then region || ' ' || year end) as subject,
    inventory,
    observed,
    upper_bound,
    doubt || '.' as reason
from {{ ref('int_doubts') }}
qualify
    row_number() over (
        partition by check_name, inventory, case when doubt is not null then region end
        order by round(observed - upper_bound, 9) desc, region asc, year asc, doubt asc
    ) = 1
