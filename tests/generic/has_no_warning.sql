{# Lets a bare `dbt build` say how many warnings there are. marts.quality_checks has them in words. #}
{% test has_no_warning(model) %}
{{ config(severity='warn') }}

select * from {{ model }}
where status = 'warn'
{% endtest %}
