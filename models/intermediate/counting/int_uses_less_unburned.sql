-- Use, 3 of 5. Non-energy use and international transport come off the figure that includes them, if one does. The
-- table's own totals show which, or else the dataset's convention.
{% set balance = 'dataset, region, year, fuel, unit' %}

with uses as not materialized (
    select * from {{ ref('int_uses_less_parts') }}
    where ignored_as is null
),

fuels_used as (
    select
        {{ balance }},
        arg_min_null(if(technology = 'all', figure_id, null), (flow = 'consumption', technology != 'all'))
        filter (where flow in ('consumption', 'final_consumption') and sector = 'all') as total_id,
        bool_or(sector = 'industry') as has_industry
    from uses
    where sector in ('all', 'industry')
    group by all
),

figures as not materialized (
    select
        uses.*,
        coalesce(uses.figure_id = fuels_used.total_id and uses.quantity is not null, false) as is_total,
        fuels_used.has_industry
    from uses
    left join fuels_used using ({{ balance }})
),

usual_sectors as (
    select
        holds as flow,
        min(sector) as sector
    from {{ ref('stg_sectors') }}
    group by holds
),

unburned as (
    select
        {{ balance }},
        if(uses.is_international, 'international', flow) as kind,
        if(uses.is_international, 'transport', coalesce(nullif(uses.sector, 'all'), usual_sectors.sector))
            as home_sector,
        case
            when kind != 'non_energy_use' then kind = 'bunkers_abroad'
            -- The use of a material is what was delivered, so it includes the non-energy use wherever it can.
            when fuels.is_material then nullif(datasets.sectors_hold_non_energy_use, false)
            else datasets.sectors_hold_non_energy_use
        end as is_declared_within,
        fsum(uses.quantity) as amount,
        list(uses.figure_id) as figure_ids
    from uses
    left join {{ ref('int_datasets') }} as datasets using (dataset)
    left join {{ ref('stg_fuels') }} as fuels using (fuel)
    left join usual_sectors using (flow)
    where flow in ('non_energy_use', 'bunkers_abroad') or (uses.is_international and uses.whole_id is null)
    group by all
    having amount != 0
),

candidates as (
    select
        figures.*,
        unburned.* exclude ({{ balance }}),
        figures.sector = unburned.home_sector as is_home,
        figures.remainder >= unburned.amount - figures.slack as has_room,
        bool_or(figures.is_total) over (partition by {{ balance }}) as has_total
    from unburned
    inner join figures using ({{ balance }})
    where
        figures.flow in ('consumption', 'final_consumption') and not figures.is_international
        and figures.quantity is not null
),

-- The declared sector goes first, then a total whose sectors leave room, then the usual sector, then the largest.
holders as materialized (
    select * from candidates
    where
        case
            when kind = 'international'
                then (is_total and has_room) or (is_home and slack > 0 and abs(remainder - amount) <= slack)
            else is_declared_within or (quantity >= amount and (has_total or is_declared_within is null))
        end
    qualify row_number() over (
        partition by {{ balance }}, kind, home_sector
        order by
            (is_home and (is_declared_within or kind = 'international')) is not true, not (is_total and has_room),
            not is_home, not is_total, -quantity, figure_id
    ) = 1
),

deductions as (
    select
        figure_id,
        fsum(amount) as amount
    from holders
    group by figure_id
),

deducted as (
    select
        unnest(figure_ids) as figure_id,
        holders.figure_id as whole_id
    from holders
)

select
    figure_id,
    {{ balance }},
    figures.technology,
    figures.remainder - coalesce(deductions.amount, 0) as left_over,
    coalesce(abs(left_over) <= figures.slack and figures.slack > 0, false) as do_parts_add_up,
    if(do_parts_add_up, 0, left_over) as quantity,
    figures.quantity as printed_quantity,
    -- Consumption beyond final use and the listed plants went into plants that are not named.
    if(
        figures.flow = 'consumption' and figures.has_final_use and left_over > figures.slack,
        'transformation', figures.flow
    ) as flow,
    -- Sectors exceed their total where industry's consumption includes the plants that are listed beside it.
    if(figures.is_total and left_over < -figures.slack and figures.has_industry, 'industry', figures.sector) as sector,
    coalesce(figures.whole_id, deducted.whole_id) as whole_id,
    figures.is_use,
    figures.is_figure,
    figures.gaps
from figures
left join deductions using (figure_id)
left join deducted using (figure_id)
