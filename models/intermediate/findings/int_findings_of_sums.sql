-- Where a submission contradicts itself. One slip shows in several sums, and the one that points most closely at it
-- stands for the rest.
{% set place = 'submission, region, year' %}

with sums as (
    select * from {{ ref('int_submitted_sums') }}
    union all by name
    select * from {{ ref('int_recomputed_sums') }}
),

differences as (
    select
        *,
        'does_not_add_up' as kind,
        (kt - expected_kt) * gwp / {{ constant('kt_per_mt') }} as co2_mt,
        format(
            '{} is printed as {} kt, but {} {} kt, which is {} kt {}', gas, {{ readable('kt') }}, others,
            {{ readable('expected_kt') }}, {{ readable('abs(kt - expected_kt)') }}, if(kt > expected_kt, 'less', 'more')
        ) as statement
    from sums
    where
        abs(kt - expected_kt) > greatest(
            {{ constant('finding_least_slip_kt') }} / gwp, {{ constant('finding_least_slip_share') }} * abs(kt)
        )
),

slips as materialized (
    select
        *,
        row_number() over () as slip
    from (
        select * from differences
        union all by name
        select * from {{ ref('int_findings_of_supply') }}
    )
),

-- A wider sum is off by as much as one of the slips in it, or as all of them together.
explained as (
    select
        wider.slip,
        list(closer.slip) as causes,
        list_append(list(closer.co2_mt), fsum(closer.co2_mt)) as amounts,
        max(greatest(coalesce(closer.leeway, 1e-3), coalesce(wider.leeway, 0))) as leeway,
        min(wider.co2_mt) as co2_mt
    from slips as wider
    inner join slips as closer using ({{ place }}, gas)
    where closer.rank < wider.rank and list_has_any(closer.touches, wider.touches)
    group by wider.slip, closer.rank
),

echoes as (
    select * from explained
    where list_min([abs(abs(amount / co2_mt) - 1) for amount in amounts]) < leeway
),

causes as (
    select unnest(causes) as slip from echoes
),

marked as (
    select
        slips.*,
        slips.slip in (select causes.slip from causes) as has_echo
    from slips
    anti join echoes using (slip)
)

select
    {{ place }},
    kind,
    table_name,
    category,
    fuel,
    label,
    gas,
    sheet,
    -- An emission that every other sum bears out leaves its factor or its consumption in question.
    if(has_echo, cell, coalesce(suspect_cell, cell)) as cell,
    co2_mt,
    statement
from marked
