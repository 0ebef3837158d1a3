{# Whether a name is of something that the user added: a dataset, inventory, factor set or comparator. #}
{% macro is_added(kind, name) -%}
    coalesce({{ name }} in (select added.name from {{ ref('added_names') }} as added where added.kind = '{{ kind }}'), false)
{%- endmacro %}
