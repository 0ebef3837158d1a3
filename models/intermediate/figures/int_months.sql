-- The periods that make up a year which has no annual figure: the latest year-to-date figure and the periods after it.
-- `year_quantity` is null unless they cover the year exactly once.
{% set cell = 'dataset, region, year, fuel, flow, is_opposite, sector, technology' %}

with levels as not materialized (
    select * from {{ ref('int_converted') }}
    where unit != 'growth_pct'
),

whole_years as not materialized (
    select {{ cell }} from levels
    where last_month is null
),

periods as (
    select levels.* from levels
    anti join whole_years using ({{ cell }})
    where levels.last_month is not null
    -- A month that is printed both in PJ and in tce is one figure.
    qualify row_number() over (
        partition by {{ cell }}, levels.unit, levels.first_month, levels.last_month
        order by levels.quantity is null, levels.conversion is not null, levels.cell_id
    ) = 1
)

select
    *,
    max(if(last_month = 12, quantity_to_date, null)) over same_year as year_quantity
from ({{ year_to_date('periods', cell ~ ', unit') }})
window same_year as (partition by {{ cell }}, unit)
qualify months_to_date = max(months_to_date) over same_year
