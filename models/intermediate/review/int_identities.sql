-- Do the publisher's own totals follow from its rows? Each identity is a list of terms that sum to a total.
{% set balance = 'dataset, region, year, fuel' %}

with totalled as (
    select {{ balance }} from {{ ref('int_figures') }}
    where flow = 'reported_supply'
),

balances as (
    select
        figures.*,
        if(flows.is_in_printed_supply, flows.supply_sign, null) as supply_sign,
        flows.parent_flow,
        coalesce(datasets.has_bunkers_in_trade, false) as has_bunkers_in_trade,
        list(flow) filter (where figures.quantity != 0 or flow != 'product_transfers') over same_fuel as given
    from {{ ref('int_figures') }} as figures
    inner join {{ ref('flows') }} as flows using (flow)
    inner join {{ ref('stg_datasets') }} as datasets using (dataset)
    semi join totalled using ({{ balance }})
    where not figures.is_detail and figures.provenance != 'implied'
    window same_fuel as (partition by {{ balance }})
),

-- A sign of zero marks the total.
terms as (
    select  -- noqa: AM07
        *,
        'supply_identity' as check_name,
        if(flow = 'reported_supply', 0, supply_sign) as sign
    from balances
    where sign is not null and not (has_bunkers_in_trade and flow in ('bunkers', 'bunkers_abroad'))

    union all by name

    select
        *,
        'supply_equals_use' as check_name,
        case flow when 'reported_supply' then 0 when 'transformation_output' then -1 else 1 end as sign
    from balances
    -- Use can be checked only where it is printed, and so is the difference.
    where
        list_has_any(given, ['consumption', 'final_consumption', 'final_energy_use'])
        and list_contains(given, 'statistical_difference') and not list_contains(given, 'product_transfers')
        and (
            flow in ('reported_supply', 'consumption', 'statistical_difference')
            or (
                (parent_flow is not null or flow = 'transformation_output')
                and not list_has_any(given, ['consumption', parent_flow])
            )
        )
),

identities as (
    select
        check_name,
        {{ balance }},
        min(unit) as unit,
        fsum(sign * quantity) as summed,
        -2 * coalesce(fsum(quantity) filter (where flow = 'statistical_difference'), 0) as turned_difference,
        case
            when bool_or(list_contains(given, 'production')) then fsum(abs(quantity)) filter (
                where flow = 'transformation_output' or (flow = 'transformation' and quantity < 0)
            )
        end as repeated_output,
        fsum(quantity) filter (where sign = 0) as expected,
        max(abs(quantity)) as size,
        coalesce(fsum(rounding), 0) as rounding,
        true as must_reach
    from terms
    group by check_name, {{ balance }}
    having
        bool_and(quantity is not null) and count(distinct terms.unit) = 1
        and bool_or(sign = 0) and bool_or(sign != 0)

    union all by name

    select
        * exclude (observed),
        observed as summed
    from {{ ref('int_sector_sums') }}
)

select
    identities.* exclude (size, rounding, summed, turned_difference, repeated_output),  -- noqa: RF02
    -- Only a figure that its source rounded coarsely widens the tolerance, and by no more than that rounding.
    greatest(
        checks.tolerance * identities.size + identities.rounding, if(identities.unit = 'PJ', negligible.value, 0)
    ) as slack,
    -- Some publishers print the difference as use less supply. Some print a refinery's output twice, as production
    -- and among the plants. The first reading that closes is taken.
    identities.summed + coalesce(list_filter(
        [0, turned_difference, repeated_output, turned_difference + repeated_output],  -- noqa: RF02
        lambda change: abs(identities.summed + change - identities.expected) <= slack  -- noqa: RF02
    )[1], 0) as observed
from identities
inner join {{ ref('checks') }} as checks using (check_name)
inner join {{ ref('constants') }} as negligible on negligible.constant = 'negligible_heat_pj'

union all by name

select
    'members_fit_aggregate' as check_name,
    {{ balance }},
    nullif(flow, 'production') as part,
    unit,
    members_quantity as observed,
    quantity as expected,
    false as must_reach,
    slack
from {{ ref('int_supply_less_members') }}
where flow in ('production', 'imports', 'exports') and members_quantity is not null and quantity is not null

union all by name

select
    'repeated_figures_agree' as check_name,
    {{ balance }},
    concat_ws(' ', flow, nullif(sector, 'all'), nullif(technology, 'all')) as part,
    unit,
    abs(quantity) + disagreement_pj as observed,
    abs(quantity) as expected,
    true as must_reach,
    {{ tolerance('repeated_figures_agree') }} * abs(quantity) as slack
from {{ ref('int_yearly') }}
where disagreement_pj > 0

union all by name

select
    'repeated_figures_agree' as check_name,
    {{ balance }},
    'net_imports' as part,
    unit,
    fsum(trade.quantity * flows.supply_sign) as observed,
    any_value(net.quantity) as expected,
    true as must_reach,
    {{ tolerance('repeated_figures_agree') }} * max(abs(trade.quantity)) as slack
from {{ ref('int_figures') }} as trade
inner join {{ ref('int_figures') }} as net using ({{ balance }}, unit)
inner join {{ ref('flows') }} as flows on trade.flow = flows.flow
where trade.detail_reason = 'in_net_imports' and trade.whole_id = net.figure_id
group by {{ balance }}, unit
having count(distinct trade.flow) filter (where trade.quantity is not null) > 1
