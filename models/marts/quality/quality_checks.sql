-- The result of every check on every subject. A partial build lacks some gates, whose checks then show as not run.
{% set gates = [
    ref('quality_gate'),
    ref('quality_review'),
    ref('own_suites'),
    ref('uncertainty_gate'),
    ref('nowcast_gate'),
    ref('nowcast_review'),
    ref('pollutants_gate'),
] %}

with results as (
    {%- for gate in gates if not execute or gate in gates[:3] or load_relation(gate) %}
    select
        *,
        '{{ gate.identifier }}' as gate
    from {{ gate }}
    {{ 'union all by name' if not loop.last }}
    {%- endfor %}
),

all_checks as (
    select
        results.* exclude (check_name, suite, description),
        checks.dbt_group,
        checks.observes,
        checks.title,
        check_name,
        coalesce(results.suite, checks.suite) as suite,
        coalesce(results.description, checks.description) as description,
        if(results.observed < results.lower_bound, results.lower_bound, results.upper_bound) as passed_limit,
        checks.dbt_group in (
            select split_part(replace(built.gate, 'quality', 'inventory'), '_', 1) from results as built
        ) as is_built
    from results
    full join {{ ref('checks') }} as checks using (check_name)
)

select
    check_name,
    coalesce(subject, if(is_built, 'nothing to check', 'the group ' || dbt_group || ' is not built')) as subject,
    suite,
    coalesce(status, 'not_run') as status,
    observed,
    expected,
    lower_bound,
    upper_bound,
    case
        when reason is not null or coalesce(status, 'not_run') in ('pass', 'not_run') then reason
        when observed is null then 'It has no value.'
        else
            upper(observes[1]) || observes[2:] || ' is ' || {{ in_words('observed', 'unit') }}
            || if(observed < lower_bound, ', below the lower limit of ', ', above the upper limit of ')
            || {{ in_words('passed_limit', 'unit') }} || '.'
    end as reason,
    description,
    coalesce(gate = 'own_suites' or is_own, false) as is_own,
    coalesce(title, {{ name_in_words('check_name') }}) as title
from all_checks
order by list_position(['fail', 'warn', 'known'], status) asc, is_own desc, suite asc, check_name asc, subject asc
