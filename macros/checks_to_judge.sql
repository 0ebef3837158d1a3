{#
    The rows that one gate hands to Great Expectations, with what a failure of each means: those of the check views,
    and those of the keys, links and rules that the tables state in their YAML.

    A check view gives check_name, subject and observed, and any of expected, lower_bound, upper_bound, is_lenient,
    unit (if it is not the check's own) and reason (if it has better words for an unmet row than the figures give).
    A row is the user's own if it says `is_own`, or names a dataset, inventory, factor_set or reference that they added.
#}
{% macro checks_to_judge(check_views, tables=[]) -%}
with measured as (
    select null as expected, null as lower_bound, null as upper_bound, null as is_lenient, null as unit, null as reason,
        false as is_own, '' as dataset, '' as inventory, '' as factor_set, '' as reference
    where false
    {%- for check_view in check_views %}
    union all by name
    select * from {{ check_view }}
    {%- endfor %}
    {%- if tables %}
    union all by name
    select * from ({{ broken_rules(tables) }})
    {%- endif %}
)

select
    measured.check_name,
    checks.suite,
    measured.subject,
    cast(measured.observed as double) as observed,
    cast(measured.expected as double) as expected,
    cast(measured.lower_bound as double) as lower_bound,
    cast(measured.upper_bound as double) as upper_bound,
    coalesce(measured.unit, checks.unit) as unit,
    coalesce(misprints.reason, measured.reason) as reason,
    coalesce(measured.is_own, false) or {{ is_added('inventory', 'measured.reference') }}
    {%- for kind in ('dataset', 'inventory', 'factor_set', 'reference') %}
    or {{ is_added(kind, 'measured.' ~ kind) }}
    {%- endfor %} as is_own,
    case
        when misprints.reason is not null then 'known'
        when checks.severity = 'warning' or measured.is_lenient then 'warn'
        else 'fail'
    end as status_if_unmet
from measured
left join {{ ref('checks') }} as checks on measured.check_name = checks.check_name
-- A listed misprint or finding excuses only its own size, so a new error in the same place still shows.
-- A warning may be listed without a size, where its subject says all, as for a choice that was made on purpose.
left join {{ ref('stg_known_misprints') }} as misprints
    on
        measured.check_name = misprints.check_name and measured.subject = misprints.subject
        and coalesce(
            abs(measured.observed - misprints.observed) <= {{ constant('known_finding_share') }} * abs(misprints.observed),
            measured.observed - misprints.difference between measured.lower_bound and measured.upper_bound,
            checks.severity = 'warning' and misprints.difference is null and misprints.observed is null
        )
{%- endmacro %}
