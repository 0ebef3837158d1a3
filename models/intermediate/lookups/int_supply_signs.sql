-- The sign of each flow in apparent consumption: Liu et al. 2015, equation 6, with bunkers as in the IPCC's reference
-- approach. The signs are in the seed `flows`. The two exceptions here depend on the fuel and on the dataset.
select
    flows.flow,
    fuels.is_primary,
    datasets.has_bunkers_in_trade,
    case
        -- Coke and gasoline were made from coal and crude oil that are already counted.
        when flows.flow = 'production' and not fuels.is_primary then 0
        -- China's yearbook counts refuelling as trade. Its exports then include the bunkers, and its imports include
        -- what Chinese ships bought abroad, which has to come off.
        when flows.flow = 'bunkers' and datasets.has_bunkers_in_trade then 0
        when flows.flow = 'bunkers_abroad' then -flows.supply_sign
        else flows.supply_sign
    end as sign
from {{ ref('flows') }} as flows
cross join (values (true), (false)) as fuels (is_primary)
cross join (values (true), (false)) as datasets (has_bunkers_in_trade)
where flows.is_supply or (flows.flow = 'bunkers_abroad' and datasets.has_bunkers_in_trade)
