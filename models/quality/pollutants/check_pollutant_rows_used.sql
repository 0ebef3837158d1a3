-- Does every added row of the pollutants count? One whose keys match no activity changes nothing.
-- And can the listed power units have burned all that they are given?
{{ config(materialized='view') }}

with used as (
    select distinct unnest(parameters || complements || shares) as parameter
    from {{ ref('int_pollutant_terms') }}
),

plants as (
    select distinct
        country,
        year
    from {{ ref('int_streams') }}
    where subsector = 'power'
),

capacities as (
    select
        streams.region,
        streams.year,
        streams.fuel,
        streams.parameter,
        fsum(units.capacity_mw) as capacity_mw
    from {{ ref('int_streams') }} as streams
    inner join {{ ref('stg_power_units') }} as units using (power_unit)
    group by all
)

select
    'added_pollutant_rows_are_used' as check_name,
    added.parameter as subject,
    true as is_own,
    if(used.parameter is null, 0, 1) as observed,
    1 as expected,
    1 as lower_bound
from {{ ref('int_pollutant_parameters') }} as added
left join used using (parameter)
where
    added.layer > 0 and added.parameter_group != 'activity'
    and coalesce(added.share_group, '') not like '%power_unit=%'

union all by name

-- A unit whose province burns nothing, or that names no province where the activity has them, gets no fuel.
select
    'added_pollutant_rows_are_used' as check_name,
    concat_ws(' ', 'power units of', units.region, 'in', plants.year) as subject,
    true as is_own,
    count(placed.power_unit) as observed,
    count(*) as expected,
    count(*) as lower_bound
from {{ ref('stg_power_units') }} as units
left join {{ ref('stg_regions') }} as regions on units.region = regions.region
inner join plants
    on
        coalesce(regions.parent_region, units.region) = plants.country
        and plants.year between units.start_year and coalesce(units.retired_year, plants.year)
left join {{ ref('int_streams') }} as placed on units.power_unit = placed.power_unit and plants.year = placed.year
group by subject

union all by name

-- Where a province's weight is its generation, a partial list shows as more hours at full load than a year has.
select
    'power_units_cover_generation' as check_name,
    concat_ws(' ', 'hours at full load of the units of', region, 'in', year) as subject,
    true as is_own,
    max(weights.amount * units.multiplier / megawatt_hour.multiplier / capacities.capacity_mw) as observed,
    {{ constant('hours_per_year') }} as upper_bound
from capacities
inner join {{ ref('int_pollutant_amounts') }} as weights using (region, year, fuel)
inner join {{ ref('stg_units') }} as units on weights.unit = units.unit
inner join {{ ref('stg_units') }} as megawatt_hour on megawatt_hour.unit = 'MWh'
where weights.scenario = 'base' and weights.subsector = 'power' and weights.basis = 'weight' and units.unit like '%Wh'
group by subject
