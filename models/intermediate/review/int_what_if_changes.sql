-- What each row of `what_if` multiplies each row of emissions by. Years after an inventory's last start from that year.
{{ config(materialized='view') }}

with changes as (
    select
        * replace (coalesce(inventory, {{ headline() }}) as inventory),
        concat_ws(' ', scenario || ':', fuel, parameter, first_year) as change
    from {{ ref('stg_what_if') }}
),

scenarios as (
    select
        scenario,
        inventory,
        max(last_year) as horizon
    from changes
    group by all
),

names as (
    select
        fuel,
        list(ancestor) as wider_fuels
    from {{ ref('int_fuel_lineage') }}
    group by fuel
),

known as (
    select
        emissions.*,
        scenarios.scenario,
        scenarios.horizon,
        names.wider_fuels || ['all_fuels', emissions.fuel_group, 'all_' || emissions.fuel_group] as fuel_names,
        max(emissions.year) over (partition by scenarios.scenario, emissions.region) as latest_year,
        row_number() over () as emission_id
    from scenarios
    inner join {{ ref('int_emissions') }} as emissions using (inventory)
    inner join names using (fuel)
    where emissions.fuel_group != 'biomass'
),

extended as (
    select
        * exclude (year),
        unnest(range(year, if(year = latest_year, greatest(year, horizon), year) + 1)) as year
    from known
)

select
    extended.scenario,
    extended.inventory,
    extended.region,
    extended.year,
    extended.emission_id,
    extended.fuel_group,
    extended.co2_mt,
    extended.oxidised_share,
    extended.is_complete,
    extended.year > extended.latest_year as is_projection,
    changes.change,
    changes.parameter,
    pow(1 + changes.change_pct / 100, case
        when changes.is_yearly
            then greatest(
                0, least(extended.year, changes.last_year) - coalesce(changes.first_year - 1, extended.latest_year)
            )
        else if(extended.year < changes.first_year or extended.year > changes.last_year, 0, 1)
    end * case
        when changes.parameter = 'activity' then 1
        when extended.fuel_group = 'cement' then 0
        when changes.parameter != 'net_calorific_value' then 1
        -- A calorific value turns tonnes into heat, or heat into tonnes. Otherwise it is not in the equation.
        when extended.unit != 'PJ' and extended.form = 'heat_and_carbon_content' then 1
        when extended.unit = 'PJ' and extended.form = 'carbon_per_unit' then -1
        else 0
    end) as multiplier
from extended
left join changes
    on extended.scenario = changes.scenario and list_contains(extended.fuel_names, coalesce(changes.fuel, 'all_fuels'))
