{# The columns that name one line of a joined series, such as Mali's diesel in road transport. #}
{% macro series_line() -%}
    dataset, region, fuel, flow, sector, technology
{%- endmacro %}


{# True if a segment or a gap rule applies to a line. An empty fuel, flow or sector means all. #}
{% macro applies_to_line(row, line) -%}
    {{ row }}.dataset = {{ line }}.dataset and {{ row }}.region = {{ line }}.region
    {%- for column in ['fuel', 'flow', 'sector'] %}
    and coalesce({{ row }}.{{ column }}, {{ line }}.{{ column }}) = {{ line }}.{{ column }}
    {%- endfor %}
{%- endmacro %}


{#
    Of the segments or gap rules that apply to one line and year, the lowest precedence wins: first the row that names
    the most, then one with a last year, then the open-ended row that starts latest.
#}
{% macro series_precedence(row) -%}
    [
        ({{ row }}.fuel is null)::int + ({{ row }}.flow is null)::int + ({{ row }}.sector is null)::int,
        ({{ row }}.last_year is null)::int,
        if({{ row }}.last_year is null, -{{ row }}.first_year, 0)
    ]
{%- endmacro %}
