{#
    The rows of the given seeds, and of every `inputs/<name>/<table>.parquet`.

    The calling model `stg_<table>` declares its columns in YAML. That declaration is the input contract: a column
    that a seed or a file leaves out is null.

    What a user stored first stays theirs, and the bundled row gives way. If its key is a name, it becomes
    `bundled_<name>` wherever a bundled row uses it. Any other is left out, or lies in a lower `layer`.
#}
{% macro bundled_and_added(seeds) -%}
    {%- set taken_names = ref('taken_names') -%}
    {%- set meta = model.config.meta if execute else {} -%}
    {%- set has_taken = execute and load_relation(taken_names) and run_query('from ' ~ taken_names).rows -%}
    {%- set added = added_rows(model.name[4:], meta) -%}
    with added as (
        {{ as_declared([added] if added else []) }}
    ),

    bundled as (
        select
            {%- for column in (model.columns if execute else []) %}
            {{ renamed(column, meta, taken_names) if has_taken else '"' ~ column ~ '"' }} as "{{ column }}"
            {{- ',' if not loop.last }}
            {%- endfor %}
        from ({{ as_declared(seeds) }})
    )

    select *{{ ', 0 as layer' if meta.is_layered }} from bundled
    {%- if added and meta.key and not (meta.is_owned or meta.is_layered) %}
    anti join added on {% for column in meta.key -%}
        bundled."{{ column }}" is not distinct from added."{{ column }}"{{ ' and ' if not loop.last }}
    {%- endfor %}
    {%- endif %}
    union all
    select{{ ' distinct' if meta.is_shared }} *{{ ', 1 as layer' if meta.is_layered }} from added
{%- endmacro %}


{# The stored rows of a table as a subquery, or nothing if no entry holds it. #}
{% macro added_rows(table, meta) -%}
    {%- do source('inputs', table) -%}
    {%- set files = env_var('CARBONBOOK_INPUTS', 'inputs') | replace("'", "''") ~ '/[!.]*/' ~ table ~ '.parquet' -%}
    {%- if execute and run_query("select count(*) from glob('" ~ files ~ "')")[0][0] -%}
        (
            from read_parquet('{{ files }}', union_by_name = true, hive_partitioning = false)
            {%- if meta.always_bundled %}
            where "{{ meta.key[0] }}" not in {{ meta.always_bundled }}
            {%- endif %}
        )
    {%- endif -%}
{%- endmacro %}


{# The relations stacked, with the columns and types that the calling model declares. #}
{% macro as_declared(relations) -%}
    {%- set columns = model.columns.values() if execute else [] -%}
    select
        {%- for column in columns %}
        cast("{{ column.name }}" as {{ column.data_type }}) as "{{ column.name }}"{{ ',' if not loop.last }}
        {%- endfor %}
    from (
        select {% for column in columns %}null as "{{ column.name }}"{{ ', ' if not loop.last }}{% endfor %}
        where false
        {%- for relation in relations %}
        union all by name
        select *
        {%- if 'row_number' in model.columns and relation.identifier is defined -%}
        , '{{ relation.identifier }}.csv' as file, rowid + 2 as row_number  {#- a seed, under its header #}
        {%- endif %}
        from {{ relation }}
        {%- endfor %}
    )
{%- endmacro %}


{# A bundled column with `bundled_` before each taken name. `Contract.kind_of` tells a column's kind the same way. #}
{% macro renamed(column, meta, taken_names) -%}
    {%- set kind = meta.namespace if meta.namespace and column == meta.key[0]
        else meta.get('links', {}).get(column, column | replace('_', ' ')) -%}
    {%- if column in meta.get('mentions', []) -%}
        (
            select array_to_string([
                if(list_contains(taken.names, word), 'bundled_' || word, word)
                for word in regexp_extract_all("{{ column }}", '[ /:]|[^ /:]+')
            ], '')
            from (select list(name) as names from {{ taken_names }}) as taken
        )
    {%- elif model.columns[column].data_type == 'varchar' -%}
        if(
            "{{ column }}" in (select taken.name from {{ taken_names }} as taken where taken.kind = '{{ kind }}'),
            'bundled_' || "{{ column }}", "{{ column }}"
        )
    {%- else -%}
        "{{ column }}"
    {%- endif -%}
{%- endmacro %}
