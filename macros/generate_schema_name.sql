{# Schemas carry their own names: `marts`, not dbt's default `main_marts`. In another project they get a prefix. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- set prefix = '' if project_name == 'carbonbook' else var('carbonbook_schema_prefix', 'carbonbook_') -%}
    {{ prefix ~ custom_schema_name if custom_schema_name else target.schema }}
{%- endmacro %}
