-- The reference approach: each flow of supply with the sign by which it enters its fuel's apparent consumption.
{% set balance = 'dataset, region, year, fuel' %}

-- Some factor sets tell imported fuel from domestic.
with split_fuels as (
    select distinct
        options.factor_set,
        options.fuel
    from {{ ref('int_factor_sources') }} as options
    inner join {{ ref('int_printed_factors') }} as factors
        on options.from_set = factors.factor_set and options.from_fuel = factors.fuel
    where factors.origin != 'all'
),

balances as (
    select
        sources.inventory,
        sources.approach,
        sources.is_join,
        balances.* exclude (is_join),  -- noqa: RF02
        datasets.has_bunkers_in_trade,
        inventories.subtracts_non_energy_use,
        balances.is_primary or inventories.has_secondary_trade or sources.approach = 'sectoral' as is_in_scope,
        split_fuels.fuel is not null and balances.stated_consumption = 0 and sources.approach = 'reference' as is_split
    from {{ ref('int_inventory_sources') }} as sources
    inner join {{ ref('stg_inventories') }} as inventories using (inventory)
    inner join {{ ref('int_apparent_consumption') }} as balances using ({{ balance }})
    inner join {{ ref('int_datasets') }} as datasets using (dataset)
    left join split_fuels using (factor_set, fuel)
    where
        balances.fuel_group != 'cement' and balances.contained_in is null and if(
            sources.approach = 'reference', balances.has_supply,
            -- In the sectoral approach, a supply without any use is a gap. Otherwise the total would just look low.
            not sources.has_family_use and balances.apparent_consumption is distinct from 0
        )
),

terms as (
    select
        balances.*,
        figures.figure_id,
        flow,
        signs.sign as supply_sign,
        case
            when balances.approach = 'sectoral' then 'no_figures_of_use'
            when not balances.is_in_scope then 'product_trade_left_out'
            when flow = 'non_energy_use' and not balances.subtracts_non_energy_use then 'non_energy_use_kept'
            when signs.sign != 0 then 'supply'
            when flow = 'production' then 'made_from_counted_fuel'
            else 'in_trade'
        end as reason
    from balances
    inner join {{ ref('int_balance') }} as figures using ({{ balance }}, unit)
    left join {{ ref('int_supply_signs') }} as signs using (flow, is_primary, has_bunkers_in_trade)
    where
        figures.figure_id is not null and not figures.is_detail and figures.contained_in is null
        and (signs.sign is not null or balances.approach = 'sectoral')
)

select
    inventory,
    figure_id,
    region,
    year,
    fuel,
    case when is_in_scope then 'all' end as sector,
    'all' as technology,
    -- Exports, stocks and non-energy use come out of domestic fuel, as in Liu et al., unless none is produced.
    case
        when is_split is not true then 'all'
        when flow in ('imports', 'net_imports', 'bunkers_abroad') or (production = 0 and transfers_in = 0)
            then 'imported'
        else 'domestic'
    end as origin,
    if(reason = 'supply', supply_sign, 0) as sign,
    reason,
    if(approach = 'sectoral', 'no figures of use', gaps) as gaps,
    approach = 'sectoral' or apparent_consumption is null as is_void,
    is_join
from terms
