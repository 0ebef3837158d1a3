{# `carbonbook build` records what each table was made from, which any other run of dbt outdates. #}
{% macro forget_last_build() -%}
    {%- if project_name == 'carbonbook' and not env_var('CARBONBOOK_IS_DRAFT', '') -%}
        drop table if exists builds.state;
        drop table if exists builds.previous_emissions
    {%- endif -%}
{%- endmacro %}
