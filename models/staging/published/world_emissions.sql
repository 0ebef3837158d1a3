-- The Global Carbon Budget and the official reports as rows of two comparators.
{{ config(materialized='view') }}

with budget as (
    {%- for component in ('total', 'coal', 'oil', 'gas', 'cement', 'flaring', 'other') %}
    select
        region,
        year,
        '{{ component }}' as component,
        {{ component }} as value,
        source
    from {{ ref('global_carbon_budget') }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

-- Where the Budget's own table of a country is bundled, that gives its fuels and cement.
detailed as (
    select distinct
        region,
        component
    from {{ ref('published_emissions') }}
    where reference = 'gcb_2025'
)

select
    'gcb_2025' as reference,
    budget.*,
    'Mt CO2' as unit
from budget
anti join detailed using (region, component)
where budget.value is not null

union all by name

select
    'unfccc_official' as reference,
    * exclude (category)  -- noqa: RF02
from {{ ref('official_co2') }}
inner join {{ ref('official_categories') }} using (category)
