{#
    What it takes for DuckDB 1.x, and so for BI tools' drivers, to read a file that 2.0 wrote.

    DuckDB 1.0 cannot open a file in which 2.0 stored an index, and every primary key is one. So a
    contract's primary key becomes a check that each of its columns is not null, where exports read it,
    the test `has_unique_key`, and the last sentence of the table's comment, for people.
#}

{% macro primary_key_columns(node) %}
    {%- set key = [] -%}
    {%- for constraint in node.constraints if constraint.type == 'primary_key' -%}
        {%- do key.extend(constraint.columns) -%}
    {%- endfor -%}
    {%- for name, column in node.columns.items() if column.constraints | selectattr('type', 'eq', 'primary_key') | list -%}
        {%- do key.append(name) -%}
    {%- endfor -%}
    {{- return(key) -}}
{% endmacro %}


{% macro duckdb__get_table_columns_and_constraints() %}
    {%- set others = model.constraints | rejectattr('type', 'eq', 'primary_key') | list -%}
    {%- set columns = {} -%}
    {%- for name, column in model.columns.items() -%}
        {%- set kept = column.constraints | rejectattr('type', 'eq', 'primary_key') | list -%}
        {%- do columns.update({name: dict(column, constraints=kept)}) -%}
    {%- endfor -%}
    (
        {%- for column in adapter.render_raw_columns_constraints(columns) %}
        {{ column }}{{ ',' if not loop.last }}
        {%- endfor %}
        {%- for column in primary_key_columns(model) %},
        check ("{{ column }}" is not null)
        {%- endfor %}
        {%- for constraint in adapter.render_raw_model_constraints(others) %},
        {{ constraint }}
        {%- endfor %}
    )
{% endmacro %}


{% macro duckdb__alter_relation_comment(relation, comment) %}
    {%- set key = primary_key_columns(model) | join(', ') -%}
    comment on {{ relation.type }} {{ relation }}
    is {{ duckdb_escape_comment(comment | trim ~ (' Key: ' ~ key ~ '.' if key else '')) }};
{% endmacro %}


{# 2.0 stores `if` in a view as a call to a built-in macro, which 1.x lacks. #}
{% macro define_if_for_older_clients() -%}
    {%- if project_name == 'carbonbook' -%}
        create macro if not exists main."if"(test, a, b) as case when test then a else b end
    {%- endif -%}
{%- endmacro %}
