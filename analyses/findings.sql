-- What was checked in each added UNFCCC submission, and what would a reviewer ask? Largest first.
select
    inventory,
    year,
    kind,
    finding
from {{ ref('submission_findings') }}
order by inventory asc, region asc, year desc, finding_number asc
