-- A verdict on each submission's year, then what a reviewer would raise, largest first.
{% set place = 'submission, region, year' %}

with reviews as (
    select
        review.*,
        review.inventory as submission,
        coalesce(review.submitted_co2_mt, review.recomputed_co2_mt) as total_co2_mt
    from {{ ref('submission_review') }} as review
    where review.fuel = 'total'
),

findings as (
    select candidates.*
    from {{ ref('int_findings') }} as candidates
    inner join reviews using ({{ place }})
    where abs(candidates.co2_mt) >= candidates.least_share * coalesce(abs(reviews.total_co2_mt), 0)
),

counts as (
    select
        {{ place }},
        concat(count(*), ' ', if(count(*) = 1, kinds.one, kinds.several)) as words,
        max(abs(findings.co2_mt)) as size_mt
    from findings
    inner join {{ ref('finding_kinds') }} as kinds using (kind)
    group by {{ place }}, kinds.one, kinds.several
),

questions as (
    select
        {{ place }},
        string_agg(words, ', ' order by size_mt desc, words asc) as words
    from counts
    group by all
),

sums as (
    select
        {{ place }},
        count(*) as sums,
        string_agg(distinct table_name, ', ' order by table_name) as tables
    from (
        select * from {{ ref('int_submitted_sums') }}
        union all by name
        select * from {{ ref('int_recomputed_sums') }}
    )
    group by all
),

independent as (
    select
        {{ place }},
        arg_max(format('the {} approach is {}', approach, words), (abs(co2_mt), reference)) as words,
        count(*) as estimates
    from {{ ref('int_findings_of_gaps') }}
    where kind = 'independent_gap' and part = 'all fuels'
    group by all
),

verdicts as (
    select
        {{ place }},
        'verdict' as kind,
        reviews.total_co2_mt as co2_mt,
        concat(
            'Checked: ',
            concat_ws(
                '; ',
                format('{:,} sums in Table{} {}', sums.sums, if(contains(sums.tables, ','), 's', ''), sums.tables),
                'the factors of CO2 against IPCC''s ranges',
                format('the two approaches, which are {:.1f}% apart', abs(reviews.approach_gap_pct)),
                format(
                    '{} independent estimate{}: {}', independent.estimates,
                    if(independent.estimates > 1, 's, and at the furthest', ''), independent.words
                )
            ), '. ',
            'Not checked: ' || nullif(concat_ws(
                '; ',
                case when reviews.approach_gap_pct is null then 'the approaches, since it prints only one' end,
                case when independent.estimates is null then 'independent estimates, since none covers this year' end
            ), '') || '. ',
            coalesce('To explain: ' || questions.words, 'Nothing needs explaining'), '.'
        ) as finding
    from reviews
    left join questions using ({{ place }})
    left join sums using ({{ place }})
    left join independent using ({{ place }})
),

everything as (
    select * from verdicts
    union all by name
    select * from findings
)

select
    submission as inventory,
    region,
    year,
    cast(row_number() over (partition by {{ place }} order by kind != 'verdict', -abs(co2_mt), finding) - 1 as integer)
        as finding_number,
    kind,
    co2_mt,
    finding,
    category_code as category,
    fuel,
    gas,
    sheet_name as sheet,
    cell_name as cell
from everything
