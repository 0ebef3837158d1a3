-- One total for each province and year.
select * exclude (level)
from {{ ref('int_reported_totals') }}
where level = 'province'
