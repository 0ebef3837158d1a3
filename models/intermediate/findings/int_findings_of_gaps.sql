-- Each submission against its own other approach, and against independent estimates.
{% set pair = 'inventory, reference, region, year' %}

with submitted as (
    select
        submission,
        approach,
        unnest([recomputed_as, printed_as]) as name
    from {{ ref('int_submission_names') }}
),

estimates as (
    select
        inventory as name,
        approach,
        false as is_comparator
    from {{ ref('stg_inventories') }}
    union all
    select
        reference as name,
        approach,
        true as is_comparator
    from {{ ref('stg_comparators') }}
),

-- Like meets like: an estimate stands against the submission's table of the same approach, if there is one.
parts as (
    select
        parts.*,
        own.submission,
        ours.approach,
        case
            -- The bundled official totals are the party's own, and so no independent estimate.
            when other.submission is null and parts.reference != {{ sql_text(var('official_totals')) }}
                then 'independent_gap'
            when
                parts.inventory = own.submission and theirs.is_comparator and other.approach = 'sectoral'
                and other.submission = own.submission
                then 'approaches_differ'
        end as kind
    from {{ ref('int_comparison_parts') }} as parts
    inner join submitted as own on parts.inventory = own.name
    inner join estimates as ours on parts.inventory = ours.name
    inner join estimates as theirs on parts.reference = theirs.name
    left join submitted as other on parts.reference = other.name
    where
        kind = 'approaches_differ'
        or (
            kind is not null
            and coalesce(parts.inventory_lacks, parts.reference_lacks, parts.only_in_reference) is null
        )
    qualify dense_rank() over (
        partition by own.submission, parts.reference, parts.region, parts.year
        order by ours.approach is distinct from theirs.approach, ours.approach
    ) = 1
),

drivers as (
    select
        {{ pair }},
        unnest([drivers.fuel_group, 'all fuels']) as part,
        case drivers.driver
            when 'activity' then 'fuel burned'
            when 'carbon_content' then 'carbon factors'
            when 'scope' then replace(drivers.detail, '_', ' ')
            else replace(drivers.driver, '_', ' ')
        end as cause,
        drivers.co2_mt
    from {{ ref('gap_attribution') }} as drivers
    semi join parts on
        drivers.inventory = parts.inventory and drivers.reference = parts.reference
        and drivers.region = parts.region and drivers.year = parts.year
),

causes as (
    select
        {{ pair }},
        part,
        cause,
        fsum(drivers.co2_mt) as cause_co2_mt,
        concat(cause, ' ', if(cause_co2_mt < 0, '-', '+'), {{ tonnes('cause_co2_mt') }}) as words
    from drivers
    where cause != 'unexplained'
    group by {{ pair }}, part, cause
    -- The few that matter.
    qualify abs(cause_co2_mt) > max(abs(cause_co2_mt)) over (partition by {{ pair }}, part) / 10
),

gaps as (
    select
        {{ pair }},
        submission,
        approach,
        kind,
        coalesce(parts.part, 'all fuels') as part,
        fsum(inventory_co2_mt - reference_co2_mt) as co2_mt,
        co2_mt / nullif(abs(fsum(reference_co2_mt)), 0) as gap_share,
        bool_and(is_complete) as is_complete
    from parts
    group by {{ pair }}, submission, approach, kind, rollup(parts.part)
    having grouping(parts.part) = 1 or parts.part not in ('fuels', 'total')
)

select
    gaps.*,
    concat(
        {{ tonnes('gaps.co2_mt') }}, format(' ({:.1f}%)', 100 * abs(gaps.gap_share)),
        if(gaps.co2_mt > 0, ' above ', ' below '),
        if(gaps.kind = 'approaches_differ', 'the sectoral', gaps.reference)
    ) as words,
    string_agg(causes.words, ', ' order by abs(causes.cause_co2_mt) desc, causes.cause asc) as causes
from gaps
left join causes using ({{ pair }}, part)
group by all
