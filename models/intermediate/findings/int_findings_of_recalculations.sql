-- What a submission changed in a year that an earlier one has too, by category and fuel.
{{ config(materialized='view') }}

{% set figure = 'table_name, category, fuel, gas' %}

with figures as (
    select
        submission,
        region,
        year,
        table_name,
        category,
        fuel,
        'CO2' as gas,
        fsum(co2_mt) as co2e_mt
    from {{ ref('int_submitted_rows') }}
    group by all

    union all

    select
        submission,
        region,
        year,
        {{ figure }},
        fsum(kt * gwp) / {{ constant('kt_per_mt') }} as co2e_mt
    from {{ ref('int_submitted_lines') }}
    where
        table_name = '1.A(a)' and gas != 'CO2' and fuel != 'all' and category in (
            select listed.category from {{ ref('crt_categories') }} as listed
            except
            select listed.parent_category from {{ ref('crt_categories') }} as listed
        )
    group by all
),

printed_editions as (
    select
        inventory as submission,
        region,
        year,
        max(edition) as edition
    from {{ ref('stg_submitted_cells') }}
    group by all
),

-- Without an edition in their titles, submissions follow one another by name.
editions as (
    select
        submission,
        region,
        year,
        lag(submission) over (partition by region, year order by max(printed_editions.edition) nulls first, submission)
            as earlier
    from figures
    left join printed_editions using (submission, region, year)
    group by submission, region, year
),

changes as (
    select
        editions.*,
        {{ figure }},
        fsum(if(figures.submission = editions.submission, 1, -1) * figures.co2e_mt) as change_mt,
        max(abs(figures.co2e_mt)) as size_mt
    from editions
    inner join figures using (region, year)
    where editions.earlier is not null and figures.submission in (editions.submission, editions.earlier)
    group by editions.submission, editions.region, editions.year, editions.earlier, {{ figure }}
    -- An entry that lacks a whole table or gas has not changed it.
    qualify bool_or(count(distinct figures.submission) = 2) over (
        partition by editions.submission, editions.region, editions.year, figures.table_name, figures.gas
    )
)

select
    submission,
    region,
    year,
    'recalculation' as kind,
    table_name,
    category,
    fuel,
    arg_max(gas, abs(change_mt)) as measured,
    fsum(change_mt) as co2_mt,
    concat(
        'since the submission ', earlier, ', ',
        string_agg(
            concat(
                gas, if(change_mt > 0, ' rose by ', ' fell by '), {{ tonnes('change_mt') }},
                if(gas = 'CO2', '', ' of CO2 equivalent')
            ), ', ' order by abs(change_mt) desc, gas asc
        )
    ) as statement
from changes
where
    abs(change_mt) > greatest(
        {{ constant('finding_least_slip_kt') }} / {{ constant('kt_per_mt') }},
        {{ constant('finding_least_slip_share') }} * size_mt
    )
group by submission, region, year, earlier, table_name, category, fuel
