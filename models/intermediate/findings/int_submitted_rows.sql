-- The rows of each submission as they were recomputed, under the table and category that they come from.
{{ config(materialized='view') }}

with submissions as (
    select distinct
        approaches.submission,
        printed.region,
        printed.year,
        approaches.recomputed_as as inventory,
        if(approaches.approach = 'sectoral', '1.A(a)', '1.A(b)') as table_name
    from {{ ref('stg_submitted_emissions') }} as printed
    inner join {{ ref('int_submission_names') }} as approaches on printed.inventory = approaches.submission
    where printed.sector is null
)

select
    submissions.submission,
    submissions.table_name,
    emissions.*,
    coalesce(categories.category, '1.A') as category
from submissions
inner join {{ ref('emissions') }} as emissions using (inventory, region, year)
left join {{ ref('crt_categories') }} as categories on emissions.sector = categories.sector
where emissions.fuel_group not in ('biomass', 'cement')
