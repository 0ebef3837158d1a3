-- All that a reviewer might raise, each as a question that says where. One counts if it reaches its `least_share` of
-- the submission's total.
{{ config(materialized='view') }}

{% set place = 'submission, region, year' %}

with cells as (
    select
        *,
        inventory as submission
    from {{ ref('stg_submitted_cells') }}
),

slips as (
    select
        *,
        if(kind in ('bunkers_differ', 'excluded_carbon'), {{ constant('finding_least_share') }}, 0) as least_share
    from {{ ref('int_findings_of_sums') }}
),

unallocated as (
    select
        {{ place }},
        'unallocated' as kind,
        table_name,
        category,
        fuel,
        co2_mt,
        {{ constant('finding_least_share') }} as least_share,
        format('{} of CO2 is in none of the categories below it', {{ tonnes('co2_mt') }}) as statement
    from {{ ref('int_submitted_rows') }} as entries
    where
        technology = 'unallocated' and not exists (
            select 1 from slips
            where
                (slips.submission, slips.region, slips.year) = (entries.submission, entries.region, entries.year)
                and abs(abs(slips.co2_mt / entries.co2_mt) - 1) < 1e-3
        )
),

unreadable as (
    select
        cells.* exclude (inventory),  -- noqa: RF02
        'unreadable' as kind,
        0 as co2_mt,
        format('the cell holds "{}", which is no figure and no notation key', notation) as statement
    from cells
    where
        not list_has_all(
            (select list(keys.notation) from {{ ref('notation_keys') }} as keys), string_split(notation, ',')
        )
),

-- A jump and a gap between the approaches are findings of their own, by category and fuel.
doubts as (
    select distinct
        approaches.submission,
        region,
        year,
        'doubt' as kind,
        if(approaches.approach = 'sectoral', '1.A(a)', '1.A(b)') as table_name,
        '1.A' as category,
        'all' as fuel,
        totals.co2_mt,
        lower(doubts.doubt[1]) || rtrim(doubts.doubt[2:], '.') as statement
    from {{ ref('int_doubts') }} as doubts
    inner join {{ ref('int_totals') }} as totals using (inventory, region, year)
    inner join {{ ref('int_submission_names') }} as approaches on inventory = approaches.recomputed_as
    where
        doubts.doubt is not null
        and doubts.check_name not in ('total_has_no_jump', 'approaches_are_close', 'total_fits_its_workbook')
),

findings as (
    select
        *,
        row_number() over () as number
    from (
        {%- for each in ('slips', 'unallocated', 'unreadable', 'doubts') %}
        select * from {{ each }}
        union all by name
        {%- endfor %}
        -- A slip makes its row's factor unusual too.
        select outliers.* from {{ ref('int_findings_of_outliers') }} as outliers
        anti join slips using ({{ place }}, table_name, category, fuel)
        union all by name
        select * from {{ ref('int_findings_of_groups') }}
        union all by name
        select * from {{ ref('int_findings_of_recalculations') }}
    )
),

-- A finding about a group of fuels points at the group's total, or else at its largest fuel.
located as (
    select
        findings.number,
        arg_max(
            struct_pack(cells.sheet, cells.cell),
            (cells.fuel = findings.fuel, cells.fuel_group is null, cells.fuel = 'all', abs(cells.value))
        ) as spot
    from findings
    inner join cells using ({{ place }}, table_name, category)
    where
        findings.cell is null and findings.fuel in (cells.fuel, cells.fuel_group)
        and cells.measured = coalesce(findings.measured, 'CO2')
    group by findings.number
),

headings as (
    select
        {{ place }},
        category,
        regexp_replace(min(category_name), '^(1 ?\. ?[A-D]\S*|\w{1,4}\.) +', '') as title
    from cells
    group by all
)

select
    {{ place }},
    kind,
    findings.table_name,
    regexp_replace(category, '\.row\d+$', '') as category_code,
    findings.fuel,
    coalesce(findings.gas, if(findings.measured in ('CH4', 'N2O'), findings.measured, 'CO2')) as gas,
    coalesce(findings.sheet, located.spot.sheet) as sheet_name,
    coalesce(findings.cell, located.spot.cell) as cell_name,
    findings.co2_mt,
    coalesce(findings.least_share, 0) as least_share,
    concat(
        category_code, ' (' || coalesce(listed.category_name, headings.title) || '), ',
        coalesce(
            lower(findings.label),
            replace(regexp_replace(
                if(findings.fuel = 'all', 'all fuels', replace(findings.fuel, 'biomass_all_kinds', 'biomass_biomass')),
                '^specified_(oil|coal|gas|other_fossil|biomass)_', ''
            ), '_', ' ')
        ),
        ', ', coalesce('sheet ' || sheet_name || ', cell ' || cell_name, 'Table ' || findings.table_name),
        ': ', findings.statement, '. ', kinds.question
    ) as finding
from findings
inner join {{ ref('finding_kinds') }} as kinds using (kind)
left join located using (number)
left join headings using ({{ place }}, category)
left join {{ ref('crt_categories') }} as listed using (category)
