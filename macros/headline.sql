{# The name of the headline inventory, as SQL text. #}
{% macro headline() -%}
    {{ sql_text(var('headline')) }}
{%- endmacro %}
