-- Flows of supply that a dataset leaves out, where that does not mean zero. A customs table has no production, say.
with unknown_flows as (
    select
        datasets.dataset,
        flows.flow
    from {{ ref('stg_datasets') }} as datasets
    cross join {{ ref('flows') }} as flows
    where datasets.absent_flow = 'unknown' and flows.if_unknown is not null

    union all by name

    select
        dataset,
        flow,
        fuel,
        first_year,
        last_year
    from {{ ref('stg_dataset_gaps') }}
),

balances as (
    select
        statistics.dataset,
        statistics.region,
        statistics.year,
        statistics.fuel,
        fuels.is_primary,
        min(statistics.unit) as unit,
        list(statistics.flow) as given_flows
    from {{ ref('int_yearly') }} as statistics
    inner join {{ ref('flows') }} as flows using (flow)
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    semi join unknown_flows on statistics.dataset = unknown_flows.dataset
    where flows.is_supply and fuels.fuel_group != 'cement'
    group by all
)

select distinct
    balances.dataset,
    balances.region,
    balances.year,
    balances.fuel,
    unknown_flows.flow,
    'all' as sector,
    'all' as technology,
    balances.unit,
    'not_covered' as gap
from balances
inner join unknown_flows
    on
        balances.dataset = unknown_flows.dataset
        and balances.fuel = coalesce(unknown_flows.fuel, balances.fuel)
        and balances.year >= coalesce(unknown_flows.first_year, balances.year)
        and balances.year <= coalesce(unknown_flows.last_year, balances.year)
inner join {{ ref('flows') }} as flows on unknown_flows.flow = flows.flow
where
    not list_has_any(balances.given_flows, [flows.flow, flows.net_flow])
    and (balances.is_primary or unknown_flows.flow != 'production')
