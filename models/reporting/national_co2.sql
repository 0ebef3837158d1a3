-- One total for each country and year.
select * exclude (country, country_name, level)
from {{ ref('int_reported_totals') }}
where level = 'country'
