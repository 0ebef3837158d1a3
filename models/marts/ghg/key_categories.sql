-- Key categories by level and by trend: IPCC 2006, volume 1, equations 4.1 and 4.2. For a row that is zero in the base
-- year, the score is its size over the base year's sum.
{% set ties = 'category, fuel_group, name, gas' %}

with scored as (
    select
        *,
        fsum(base_co2e_mt) over same_year as base_total,
        (fsum(co2e_mt) over same_year - base_total) / nullif(abs(base_total), 0) as total_trend,
        abs(co2e_mt) / nullif(fsum(abs(co2e_mt)) over same_year, 0) as level_share,
        case when year > base_year then abs(co2e_mt - base_co2e_mt - abs(base_co2e_mt) * total_trend) end
        / nullif(fsum(abs(base_co2e_mt)) over same_year, 0) as trend_score
    from {{ ref('int_key_rows') }}
    window same_year as (partition by inventory, region, year)
),

shares as (
    select
        *,
        trend_score / nullif(fsum(trend_score) over (partition by inventory, region, year), 0) as trend_share
    from scored
),

ranked as (
    select
        {%- for by in ('level', 'trend') %}
        fsum({{ by }}_share) over (partition by inventory, region, year order by {{ by }}_share desc, {{ ties }})
            as cumulative_{{ by }}_share,
        {%- endfor %}
        *
    from shares
)

select
    inventory,
    region,
    year,
    {{ ties }},
    base_year,
    base_co2e_mt,
    co2e_mt,
    level_share,
    cumulative_level_share,
    -- The row that crosses the threshold is key too.
    cumulative_level_share - level_share < {{ var('key_threshold_pct') | float }} / 100 as is_key_by_level,
    trend_score,
    trend_share,
    cumulative_trend_share,
    cumulative_trend_share - trend_share < {{ var('key_threshold_pct') | float }} / 100 as is_key_by_trend
from ranked
