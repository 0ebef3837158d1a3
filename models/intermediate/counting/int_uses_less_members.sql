-- Use, 4 of 5. A member counts, and comes off the nearest figure of its aggregate fuel: lignite in chemicals comes off
-- coal in industry. `quantity` is what is left of each figure, so that the rows add up unless they stay within another.
{% set balance = 'dataset, region, year' %}

with uses as not materialized (
    select * from {{ ref('int_uses_less_unburned') }}
),

wholes as not materialized (
    select * from uses
    where is_figure and quantity is not null
),

members as not materialized (
    select
        uses.*,
        nested.ancestor,
        nested.steps,
        nested.prefers_aggregates,
        if(uses.unit = 'Mt', nested.whole_mt_per_mt, 1) as ratio
    from uses
    inner join {{ ref('int_nested_fuels') }} as nested using (dataset, fuel)
),

-- Crude oil and the diesel made from it would count twice, so the consumption of all oil counts in their place.
with_products as (
    select
        {{ balance }},
        members.ancestor
    from members
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    group by all
    having
        bool_or(not fuels.is_primary)
        and bool_or(fuels.is_primary and members.flow = 'consumption' and members.quantity > 0)
),

nearest as materialized (
    select
        members.figure_id,
        arg_min(
            struct_pack(wholes.figure_id, wholes.fuel, members.ratio),
            (members.steps, holders.distance, wholes.technology = 'all', wholes.figure_id)
        ) as whole,
        any_value(members.quantity) as quantity,
        bool_or(
            members.prefers_aggregates or members.quantity is null or members.unit != wholes.unit
            or (wholes.flow = 'consumption' and with_products.ancestor is not null)
        ) as stays_within
    from members
    inner join {{ ref('int_use_holders') }} as holders using (flow, sector)
    left join with_products using ({{ balance }}, ancestor)
    inner join wholes using ({{ balance }})
    where
        wholes.fuel = members.ancestor and wholes.flow = holders.holder_flow and wholes.sector = holders.holder_sector
        and wholes.technology in ('all', members.technology) and not holders.needs_convention
        and coalesce(members.quantity, 0) >= 0
    group by members.figure_id
),

-- Lignite in all sectors, beside coal in industry, may be partly the same fuel. Neither includes the other.
unclear as (
    select
        members.figure_id,
        min(members.ancestor) as ancestor,
        bool_or(members.prefers_aggregates) as stays_within
    from members
    anti join nearest using (figure_id)
    inner join wholes using ({{ balance }})
    inner join {{ ref('int_use_holders') }} as holders on wholes.flow = holders.flow and wholes.sector = holders.sector
    where
        wholes.fuel = members.ancestor and members.flow = holders.holder_flow and members.sector = holders.holder_sector
        and not holders.needs_convention and members.quantity != 0 and members.technology = 'all'
        and wholes.flow != 'non_energy_use'
    group by members.figure_id
),

contents as (
    select
        whole.figure_id,
        fsum(quantity * whole.ratio) as quantity
    from nearest
    where not stays_within
    group by all
)

select
    uses.* exclude (left_over, printed_quantity) replace (  -- noqa: RF02
        uses.quantity - coalesce(contents.quantity, 0) as quantity
    ),
    coalesce(
        abs(uses.quantity - contents.quantity) <= {{ tolerance('members_fit_aggregate') }} * abs(uses.printed_quantity),
        uses.do_parts_add_up
    ) as is_used_up,
    nearest.whole.figure_id as aggregate_id,
    coalesce(nearest.whole.fuel, unclear.ancestor) as aggregate_fuel,
    nearest.whole.ratio,
    coalesce(nearest.stays_within, unclear.stays_within, false) as stays_within,
    unclear.figure_id is not null as may_overlap
from uses
left join contents using (figure_id)
left join nearest using (figure_id)
left join unclear using (figure_id)
