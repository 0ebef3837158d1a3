-- The four names that `carbonbook add` gives a submission to the UNFCCC. Each approach has an inventory that recomputes
-- its table, and a comparator that holds what the table prints.
{{ config(materialized='view') }}

with approaches as (
    select distinct
        inventory as submission,
        unnest(['reference', 'sectoral']) as approach,
        unnest([inventory, inventory || '_by_sector']) as recomputed_as,
        unnest([inventory || '_reference', inventory || '_sectoral']) as printed_as
    from {{ ref('stg_submitted_emissions') }}
)

-- The rows of the sectoral table are stored under its inventory, which is no submission of its own.
select * from approaches
where
    submission not in (
        select paired.recomputed_as from approaches as paired
        where paired.approach = 'sectoral'
    )
