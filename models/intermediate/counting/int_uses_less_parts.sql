-- Use, 2 of 5. Each figure comes off the nearest total of its fuel that includes it. Of 100 PJ in industry with 30 PJ
-- in chemicals, a remainder of 70 PJ stays with industry.
with uses as not materialized (
    select * from {{ ref('int_uses') }}
    where ignored_as is null
),

nearest as (
    select
        parts.figure_id,
        arg_min(wholes.figure_id, (wholes.quantity is null, holders.distance, wholes.technology = 'all')) as whole_id,
        -- A part that is blank, or in another unit, cannot come off its total, which then counts in its place.
        bool_or(wholes.quantity is not null and (parts.quantity is null or parts.unit != wholes.unit)) as stays_within,
        any_value(parts.quantity) as quantity,
        any_value(parts.rounding) as rounding,
        any_value(parts.flow in ('final_consumption', 'final_energy_use')) as is_final_use
    from uses as parts
    inner join {{ ref('int_use_holders') }} as holders using (flow, sector)
    inner join {{ ref('int_datasets') }} as datasets using (dataset)
    inner join uses as wholes using (dataset, region, year, fuel)
    where
        wholes.flow = holders.holder_flow and wholes.sector = holders.holder_sector
        and wholes.technology in ('all', parts.technology) and wholes.is_figure and wholes.figure_id != parts.figure_id
        and (datasets.industry_holds_plants or not holders.needs_convention)
        -- A negative input is what a plant makes, which no total of use includes.
        and coalesce(parts.quantity, 0) >= 0
        -- A total may or may not include these two. The next model decides.
        and parts.flow != 'non_energy_use' and (holders.sector_steps <= 1 or not parts.is_international)
    group by parts.figure_id
),

contents as (
    select
        whole_id as figure_id,
        fsum(quantity) as quantity,
        fsum(rounding) as rounding,
        bool_or(is_final_use) as has_final_use
    from nearest
    where not stays_within
    group by whole_id
)

select
    uses.* exclude (rounding, crossed_id, ignored_as),  -- noqa: RF02
    nearest.whole_id,
    uses.quantity - coalesce(contents.quantity, 0) as remainder,
    coalesce({{ tolerance('sectors_add_up') }} * abs(uses.quantity) + uses.rounding + contents.rounding, 0) as slack,
    coalesce(contents.has_final_use, false) as has_final_use,
    case
        when nearest.stays_within then 'in_total'
        when uses.quantity is null and uses.sector = 'all' and contents.figure_id is not null then 'blank_total'
    end as ignored_as
from uses
left join contents using (figure_id)
left join nearest using (figure_id)
