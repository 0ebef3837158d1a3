-- Supply, 2 of 3. What is left of each aggregate's flow once its members have come off: of 80 Mt of coal with 70 Mt of
-- lignite, 10 Mt. Nothing is left if they add up to it within rounding, or exceed it, which raises a doubt.
with members as (
    select
        whole_id as flow_id,
        fsum(quantity * ratio) filter (where contained_in is null) as counted_quantity,
        fsum(quantity * ratio) as members_quantity,
        fsum(rounding) as members_rounding
    from {{ ref('int_supply_members') }}
    group by whole_id
),

remainders as (
    select
        supply.*,
        members.counted_quantity,
        members.members_quantity,
        checks.tolerance * abs(supply.quantity) + supply.rounding + members.members_rounding as slack,
        case
            when abs(supply.quantity - members.counted_quantity) <= slack then 0
            when members.counted_quantity > supply.quantity and not flows.is_signed then 0
            else supply.quantity - coalesce(members.counted_quantity, 0)
        end as remainder
    from {{ ref('int_supply_members') }} as supply
    inner join {{ ref('flows') }} as flows using (flow)
    inner join {{ ref('checks') }} as checks on checks.check_name = 'members_fit_aggregate'
    left join members using (flow_id)
)

select
    * exclude (rounding, counted_quantity),
    -- If nothing is left of any of its flows, the aggregate drops out, and its unknown flows are no gap.
    coalesce(contained_in, case
        when
            bool_or(counted_quantity != 0) over same_fuel
            and bool_and(coalesce(remainder, 0) = 0 or contained_in is not null) over same_fuel
            then 'its members'
    end) as counted_under,
    case when counted_under is null then nullif(quantity - remainder, 0) end as taken_off
from remainders
window same_fuel as (partition by dataset, region, year, fuel, is_implied)
