-- The sum of the provinces against each dataset of their country. The gap is a finding, not a fault.
{{ after_quality_gate() }}

with flows as (
    select * from {{ ref('int_comparable_flows') }}
    where flow not in ('transfers_in', 'transfers_out')
),

sums as (
    select
        dataset,
        parent_region as region,
        year,
        fuel,
        flow,
        unit,
        cast(count(quantity) as integer) as provinces,
        fsum(quantity) as provincial_quantity,
        bool_and(is_complete) as is_complete
    from flows
    where parent_region is not null
    group by all
    having provinces > 0
),

nations as (
    select * from flows
    where quantity is not null
)

select
    sums.dataset,
    nations.dataset as national_dataset,
    region,
    year,
    fuel,
    flow,
    unit,
    sums.provinces,
    sums.provincial_quantity,
    nations.quantity as national_quantity,
    sums.provincial_quantity - nations.quantity as gap,
    {{ growth_pct('sums.provincial_quantity', 'nations.quantity') }} as gap_pct,
    sums.is_complete and coalesce(nations.is_complete, true) as is_complete,
    coalesce(nations.dataset, 'none') as compared_with
from sums
left join nations using (region, year, fuel, flow, unit)
