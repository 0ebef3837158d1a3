-- For each group of fuels, one finding on its two approaches, and one on the estimate that is furthest from it.
{{ config(materialized='view') }}

{% set place = 'submission, region, year' %}

with gaps as (
    select * from {{ ref('int_findings_of_gaps') }} as found
    where
        co2_mt != 0 and coalesce(abs(gap_share), 1) > if(
            kind = 'approaches_differ', {{ tolerance('submitted_approaches_agree') }},
            {{ constant('finding_gap_share') }}
        )
        -- A slip in Table 1.A(b) that makes most of its own fuels' gap is raised as that slip.
        and not (approach = 'reference' and exists (
            select 1 from {{ ref('int_findings_of_sums') }} as slips
            left join {{ ref('stg_fuels') }} as fuels using (fuel)
            where
                (slips.submission, slips.region, slips.year) = (found.submission, found.region, found.year)
                and slips.table_name = '1.A(b)'
                and (found.part = 'all fuels' or coalesce(fuels.fuel_group, slips.fuel, 'all') in (found.part, 'all'))
                and abs(slips.co2_mt) > abs(found.co2_mt) / 2
        ))
    qualify part != 'all fuels' or bool_and(part = 'all fuels') over (partition by {{ place }}, kind)
),

of_co2 as (
    select
        {{ place }},
        kind,
        case when kind = 'approaches_differ' then '1.A(c)' when approach = 'sectoral' then '1.A(a)' else '1.A(b)' end
            as table_name,
        replace(part, 'all fuels', 'all') as fuel,
        co2_mt,
        count(*) over same_group - 1 as others,
        concat(
            'by the ', approach, ' approach, CO2 is ', words, if(is_complete, '', ', though a figure is missing'),
            '. Mainly: ' || causes,
            if(others = 0, '', format('. It differs in {} more comparison{}', others, if(others > 1, 's', '')))
        ) as statement
    from gaps
    window same_group as (partition by {{ place }}, kind, part)
    qualify row_number() over (same_group order by approach desc, abs(co2_mt) desc, reference asc) = 1
),

-- The approaches may agree in CO2 and still differ in energy, if their factors differ the other way.
of_energy as (
    select
        inventory as submission,
        region,
        year,
        'approaches_differ' as kind,
        '1.A(c)' as table_name,
        fuel_group as fuel,
        fsum(value) filter (where measured = 'reference PJ') as reference_pj,
        fsum(value) filter (where measured = 'sectoral PJ') as sectoral_pj,
        reference_pj / nullif(sectoral_pj, 0) - 1 as gap_share,
        gap_share * fsum(value) filter (where measured = 'CO2') / {{ constant('kt_per_mt') }} as co2_mt,
        format(
            'the reference approach has {:.1f}% {} energy than the sectoral, {} PJ against {}', 100 * abs(gap_share),
            if(gap_share > 0, 'more', 'less'), {{ readable('reference_pj') }}, {{ readable('sectoral_pj') }}
        ) as statement
    from {{ ref('stg_submitted_cells') }}
    where table_name = '1.A(c)' and fuel_group is not null
    group by inventory, region, year, fuel_group
    having abs(gap_share) > {{ tolerance('submitted_approaches_agree') }}
)

select
    {{ place }},
    kind,
    table_name,
    '1.A' as category,
    fuel,
    if(of_co2.statement is null, 'reference PJ', 'CO2') as measured,
    coalesce(of_co2.co2_mt, of_energy.co2_mt) as co2_mt,
    {{ constant('finding_least_share') }} as least_share,
    concat_ws('. Also, ', of_co2.statement, of_energy.statement) as statement
from of_co2
full join of_energy using ({{ place }}, kind, table_name, fuel)
