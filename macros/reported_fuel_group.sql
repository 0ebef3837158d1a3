{# A fuel's row in the common reporting tables, which show peat apart from other fossil fuels. #}
{% macro reported_fuel_group(fuel, fuel_group) -%}
    if({{ fuel_group }} = 'other_fossil' and contains('_' || {{ fuel }} || '_', '_peat_'), 'peat', {{ fuel_group }})
{%- endmacro %}
