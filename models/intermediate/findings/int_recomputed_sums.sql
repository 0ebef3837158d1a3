-- The CO2 that a submission prints, beside what carbonbook makes of its own flows and factors. It has the columns of
-- `int_submitted_sums`.
{{ config(materialized='view') }}

{% set place = 'submission, region, year' %}

with entries as (
    select * from {{ ref('int_submitted_rows') }}
),

-- Where the cells of Table 1.A(a) are stored, their own sums say more.
by_sector as (
    select
        printed.*,
        approaches.submission
    from {{ ref('stg_submitted_emissions') }} as printed
    inner join {{ ref('int_submission_names') }} as approaches on printed.inventory = approaches.recomputed_as
    where
        printed.sector is not null and (approaches.submission, printed.region, printed.year) not in (
            select (cells.inventory, cells.region, cells.year) from {{ ref('stg_submitted_cells') }} as cells
        )
),

sums as (
    select
        inventory as submission,
        region,
        year,
        '1.A(b)' as table_name,
        '1.A' as category,
        if(fuel = 'total', 'all', fuel) as fuel,
        submitted_co2_mt * {{ constant('kt_per_mt') }} as kt,
        coalesce(recomputed_co2_mt, 0) * {{ constant('kt_per_mt') }} as expected_kt
    from {{ ref('submission_review') }}
    where submitted_co2_mt is not null

    union all

    select
        {{ place }},
        '1.A(a)' as table_name,
        if(by_sector.fuel is null, '1.A', entries.category) as category,
        coalesce(by_sector.fuel, 'all') as fuel,
        by_sector.sectoral_co2_kt as kt,
        fsum(entries.co2_mt) * {{ constant('kt_per_mt') }} as expected_kt
    from by_sector
    inner join entries using ({{ place }}, inventory)
    where by_sector.fuel is null or (by_sector.fuel = entries.fuel and by_sector.sector = entries.sector)
    group by all

    union all

    select
        by_sector.submission,
        region,
        year,
        '1.A(c)' as table_name,
        '1.A' as category,
        'all' as fuel,
        review.sectoral_co2_mt * {{ constant('kt_per_mt') }} as kt,
        by_sector.sectoral_co2_kt as expected_kt
    from {{ ref('submission_review') }} as review
    inner join by_sector using (region, year)
    where by_sector.submission = review.inventory and by_sector.fuel is null and review.sectoral_co2_mt is not null
)

select
    *,
    'CO2' as gas,
    1 as gwp,
    if(table_name = '1.A(b)', 'the flows and factors of the table give', 'the rows of Table 1.A(a) give') as others,
    if(fuel = 'all', 3, 1) as rank,
    [if(table_name = '1.A(b)', '1.A(b) 1.A', '1.A(a)')] as touches
from sums
