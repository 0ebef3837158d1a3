-- Each measurement, once under its sample's rank and once under every aggregate that holds the rank.
{{ config(materialized='view') }}

with samples as (
    select
        * exclude (latitude, longitude),
        {{ carbon_per_heat('carbon_pct / 100', 'net_heat_gj_per_t') }} as carbon_t_per_tj
    from {{ ref('int_coal_bases') }}
),

measurements as (
    select * from samples
    unpivot (value for property in (columns('_(pct|per_t|per_tj)$')))
)

select
    measurements.*,
    lineage.ancestor as fuel
from measurements
inner join {{ ref('int_fuel_lineage') }} as lineage on coalesce(measurements.rank, 'raw_coal') = lineage.fuel
