-- Which figure of use can include which: one of the same or a wider flow, in the same or a wider sector. Final energy
-- use in road lies within final consumption in transport, for example. The lowest `distance` is the nearest holder.
with flow_lineage as (
    select * from ({{ lineage(ref('flows'), 'flow', 'parent_flow') }})
),

flow_pairs as (
    select
        flow,
        ancestor as holder_flow,
        steps as flow_steps,
        'tree' as because
    from flow_lineage

    union all

    -- A table may call its sectors' figures final consumption, and their total final energy use.
    select * from (values ('final_consumption', 'final_energy_use', 0, 'loose_label'))

    union all

    -- In China's tables the consumption of industry includes all plants, and is nearer to them than the total.
    select
        unnest(['transformation', 'own_use', 'losses']) as flow,
        'consumption' as holder_flow,
        1 as flow_steps,
        'industry_holds_plants' as because
)

select
    flow_pairs.flow,
    sectors.sector,
    flow_pairs.holder_flow,
    if(flow_pairs.because = 'industry_holds_plants', 'industry', sectors.ancestor) as holder_sector,
    sectors.steps as sector_steps,
    dense_rank() over (order by flow_pairs.flow_steps, sectors.steps, flow_pairs.because = 'tree') as distance,
    flow_pairs.because = 'industry_holds_plants' as needs_convention
from flow_pairs
cross join {{ ref('int_sector_lineage') }} as sectors
where
    case flow_pairs.because
        when 'loose_label' then sectors.steps > 0
        when 'industry_holds_plants' then sectors.ancestor = 'all'
        else true
    end
