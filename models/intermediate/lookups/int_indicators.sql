-- One level and one growth rate per indicator and year, each from the latest vintage that has it.
{% set series = 'region, indicator' %}

with printed as (
    select
        dataset,
        region,
        year,
        indicator,
        max(currency) as currency,
        max(amount) as amount,
        max(growth_pct) as growth_pct,
        (max(release_year) is null, max(release_year), dataset) as recency
    from {{ ref('int_indicator_figures') }}
    group by dataset, region, year, indicator
),

-- A part and its whole come from one vintage, at the same prices.
shares as (
    select
        parts.dataset,
        parts.region,
        parts.year,
        parts.recency,
        ratios.indicator,
        100 * parts.amount / nullif(wholes.amount, 0) as amount
    from (
        values
        ('coal_share', 'coal_energy', 'total_energy'),
        ('secondary_industry_share', 'nominal_secondary_industry', 'nominal_gdp')
    ) as ratios (indicator, part, whole)
    inner join printed as parts on ratios.part = parts.indicator
    inner join printed as wholes
        on
            ratios.whole = wholes.indicator and parts.dataset = wholes.dataset and parts.region = wholes.region
            and parts.year = wholes.year and parts.currency is not distinct from wholes.currency
),

figures as (
    select * from printed
    union all by name
    select shares.* from shares
    anti join printed using (dataset, region, year, indicator)
),

within_vintage as (
    select
        *,
        coalesce(growth_pct, {{ growth_pct('amount', previous_year('amount', series ~ ', dataset, currency')) }})
            as own_growth_pct
    from figures
),

latest as (
    select
        {{ series }},
        year,
        arg_max(amount, recency) filter (where amount is not null) as amount,
        arg_max(currency, recency) filter (where amount is not null) as currency,
        arg_max(dataset, recency) filter (where amount is not null) as dataset,
        arg_max(own_growth_pct, recency) filter (where own_growth_pct is not null) as own_growth_pct
    from within_vintage
    group by all
),

-- Two vintages of money may differ in their prices, so no growth is taken between them.
joined as (
    select
        *,
        case
            when own_growth_pct is null and currency is null
                then {{ growth_pct('amount', previous_year('amount', series)) }}
        end as joined_growth_pct
    from latest
)

select
    {{ series }},
    year,
    amount,
    currency,
    dataset,
    coalesce(own_growth_pct, joined_growth_pct) as growth_pct,
    joined_growth_pct is not null as is_join
from joined
