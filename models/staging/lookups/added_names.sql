-- The datasets, inventories, factor sets and comparators that the user added.
select
    cast(null as varchar) as kind,
    cast(null as varchar) as name
where false
{%- for table, kind in {
    'comparators': 'reference', 'datasets': 'dataset', 'factor_sets': 'factor_set', 'inventories': 'inventory'
}.items() %}
{%- for rows in [added_rows(table, {})] if rows %}
union
select
    '{{ kind }}' as kind,
    {{ kind }} as name
from {{ rows }}
{%- endfor %}
{%- endfor %}
