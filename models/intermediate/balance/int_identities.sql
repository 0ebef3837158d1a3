-- Do the publisher's own totals follow from its rows? Each identity is a list of terms that sum to a total.
{% set place = 'dataset, region, year, fuel' %}

with totalled as (
    select {{ place }} from {{ ref('int_figures') }}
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
    semi join totalled using ({{ place }})
    where not figures.is_detail
    window same_fuel as (partition by {{ place }})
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
        {{ place }},
        min(unit) as unit,
        fsum(sign * quantity) as summed,
        -2 * coalesce(fsum(quantity) filter (where flow = 'statistical_difference'), 0) as turning,
        fsum(quantity) filter (where sign = 0) as expected,
        max(abs(quantity)) as size,
        coalesce(fsum(rounding), 0) as rounding,
        true as must_reach
    from terms
    group by check_name, {{ place }}
    having
        bool_and(quantity is not null) and count(distinct terms.unit) = 1
        and bool_or(sign = 0) and bool_or(sign != 0)

    union all by name

    select
        * exclude (observed),
        observed as summed
    from {{ ref('int_sector_sums') }}
)

-- Only a figure that its source rounded coarsely widens the tolerance, and by no more than that rounding.
select
    identities.* exclude (size, rounding, summed, turning),  -- noqa: RF02
    greatest(
        checks.tolerance * identities.size + identities.rounding, if(identities.unit = 'PJ', negligible.value, 0)
    ) as slack,
    -- Some publishers print the difference as use less supply.
    identities.summed + if(
        abs(identities.summed + identities.turning - identities.expected) <= slack
        and abs(identities.summed - identities.expected) > slack,
        identities.turning, 0
    ) as observed
from identities
inner join {{ ref('checks') }} as checks using (check_name)
inner join {{ ref('constants') }} as negligible on negligible.constant = 'negligible_heat_pj'

union all by name

select
    'members_fit_aggregate' as check_name,
    {{ place }},
    nullif(flow, 'production') as part,
    unit,
    members_sum as observed,
    quantity as expected,
    false as must_reach,
    slack
from {{ ref('int_supply_overlaps') }}
where flow in ('production', 'imports', 'exports') and members_sum is not null and quantity is not null
