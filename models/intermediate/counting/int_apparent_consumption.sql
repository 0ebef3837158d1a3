-- Each dataset's balance with its flows as columns, and its apparent consumption (Liu et al. 2015, equation 6), before
-- any inventory's choices. A flow that is absent is zero, and one that is unknown is null.
{% set balance = 'dataset, region, year, fuel' %}
{% set supply_flows = [
    'production', 'receipts', 'imports', 'exports', 'net_imports', 'not_used', 'stock_draw', 'transfers_in',
    'transfers_out', 'stated_consumption', 'bunkers_abroad', 'bunkers', 'non_energy_use'
] %}
{% set other_flows = [
    'reported_supply', 'consumption', 'transformation', 'transformation_output', 'losses', 'own_use',
    'final_consumption', 'final_energy_use', 'statistical_difference', 'stated_use', 'made_from_use'
] %}

with terms as not materialized (
    select
        figures.*,
        fuels.fuel_group,
        is_primary,
        has_bunkers_in_trade,
        flows.is_supply,
        flows.is_use,
        flows.if_unknown,
        signs.sign
    from {{ ref('int_balance') }} as figures
    inner join {{ ref('flows') }} as flows using (flow)
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    inner join {{ ref('int_datasets') }} using (dataset)
    left join {{ ref('int_supply_signs') }} as signs using (flow, is_primary, has_bunkers_in_trade)
    where not figures.is_detail
),

-- A gap leaves the fuel without a result, unless the publisher marked it "not estimated" and summed the rest, or never
-- covers that minor flow. This holds in every unit: exports in PJ must not stand alone where output in tonnes is blank.
gaps as (
    select
        {{ balance }},
        contained_in,
        list(flow) as gap_flows,
        string_agg(flow || ' ' || coalesce(notation, gap), ', ' order by flow, notation, gap) as gaps,
        bool_or(gap != 'not_estimated' and (gap != 'not_covered' or if_unknown = 'void')) as is_void
    from terms
    where gap is not null and is_supply and (flow != 'production' or is_primary or fuel_group = 'cement')
    group by all
),

sums as (
    select
        {{ balance }},
        unit,
        contained_in,
        fuel_group,
        is_primary,
        has_bunkers_in_trade,
        coalesce(fsum(sign * quantity), 0) as supplied,
        {%- for flow in supply_flows + other_flows %}
        sum(if(flow = '{{ flow }}', quantity, null)) as {{ flow }},
        {%- endfor %}
        bool_or(is_supply) as has_supply,
        bool_or(flow = 'production') as has_production,
        bool_and(flow in ('stated_consumption', 'stated_use', 'made_from_use', 'non_energy_use'))
        filter (where is_supply)
        and bool_or(flow in ('stated_consumption', 'stated_use')) as is_stated_alone,
        bool_or(is_join) as is_join,
        fsum(estimated_quantity) filter (where not is_use) as estimated_quantity
    from terms
    group by all
),

balances as (
    select
        sums.* replace (
            coalesce(sums.stated_consumption, 0) + coalesce(sums.stated_use, 0) - coalesce(sums.made_from_use, 0)
                as stated_consumption,
            -- Trade is shown without refuelling, whichever way the dataset prints it.
            coalesce(sums.imports, 0) - if(sums.has_bunkers_in_trade, coalesce(sums.bunkers_abroad, 0), 0) as imports,
            coalesce(sums.exports, 0) - if(sums.has_bunkers_in_trade, coalesce(sums.bunkers, 0), 0) as exports
        ),
        coalesce(gaps.gap_flows, []) as gap_flows,
        gaps.gaps,
        sums.has_supply and gaps.is_void is not true as is_computable
    from sums
    left join gaps
        on
            sums.dataset = gaps.dataset and sums.region = gaps.region and sums.year = gaps.year
            and sums.fuel = gaps.fuel and sums.contained_in is not distinct from gaps.contained_in
)

select
    {{ balance }},
    unit,
    contained_in,
    fuel_group,
    is_primary,
    case when is_computable then supplied end as apparent_consumption,
    coalesce(
        consumption,
        stated_use,
        coalesce(final_consumption, final_energy_use + coalesce(balances.non_energy_use, 0))
        + coalesce(transformation, 0) - coalesce(transformation_output, 0) + coalesce(own_use, 0) + coalesce(losses, 0),
        reported_supply - statistical_difference
    ) as reported_consumption,
    {%- for flow in supply_flows %}
    case
        when has_supply and not list_contains(gap_flows, '{{ flow }}') then coalesce({{ flow }}, 0)
        {%- if flow in ('bunkers', 'non_energy_use') %}
        -- This flow comes in parts, such as ships and aircraft. The known part was subtracted, so it is shown.
        when is_computable then nullif({{ flow }}, 0)
        {%- endif %}
    end as {{ flow }},
    {%- endfor %}
    reported_supply,
    coalesce(estimated_quantity, 0) as estimated_quantity,
    has_supply,
    has_production,
    is_stated_alone,
    is_join,
    if(has_supply, gaps, 'no supply flows') as gaps
from balances
