-- A name that a user stored first stays theirs. These are the stored names that are bundled too, by every kind of
-- link that may hold them. `bundled_and_added` renames the bundled one.
{% set seeds = {
    'comparators': ref('bundled_comparators'),
    'datasets': ref('bundled_datasets'),
    'factor_sets': ref('factor_sets'),
    'flow_names': ref('flow_names'),
    'fuel_names': ref('fuel_names'),
    'fuels': ref('bundled_fuels'),
    'inventories': ref('bundled_inventories'),
    'sectors': ref('bundled_sectors'),
    'sources': ref('bundled_sources'),
    'units': ref('units'),
} %}

with names as (
    -- A joined series is a dataset without a row of its own.
    select
        'dataset' as namespace,
        ['dataset'] as kinds,
        dataset as name,
        false as is_stored
    from {{ ref('series_segments') }}
    {%- for table, seed in seeds.items() %}
    {%- set meta = graph.nodes['model.carbonbook.stg_' ~ table].config.meta if execute else {'key': ['name']} %}
    {%- for rows in [seed, added_rows(table, meta)] if rows %}
    union all
    select
        '{{ meta.namespace }}' as namespace,
        {{ meta.get('defines', {}) | list }} as kinds,
        cast("{{ meta.key[0] }}" as varchar) as name,
        {{ 'false' if loop.first else 'true' }} as is_stored
    from {{ rows }}
    {%- endfor %}
    {%- endfor %}
),

namespaces as (
    select distinct
        namespace,
        unnest(kinds) as kind
    from names
)

select
    namespaces.kind,
    names.name
from names
inner join namespaces using (namespace)
group by all
having bool_or(names.is_stored) and not bool_and(names.is_stored)
