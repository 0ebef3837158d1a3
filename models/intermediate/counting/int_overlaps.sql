-- Step 4 of 10. Which figures count the same fuel, and what is done about it. Either the figure is subtracted from the
-- whole that includes it, times `ratio`, or it is ignored because others count in its place.
with details as (
    select
        figure_id,
        flow,
        whole_id,
        'ignore' as treatment,
        detail_reason as reason
    from {{ ref('int_figures') }}
    where is_detail
),

overlapping as (
    select
        *,
        'reference' as approach
    from {{ ref('int_supply_overlaps') }}

    union all by name

    select
        *,
        'sectoral' as approach
    from {{ ref('int_use_overlaps') }}

    union all by name

    -- Supply needs only each flow's total, and so do the two flows that come off use.
    select
        details.*,
        approaches.approach
    from details
    inner join {{ ref('flows') }} as flows using (flow)
    cross join (values ('reference'), ('sectoral')) as approaches (approach)
    where
        details.flow in ('non_energy_use', 'bunkers_abroad') or (flows.is_supply and approaches.approach = 'reference')
)

select
    approach,
    figure_id,
    treatment,
    whole_id,
    ratio,
    reason
from overlapping
