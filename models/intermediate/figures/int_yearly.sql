-- Step 2 of 10. One figure for each year, fuel, flow, sector and technology, with the printed `cells` that it rests on.
-- Months are added up. A figure that is printed in two units, or under two names, is taken once.
{% set figure = 'dataset, region, year, fuel, flow, sector, technology' %}

with printed as not materialized (
    select
        {{ figure }},
        is_opposite,
        unit,
        quantity,
        rounding,
        gap,
        notation,
        printed_value,
        printed_unit,
        source,
        conversion,
        [struct_pack(cell_id, quantity)] as cells
    from {{ ref('int_converted') }}
    where unit != 'growth_pct' and last_month is null

    union all by name

    select
        {{ figure }},
        is_opposite,
        unit,
        year_quantity as quantity,
        case when year_quantity is null then 'part_year' end as gap,
        max(printed_value) filter (where first_month = 1 and last_month = 12) as printed_value,
        min(printed_unit) as printed_unit,
        arg_max(source, last_month) as source,
        list(struct_pack(cell_id, quantity) order by last_month) as cells
    from {{ ref('int_months') }}
    group by {{ figure }}, is_opposite, unit, year_quantity
),

-- Only these fuels can have a figure twice: those in several kinds of unit, or with a flow such as `stock_build`.
repeatable as (
    select
        dataset,
        fuel
    from {{ ref('int_unit_conversions') }}
    where unit != 'growth_pct'
    group by all
    having count(distinct measure) > 1
    union
    select
        dataset,
        fuel
    from {{ ref('int_converted') }}
    where is_opposite
),

forms as (
    select
        printed.*,
        nullif(max(printed.quantity) filter (where printed.unit = 'PJ') over same_figure, 0) as heat_pj,
        min(nullif(printed.quantity, 0)) filter (where printed.unit = 'PJ') over same_figure as least_heat_pj
    from printed
    semi join repeatable using (dataset, fuel)
    window same_figure as (partition by {{ figure }}, printed.is_opposite)
),

-- The publisher's own heat goes before a default calorific value. If it prints output as 10 Mt and as 119 PJ, then
-- the 119 PJ are taken, and 11.9 PJ per Mt also convert the exports that it prints in tonnes alone.
chosen as (
    select
        *,
        case when unit != 'PJ' then sum(abs(heat_pj)) filter (where quantity != 0) over same_unit end
        / sum(abs(quantity)) filter (where heat_pj is not null and quantity != 0) over same_unit as pj_per_unit,
        coalesce(pj_per_unit, 1) as scale
    from forms
    window same_unit as (partition by dataset, region, year, fuel, unit)
    -- A heat that is blank, or rounded to zero, gives way to a figure that is not.
    qualify row_number() over (
        partition by {{ figure }}, is_opposite
        order by quantity = 0 nulls last, unit != 'PJ', unit, conversion is not null, cells
    ) = 1
),

figures as (
    select
        printed.* exclude (is_opposite, conversion),  -- noqa: RF02
        'published' as method
    from printed
    anti join repeatable using (dataset, fuel)

    union all by name

    -- A draw on stocks and a build of stocks add up to one stock change.
    select
        {{ figure }},
        if(pj_per_unit is null, unit, 'PJ') as unit,
        fsum(quantity * scale) as quantity,
        fsum(rounding * scale) as rounding,
        min(gap) as gap,
        arg_min_null(notation, (gap, quantity = 0)) as notation,
        case when count(*) = 1 then min(printed_value) end as printed_value,
        min(printed_unit) as printed_unit,
        min(source) as source,
        flatten(list({{ scaled_cells('cells', 'scale') }} order by is_opposite)) as cells,
        if(count(pj_per_unit) = 0, 'published', 'publishers_heat') as method,
        max(heat_pj - least_heat_pj) as disagreement_pj
    from chosen
    group by all
)

select
    {{ figure }},
    unit,
    quantity,
    rounding,
    gap,
    notation,
    -- A notation key is no figure: a total that is "included elsewhere" leaves its parts to count.
    notation is null or printed_value is not null or quantity != 0 is true as is_figure,
    method,
    printed_value,
    printed_unit,
    source,
    cells,
    disagreement_pj
from figures
