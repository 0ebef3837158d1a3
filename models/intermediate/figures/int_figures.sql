-- Step 3 of 10. Every yearly figure, with an id: the published ones, joined series, the flows that they imply, and the
-- flows that they leave unknown. A figure that another of the same fuel includes is a detail of that `whole_id`.
{% set balance = 'dataset, region, year, fuel' %}

with stacked as (
    select
        *,
        'printed' as provenance
    from {{ ref('int_yearly') }}

    union all by name

    select
        *,
        'joined' as provenance
    from {{ ref('int_series') }}

    union all by name

    select
        *,
        'implied' as provenance
    from {{ ref('int_implied_flows') }}

    union all by name

    select
        unknown_flows.*,
        'unknown' as provenance
    from {{ ref('int_unknown_flows') }} as unknown_flows
    anti join {{ ref('int_implied_flows') }} using ({{ balance }}, flow)
),

figures as materialized (
    select
        * replace (coalesce(is_figure, true) as is_figure),
        row_number() over (order by {{ balance }}, flow, sector, technology, unit) as figure_id
    from stacked
),

within_totals as (
    {{ figures_within_totals('figures') }}
),

-- Some flows are sums of others: consumption or use as printed, and net imports. A submission's apparent consumption
-- is no such sum, since it stands only for the flows that the submission prints as negative.
sums_and_terms as (
    select
        sums.figure_id as sum_id,
        terms.figure_id as term_id,
        sums.flow = 'net_imports' as is_net_trade,
        -- A product's apparent consumption includes its output, which must not count, so there the terms go first.
        -- Imports and exports go first if they add up to the net imports.
        if(
            is_net_trade,
            coalesce(
                abs(fsum(terms.quantity * flows.supply_sign) over same_sum - sums.quantity)
                <= {{ tolerance('members_fit_aggregate') }} * max(abs(terms.quantity)) over same_sum,
                sums.quantity is null
            ),
            not fuels.is_primary
        ) as do_terms_count
    from figures as sums
    inner join figures as terms using ({{ balance }})
    inner join {{ ref('flows') }} as flows on terms.flow = flows.flow
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    inner join {{ ref('int_datasets') }} as datasets using (dataset)
    where
        sums.flow in ('stated_consumption', 'stated_use', 'net_imports') and sums.is_figure
        and terms.provenance in ('printed', 'joined')
        and terms.figure_id not in (select details.figure_id from within_totals as details)
        and if(
            sums.flow = 'net_imports', flows.net_flow = sums.flow,
            flows.is_supply and flows.flow not in ('non_energy_use', 'made_from_use', 'stated_use', sums.flow)
            and sums.quantity is not null and not datasets.is_submission
        )
    window same_sum as (partition by sums.figure_id)
),

beside_sums as (
    select
        if(do_terms_count, sum_id, term_id) as figure_id,
        min(if(do_terms_count, null, sum_id)) as whole_id,
        min(case
            when do_terms_count then 'in_other_flows'
            when is_net_trade then 'in_net_imports'
            else 'in_stated_consumption'
        end) as reason
    from sums_and_terms
    group by all
)

select
    figure_id,
    {{ balance }},
    figures.flow,
    figures.sector,
    figures.technology,
    figures.unit,
    figures.quantity,
    coalesce(figures.estimated_quantity, 0) as estimated_quantity,
    figures.rounding,
    figures.gap,
    figures.notation,
    figures.is_figure,
    coalesce(within_totals.whole_id, beside_sums.whole_id) as whole_id,
    if(within_totals.whole_id is null, beside_sums.reason, 'in_total') as detail_reason,
    detail_reason is not null as is_detail,
    figures.provenance,
    figures.method,
    figures.from_dataset,
    coalesce(figures.is_join, false) as is_join,
    figures.printed_value,
    figures.printed_unit,
    figures.source,
    figures.note,
    figures.cells
from figures
left join within_totals using (figure_id)
left join beside_sums using (figure_id)
