-- Joined series, 4 of 6. The published years of each line. A linked segment is scaled to meet the series in its link
-- years: if it reads 8 where the series reads 10, its next year's 12 becomes 15.
{{ config(materialized='view') }}

with figures as materialized (
    select * from {{ ref('int_series_taken') }}
),

own_years as (
    select * from figures
    where is_own_year
    qualify rank() over (partition by {{ series_line() }}, year order by precedence) = 1
),

ratios as (
    select
        {{ series_line() }},
        own.first_year,
        own.link_year,
        bool_or(own.has_bunkers_in_trade) as has_bunkers_in_trade,
        max(if(year = own.link_year, met.quantity / nullif(own.quantity, 0), null)) as ratio,
        max(if(year = own.second_link_year, met.quantity / nullif(own.quantity, 0), null)) as second_scale
    from figures as own
    semi join own_years using ({{ series_line() }}, first_year, precedence)
    left join own_years as met using ({{ series_line() }}, year)
    group by all
),

-- A chain is a segment that is not linked, and the linked ones that follow it.
links as (
    select
        * replace (if(link_year is null, 1, ratio) as ratio),
        count(*) filter (where link_year is null) over (partition by {{ series_line() }} order by first_year)
            as chain_number
    from ratios
),

-- A link that cannot be made leaves its segment empty, and those that are linked to it.
scales as (
    select
        {{ series_line() }},
        first_year,
        link_year,
        second_scale,
        case when bool_and(ratio is not null) over chained then product(ratio) over chained end as first_scale,
        -- A linked segment defines trade as the segment does that it continues.
        first(has_bunkers_in_trade) over chained as has_bunkers_in_trade
    from links
    window chained as (partition by {{ series_line() }}, chain_number order by first_year)
),

scaled as (
    select
        figures.* replace (scales.has_bunkers_in_trade as has_bunkers_in_trade),
        scales.first_scale + if(
            figures.second_link_year is null, 0,
            (scales.second_scale - scales.first_scale)
            * (figures.year - figures.link_year) / (figures.second_link_year - figures.link_year)
        ) as scale
    from own_years as figures
    inner join scales using ({{ series_line() }}, first_year)
    where figures.link_year is not distinct from scales.link_year
)

select
    * exclude (first_year, second_link_year, precedence, is_own_year, scale) replace (
        quantity * scale as quantity,
        if(quantity is not null and scale is null, 'needs_link_year_or_growth', gap) as gap,
        {%- for column in ['from_dataset', 'source', 'has_bunkers_in_trade'] %}
        case when quantity * scale is not null then {{ column }} end as {{ column }}{{ ',' if not loop.last }}
        {%- endfor %}
    ),
    quantity as unscaled_quantity,
    abs(scaled.quantity * (scale - 1)) as estimated_quantity
from scaled
