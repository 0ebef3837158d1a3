-- What each flow adds to the total's growth and to its variance: Liu et al. 2018, SI table 1.
{% set nowcast = 'region, year, months_observed' %}

with terms as (
    select
        terms.*,
        {{ nowcast_parameter('terms') }} as parameter
    from {{ ref('int_nowcast_terms') }} as terms
    inner join {{ ref('nowcasts') }} as nowcasts using ({{ nowcast }})
    where nowcasts.fuel = 'total'
)

select
    {{ nowcast }},
    terms.fuel,
    terms.flow,
    terms.series_fuel,
    terms.dataset,
    terms.basis,
    terms.series_months,
    terms.method,
    terms.base_co2_mt,
    terms.part_year_growth_pct,
    terms.growth_pct,
    terms.margin_pct,
    -- Fuels that follow one series divide its share by their size. A term without a margin has none.
    coalesce(simulated.variance_share, 0)
    * terms.base_co2_mt / fsum(terms.base_co2_mt) over (partition by {{ nowcast }}, parameter) as variance_share,
    coalesce(terms.series_fuel, 'none') as series
from terms
left join {{ ref('int_nowcast_simulation') }} as simulated using ({{ nowcast }}, parameter)
