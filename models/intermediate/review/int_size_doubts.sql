-- Is each total of a plausible size, beside the world, its own country and its neighbouring years?
-- `observed` is how many times too large or too small it looks.
{{ config(materialized='view') }}

with totals as (
    select
        totals.*,
        regions.parent_region is null as is_country,
        coalesce(regions.parent_region, region) as country,
        {{ readable('totals.co2_mt') }} || ' Mt' as words
    from {{ ref('int_totals') }} as totals
    left join {{ ref('stg_regions') }} as regions using (region)
    where totals.co2_mt > {{ constant('float_noise_share') }}
),

sizes as (
    select
        *,
        lag(year) over by_year as year_before,
        lead(year) over by_year as year_after
    from {{ ref('national_sizes') }}
    where co2_mt > 0
    window by_year as (partition by region order by year)
),

-- The yardstick is the range of the known years on either side. It loosens with each year beyond them.
yardsticks as (
    select
        totals.*,
        sizes.region = 'WORLD' as is_world,
        min(sizes.co2_mt) as least_mt,
        max(sizes.co2_mt) as most_mt,
        arg_min(sizes.year, (sizes.co2_mt, sizes.year)) as least_year,
        arg_max(sizes.year, (sizes.co2_mt, sizes.year)) as most_year,
        if(count(*) = 1, min(abs(totals.year - sizes.year)), 0) as years_beyond
    from totals
    cross join unnest(list_distinct([totals.country, 'WORLD'])) as wholes (region)
    inner join sizes on wholes.region = sizes.region
    where coalesce(totals.year > sizes.year_before, true) and coalesce(totals.year < sizes.year_after, true)
    group by all
),

-- A year with other fuels missing is no neighbour.
steps as (
    select
        *,
        lag(year) over by_year as year_before,
        if(lag(unknown_fuels) over by_year = unknown_fuels, ln(co2_mt / lag(co2_mt) over by_year), null)
            as change_before,
        lead(year) over by_year as year_after,
        if(lead(unknown_fuels) over by_year = unknown_fuels, ln(co2_mt / lead(co2_mt) over by_year), null)
            as change_after
    from totals
    window by_year as (partition by inventory, region order by year)
),

near_steps as (
    select
        *,
        if(year - year_before <= {{ constant('doubt_neighbour_years') }}, change_before, null) as step_before,
        if(year_after - year <= {{ constant('doubt_neighbour_years') }}, change_after, null) as step_after
    from steps
),

spikes as (
    select
        *,
        coalesce(step_before * step_after > 0, false)
        and exp(least(abs(step_before), abs(step_after))) > {{ constant('doubt_spike_factor') }} as is_spike
    from near_steps
),

-- The years beside a spike are not to blame for it.
jumps as (
    select
        *,
        if(lag(is_spike) over by_year and not is_spike, null, step_before) as own_before,
        if(lead(is_spike) over by_year and not is_spike, null, step_after) as own_after,
        coalesce(abs(own_before), -1) >= coalesce(abs(own_after), -1) as is_before,
        if(is_before, own_before, own_after) as step
    from spikes
    window by_year as (partition by inventory, region order by year)
)

select
    if(is_world, 'total_fits_world', 'total_fits_country') as check_name,
    inventory,
    region,
    year,
    greatest(co2_mt / most_mt, if(is_world or not is_country, 0, least_mt / co2_mt)) as observed,
    pow(1 + {{ constant('doubt_yearly_change_share') }}, if(is_world, 0, years_beyond)) * case
        when is_world then 1
        when co2_mt > most_mt then {{ constant('doubt_above_country_factor') }}
        when fuel_groups > 1 then {{ constant('doubt_below_country_factor') }}
        else {{ constant('doubt_one_fuel_below_country_factor') }}
    end as upper_bound,
    case
        when co2_mt > most_mt
            then format(
                '{} is {:,.1f} times what {} emitted in {}. Check the units',
                words, observed, if(is_world, 'the whole world', 'the whole country'), most_year
            )
        else format(
            '{} is {:,.0f} times less than the country emitted in {}. Check the units, and whether fuels are missing',
            words, observed, least_year
        )
    end as doubt
from yardsticks

union all

select
    'total_has_no_jump' as check_name,
    inventory,
    region,
    year,
    exp(abs(step)) as observed,
    if(is_spike, {{ constant('doubt_spike_factor') }}, {{ constant('doubt_step_factor') }}) as upper_bound,
    format(
        'The total jumps: {} is {:,.1f} times {} than in {}. Check the figures and units of both years',
        words, observed, if(step > 0, 'more', 'less'), if(is_before, year_before, year_after)
    ) as doubt
from jumps
where step is not null
