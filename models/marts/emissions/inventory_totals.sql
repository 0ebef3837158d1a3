-- Each inventory's total, with all that a reader should know before citing it.
{{ after_quality_gate() }}

{% set place = 'inventory, region, year' %}

with doubts as (
    select
        {{ place }},
        string_agg(doubt || '.', ' ' order by check_name, doubt) as doubts
    from {{ ref('int_doubts') }}
    where doubt is not null
    group by all
),

assumptions as (
    select
        {{ place }},
        string_agg(assumption || '.', ' ' order by assumption) as assumptions
    from {{ ref('int_assumptions') }}
    group by all
),

-- An inventory of some fuels is complete in those, and still no total of its region.
lacking as (
    select
        {{ place }},
        lacks
    from {{ ref('int_inventory_parts') }}
    where part = 'total' and is_lack_shown_by_own_data
),

reductants as (
    select
        {{ place }},
        fsum(uses.quantity * weights.co2_mt_per_unit) as co2_mt
    from {{ ref('int_uses_less_members') }} as uses
    inner join {{ ref('int_fuel_group_totals') }} as fuel_groups using (dataset, region, year)
    inner join {{ ref('int_co2_per_unit') }} as weights using (inventory, fuel, unit, fuel_group)
    where
        uses.flow = 'transformation' and uses.sector = 'blast_furnaces' and uses.quantity > 0
        and not uses.stays_within and fuel_groups.approach = 'reference'
    group by all
)

select
    inventory,
    region,
    year,
    totals.fossil_carbon_mt,
    totals.cement_carbon_mt,
    totals.carbon_mt,
    totals.co2_mt,
    totals.biomass_co2_mt,
    totals.is_complete,
    totals.estimated_share,
    totals.growth_pct,
    totals.has_join,
    totals.gaps,
    doubts.doubts,
    assumptions.assumptions,
    reductants.co2_mt as reductant_co2_mt,
    coalesce('all but ' || inventories.only_fuel_group, lacking.lacks) as lacks,
    totals.estimated_activity_share,
    totals.held_factor_share
from {{ ref('int_totals') }} as totals
inner join {{ ref('stg_inventories') }} as inventories using (inventory)
left join lacking using ({{ place }})
left join doubts using ({{ place }})
left join assumptions using ({{ place }})
left join reductants using ({{ place }})
