{#
    The figures that a total of the same fuel and flow includes, each with the nearest such total: road within
    transport, or one technology within all. A notation key, such as "included elsewhere", is no total.
#}
{% macro figures_within_totals(figures) -%}
    select
        parts.figure_id,
        arg_min(wholes.figure_id, 2 * lineage.steps + (wholes.technology = 'all')::int) as whole_id
    from {{ figures }} as parts
    inner join {{ ref('int_sector_lineage') }} as lineage on parts.sector = lineage.sector
    inner join {{ figures }} as wholes using (dataset, region, year, fuel, flow)
    where
        (parts.sector != 'all' or parts.technology != 'all') and wholes.is_figure
        and wholes.sector = lineage.ancestor and wholes.technology in ('all', parts.technology)
        and (lineage.steps > 0 or parts.technology != wholes.technology)
    group by parts.figure_id
{%- endmacro %}
