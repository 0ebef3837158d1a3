{#
    The gate's side of what a table states under `meta`. docs/reference/development.md describes the statement, and
    `carbonbook add` runs the same one. One row per check and table that passes, and one per fault.
#}
{% macro broken_rules(tables) -%}
    {%- set nodes = {} -%}
    {%- for node in (graph.nodes.values() if execute else []) if node.package_name == 'carbonbook' and node.resource_type in ('model', 'seed') -%}
        {%- do nodes.update({node.name: node}) -%}
    {%- endfor -%}
    {%- set stated, kinds = [], [] -%}
    {%- for table in tables if execute and nodes[table.identifier].resource_type == 'model' -%}
        {%- do stated.append(nodes[table.identifier]) -%}
        {%- do kinds.extend(stated[-1].config.meta.get('links', {}).values()) -%}
    {%- endfor -%}
    with known_names as materialized ({{ known_names(kinds) }})

    select null as check_name where false
    {%- for node in stated %}
    union all by name
    select
        check_name,
        concat_ws(': ', '{{ node.name[4:] }}', min(label), fault) as subject,
        count(fault) as observed,
        0 as expected,
        0 as upper_bound,
        only_warns as is_lenient,
        subject as reason,
        fault is not null as is_own
    from ({{ faults_of(node, nodes) }}) as faults (check_name, label, fault, only_warns)
    group by check_name, fault, only_warns
    {%- endfor %}
{%- endmacro %}


{# The faults of one table, after a row without a fault for each check that it names. #}
{% macro faults_of(node, nodes) -%}
    {%- set meta = node.config.meta -%}
    {%- set check = meta.check or 'definitions_are_sound' -%}
    {%- set key = '"' ~ meta.key | join('", "') ~ '"' -%}
    {%- set rules = meta.get('rules', []) | list -%}
    {%- for column, (lowest, highest) in meta.get('bounds', {}).items() -%}
        {%- do rules.append({
            'when': "%s not between '%s'::double and '%s'::double" | format(column, lowest, highest),
            'message': 'the %s must be from %s to %s.' | format(column, lowest, highest),
        }) -%}
    {%- endfor -%}
    {%- for column, choices in meta.get('choices', {}).items() -%}
        {%- do rules.append({'when': column ~ ' not in ' ~ choices, 'message': '"{%s}" is no %s' | format(column, column)}) -%}
    {%- endfor -%}
    with
    {%- for name in [node.name] + meta.get('reads', []) %}
    {{ name }} as not materialized (from {{ nodes[name].relation_name }}),
    {%- endfor %}
    these as not materialized ({{ meta.rows or 'from ' ~ node.name }})

    select unnest({{ [check, meta.key_check or check] + rules | map(attribute='check') | select | list }}), null, null, false
    {%- if meta.key %}
    union all (
        select '{{ meta.key_check or 'definitions_are_sound' }}', null, concat_ws(' ', {{ key }}, 'is defined more than once'), false
        from these {{ 'where layer > 0' if meta.is_layered }}
        group by {{ key }}
        having count(*) > 1
        order by all
        limit 100
    )
    {%- endif %}
    {%- for other in nodes.values() if meta.namespace and other.config.meta.namespace == meta.namespace and other.name < node.name %}
    union all select 'definitions_are_sound', null, {{ key }} || ' is also among the {{ other.name[4:] }}', false
    from these where {{ key }} in (select "{{ other.config.meta.key[0] }}" from {{ other.relation_name }})
    {%- endfor %}
    {%- for column, kind in meta.get('links', {}).items() %}
    union all select 'definitions_are_sound', null, '"' || name || '" is no {{ kind }}', {{ column in meta.get('new_links', []) }}
    from (select distinct "{{ column }}" as name from {{ node.name }}) as used
    where name is not null and name not in (select name from known_names where kind = '{{ kind }}' and name is not null)
    {%- endfor %}
    {%- if rules %}
    union all select rule[1], label, rule[2], rule[3] from (
        select {{ meta.label or ("concat_ws(' ', %s)" | format(key) if meta.key else 'null') }} as label, unnest([
            {%- for rule in rules %}
            if(breaks_{{ loop.index }}, ('{{ rule.check or check }}', {{ filled_in(rule.message) }}, {{ rule.is_new or false }}), null),
            {%- endfor %}
        ]) as rule
        from (select *{% for rule in rules %}, ({{ rule.when }}) as breaks_{{ loop.index }}{% endfor %} from these)
        where {% for rule in rules %}breaks_{{ loop.index }}{{ ' or ' if not loop.last }}{% endfor %}
    ) where rule is not null
    {%- endif %}
{%- endmacro %}


{# A message as SQL, with each `{column}` replaced by the row's cell. #}
{% macro filled_in(message) -%}
    concat(
    {%- for part in modules.re.split('[{}]', message) -%}
        {{ '"' ~ part ~ '"::varchar' if loop.index is even else "'" ~ part | replace("'", "''") ~ "'" }}{{ ', ' if not loop.last }}
    {%- endfor -%}
    )
{%- endmacro %}


{# The names of the given kinds: the fixed words of `vocabulary`, and whatever a table `defines`. #}
{% macro known_names(kinds) -%}
    select kind, name from {{ ref('vocabulary') }}
    {%- for node in (graph.nodes.values() if execute else []) if node.package_name == 'carbonbook' and node.config.meta.defines %}
    {%- for kind, name in node.config.meta.defines.items() if kind in kinds %}
    union (with {{ node.name }} as (from {{ node.relation_name }}) select '{{ kind }}', {{ name }} from {{ node.name }})
    {%- endfor %}
    {%- endfor %}
{%- endmacro %}
