{# A figure's list of printed cells, with the quantity of each multiplied by `scale`. #}
{% macro scaled_cells(cells, scale) -%}
    [{'cell_id': cell.cell_id, 'quantity': cell.quantity * {{ scale }}} for cell in {{ cells }}]
{%- endmacro %}
