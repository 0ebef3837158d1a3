-- Supply, 1 of 3. Each flow of a fuel that is printed beside its aggregate or its members, and how the two overlap.
-- A member counts, since it has the better factor, and comes off the nearest aggregate. If it cannot come off, because
-- it is blank or in another unit, then it stays within the aggregate.
{% set balance = 'dataset, region, year' %}

with nested as (
    select * from {{ ref('int_nested_fuels') }}
),

own_heat as (
    select distinct
        factor_set as dataset,
        region,
        year,
        fuel
    from {{ ref('int_printed_factors') }}
    where parameter = 'net_calorific_value'
),

-- Marine and aviation bunkers are two figures of one flow.
summed as (
    select
        {{ balance }},
        figures.fuel,
        figures.flow,
        figures.unit,
        -- A flow that we implied overlaps only with another that we implied.
        figures.provenance = 'implied' as is_implied,
        min(figures.figure_id) as flow_id,
        list(figures.figure_id) as figure_ids,
        fsum(figures.quantity) as quantity,
        coalesce(fsum(figures.rounding), 0) as rounding,
        bool_or(figures.is_figure) as is_figure
    from {{ ref('int_figures') }} as figures
    inner join {{ ref('flows') }} as flows using (flow)
    where
        flows.is_supply and not figures.is_detail and (figures.dataset, figures.fuel) in (
            select (nested.dataset, unnest([nested.fuel, nested.ancestor])) from nested
        )
    group by all
),

supply as (
    select
        *,
        unit = 'PJ' or exists (
            select 1 from own_heat
            where
                own_heat.dataset = summed.dataset and own_heat.fuel = summed.fuel
                and own_heat.region in ('all', summed.region) and own_heat.year in (0, summed.year)
        ) as has_own_heat
    from summed
),

pairs as (
    select
        members.flow_id,
        wholes.flow_id as whole_id,
        nested.ancestor,
        nested.steps,
        if(members.unit = 'Mt', nested.whole_mt_per_mt, 1) as ratio,
        nested.shares_production or members.flow != 'production' as is_included,
        is_included and members.unit = wholes.unit as can_come_off,
        -- The publisher's own heat of the aggregate is better than default calorific values of its members.
        nested.prefers_aggregates or members.quantity is null or members.unit != wholes.unit
        or (wholes.has_own_heat and not members.has_own_heat) as stays_within
    from supply as members
    inner join nested using (dataset, fuel)
    inner join supply as wholes using ({{ balance }}, flow, is_implied)
    where
        wholes.fuel = nested.ancestor and wholes.is_figure
        and (nested.prefers_aggregates or (wholes.quantity is not null and is_included))
),

aggregates as (
    select
        flow_id,
        arg_max(ancestor, steps) filter (where stays_within) as contained_in,
        arg_max(whole_id, steps) filter (where stays_within) as container_id,
        arg_min(whole_id, steps) filter (where can_come_off) as whole_id,
        arg_min(ratio, steps) filter (where can_come_off) as ratio
    from pairs
    group by flow_id
)

select
    supply.* exclude (is_figure, has_own_heat),  -- noqa: RF02
    aggregates.* exclude (flow_id)  -- noqa: RF02
from supply
left join aggregates using (flow_id)
