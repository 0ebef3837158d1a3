-- Step 7 of 10. The fuel that each inventory burns: the sum of the ledger. It is null where a figure that it needs is
-- missing, and `gaps` says which.
{% set row = 'inventory, region, year, fuel, sector, technology' %}

-- Where the factors tell imported fuel from domestic, both get a row, and a gap in either leaves both open.
with entries as (
    select
        *,
        unnest(if(origin = 'all', ['all'], ['domestic', 'imported'])) as row_origin
    from {{ ref('int_ledger') }}
    where fuel is not null
),

sums as (
    select
        {{ row }},
        row_origin as origin,
        unit,
        min(dataset) as dataset,
        coalesce(fsum(if(entries.origin = row_origin, sign * quantity, 0)), 0) as own_sum,
        coalesce(fsum(if(entries.origin = row_origin, 0, sign * quantity)), 0) as other_origins_sum,
        max(abs(sign * quantity)) as largest_term,
        -- The estimated part of a flow is uncertain whichever its sign. A part that comes off takes its own with it.
        fsum(if(figure_id = under_id, abs(sign), -abs(sign)) * estimated_quantity) as estimated_sum,
        bool_or(is_void) as is_void,
        bool_or(is_join) as is_join,
        nullif(array_to_string(list_sort(list_distinct(list(gaps))), ', '), '') as gaps
    from entries
    group by {{ row }}, row_origin, unit
)

select
    {{ row }},
    origin,
    unit,
    dataset,
    case
        when is_void then null
        -- Terms that cancel leave the rounding of floats, such as 1e-17.
        when abs(own_sum) < {{ constant('float_noise_share') }} * largest_term then 0
        else own_sum
    end as activity,
    greatest(estimated_sum, 0)
    * if(
        origin = 'all', 1, if(is_void, null, abs(own_sum)) / nullif(abs(own_sum) + abs(other_origins_sum), 0)
    ) as estimated_activity,
    is_join,
    gaps
from sums

union all by name

select * from {{ ref('int_missing_fuels') }}
