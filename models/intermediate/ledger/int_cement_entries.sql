-- Clinker made: its output where that is known (Liu et al. 2015, equation 7). Otherwise cement (equation 12), less the
-- clinker that was imported and plus what was exported (IPCC 2006, volume 3, equation 2.1).
{% set balance = 'dataset, region, year, fuel' %}

with balances as (
    select
        sources.inventory,
        sources.is_join,
        balances.* exclude (is_join)  -- noqa: RF02
    from {{ ref('int_inventory_sources') }} as sources
    inner join {{ ref('int_apparent_consumption') }} as balances using ({{ balance }})
    where sources.fuel_group = 'cement'
),

outputs as (
    select * replace (bool_or(is_join) over same_year as is_join) from balances
    where has_production
    window same_year as (partition by inventory, region, year)
    qualify row_number() over (same_year order by production is null, fuel != 'clinker') = 1
),

wanted as (
    select
        inventory,
        {{ balance }},
        unit,
        'production' as flow,
        'all' as technology,
        1 as sign,
        'cement_output' as reason,
        case when production is null then gaps end as gaps,
        production is null as is_void,
        is_join
    from outputs

    union all

    select
        inventory,
        clinker.dataset,
        region,
        year,
        clinker.fuel,
        clinker.unit,
        flows.flow,
        'clinker_trade' as technology,
        -flows.supply_sign as sign,
        'clinker_trade' as reason,
        case when clinker.exports + clinker.imports is null then clinker.gaps end as gaps,
        false as is_void,
        false as is_join
    from balances as clinker
    inner join outputs using (inventory, region, year)
    inner join {{ ref('flows') }} as flows on 'net_imports' in (flows.flow, flows.net_flow)
    where
        clinker.fuel = 'clinker' and outputs.fuel = 'cement' and outputs.production is not null
        and (clinker.imports - clinker.exports + clinker.net_imports) is distinct from 0
)

select
    wanted.* exclude (dataset, unit, flow),  -- noqa: RF02
    figures.figure_id,
    'all' as sector,
    'all' as origin
from wanted
inner join {{ ref('int_figures') }} as figures using ({{ balance }}, unit, flow)
where not figures.is_detail
