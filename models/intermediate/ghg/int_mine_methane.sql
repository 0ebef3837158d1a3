-- Methane from coal mines = coal mined x (mining + post-mining factor) x its density: IPCC 2006, equation 4.1.3.
{{ config(materialized='view') }}

with mines as (
    select
        *,
        unnest(string_split(names, ' ')) as label
    from {{ ref('coal_mining_factors') }}
),

mined as (
    select
        sources.inventory,
        region,
        year,
        fuel,
        figures.dataset,
        mines.mine,
        mines.source,
        mines.mining_m3_per_t + mines.post_mining_m3_per_t as m3_per_t,
        figures.quantity / if(figures.unit = 'Mt', 1, factors.heat_pj_per_unit) as coal_mt
    from {{ ref('int_figures') }} as figures
    inner join {{ ref('int_inventory_sources') }} as sources using (dataset, region, year, fuel)
    inner join {{ ref('stg_inventories') }} using (inventory)
    inner join mines on mines.label = if(figures.technology = 'all', figures.sector, figures.technology)
    left join {{ ref('emission_factors') }} as factors using (factor_set, fuel)
    where sources.approach = 'sectoral' and sources.fuel_group = 'coal' and figures.flow = 'production'
)

select
    inventory,
    region,
    year,
    fuel,
    'coal' as fuel_group,
    dataset,
    '1.B.1.a' as ipcc_category,
    'coal_mining' as sector,
    mine as technology,
    'CH4' as gas,
    {{ sum_if_all_known('coal_mt * m3_per_t') }} * {{ constant('methane_kg_per_m3') }} as emissions_kt,
    concat('ipcc2006/coal mining/', mine, ': ', m3_per_t, ' m3/t') as factor,
    source,
    'Mines are taken to be of average depth, and abandoned mines are left out' as assumption,
    {{ constant('other_gas_factor_uncertainty_pct') }} as factor_uncertainty_pct,
    case when count(coal_mt) < count(*) then 'no figure' end as gaps
from mined
-- A rank counts once beside all coal.
where
    not exists (
        select 1 from mined as wider
        inner join {{ ref('int_fuel_lineage') }} as lineage on wider.fuel = lineage.ancestor and lineage.steps > 0
        where
            lineage.fuel = mined.fuel and wider.mine = mined.mine
            and (wider.inventory, wider.region, wider.year) = (mined.inventory, mined.region, mined.year)
    )
group by inventory, region, year, fuel, dataset, mine, m3_per_t, source
