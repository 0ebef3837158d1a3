{# A mart of an analysis that a partial build may leave out. It then reads as empty, with the columns that are named. #}
{% macro if_built(relation, columns) -%}
    {%- if not execute or load_relation(relation) -%}
        {{ relation }}
    {%- else -%}
        (select {% for column in columns %}null as {{ column }}{{ ', ' if not loop.last }}{% endfor %} where false)
    {%- endif -%}
{%- endmacro %}
