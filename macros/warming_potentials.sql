{# The warming potential of each gas, in the report that the variable `gwp` names. #}
{% macro warming_potentials() -%}
    select
        gas,
        coalesce(
            max(gwp100) filter (where report = upper({{ sql_text(var('gwp')) }})),
            case
                when gas = 'CO2'
                    then error('The variable gwp must be one of ' || string_agg(report, ', ' order by report) || '.')
            end
        ) as gwp
    from {{ ref('warming_potentials') }}
    group by gas
{%- endmacro %}
