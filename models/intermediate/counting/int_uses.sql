-- Use, 1 of 5. The figures that the sectoral approach reads. Totals still stand beside their parts.
{% set balance = 'dataset, region, year, fuel' %}

with figures as not materialized (
    select
        figures.figure_id,
        {{ balance }},
        flow,
        sector,
        figures.technology,
        figures.unit,
        figures.quantity,
        coalesce(figures.rounding, 0) as rounding,
        figures.is_figure,
        flows.is_use,
        coalesce(sectors.is_international, false) as is_international,
        case when figures.gap is not null then flow || ' ' || coalesce(figures.notation, figures.gap) end as gaps
    from {{ ref('int_figures') }} as figures
    inner join {{ ref('flows') }} as flows using (flow)
    left join {{ ref('stg_sectors') }} as sectors using (sector)
    where
        flows.is_use or flow = 'losses'
        or (flow in ('non_energy_use', 'bunkers_abroad') and not figures.is_detail and figures.provenance != 'implied')
),

converting as (
    select distinct lineage.ancestor as sector
    from {{ ref('stg_sectors') }} as sectors
    inner join {{ ref('int_sector_lineage') }} as lineage using (sector)
    where sectors.converts is not null
),

-- The consumption of power plants includes their input and their own use. So it overlaps the transformation of all
-- sectors, and neither can come off the other. The wider sector's figure counts.
crossing as (
    select
        parts.figure_id,
        min(wholes.figure_id) as whole_id
    from figures as parts
    inner join {{ ref('int_sector_lineage') }} as lineage on parts.sector = lineage.sector and lineage.steps > 0
    left join {{ ref('stg_sectors') }} as sectors on parts.sector = sectors.sector
    left join converting on parts.sector = converting.sector
    inner join figures as wholes using ({{ balance }})
    where
        parts.flow = 'consumption' and wholes.sector = lineage.ancestor and wholes.quantity != 0
        and if(
            sectors.is_plant,
            wholes.flow = 'transformation' or (wholes.flow = 'own_use' and converting.sector is not null),
            wholes.flow in ('final_consumption', 'final_energy_use')
        )
    group by parts.figure_id
),

used_fuels as (
    select distinct
        {{ balance }},
        true as has_use
    from figures
    where is_figure and is_use
)

select
    figures.*,
    crossing.whole_id as crossed_id,
    case
        when crossing.whole_id is not null then 'cuts_across'
        when used_fuels.has_use and not figures.is_figure and figures.gaps is null and figures.flow != 'non_energy_use'
            then 'nothing_occurs'
    end as ignored_as
from figures
left join crossing using (figure_id)
left join used_fuels using ({{ balance }})
