-- Means and spreads of each property: over a whole set, by region and by coalfield, and within each by rank.
{% set subject = 'sample_set, basis, property, fuel, region, coalfield' %}

with placed as (
    select
        * exclude (region, coalfield),
        unnest(['all', measurements.region, 'all']) as region,
        unnest(['all', 'all', measurements.coalfield]) as coalfield
    from {{ ref('int_coal_properties') }} as measurements
),

moments as (
    select
        {{ subject }},
        -- A weighted mean needs every sample's production. Without it, samples weigh alike.
        count(production_mt) = count(*) and fsum(production_mt) > 0 as is_weighted,
        cast(count(*) as integer) as samples,
        favg(value) as mean,
        stddev_samp(value) as sd,
        quantile_cont(value, [0.025, 0.05, 0.5, 0.95, 0.975]) as quantiles,
        if(is_weighted, fsum(production_mt * value) / fsum(production_mt), mean) as best_mean,
        if(is_weighted, fsum(production_mt * value * value) / fsum(production_mt), favg(value * value)) as mean_square,
        -- Kish: as many equal samples as would tell as much.
        if(is_weighted, pow(fsum(production_mt), 2) / fsum(production_mt * production_mt), samples)
            as effective_samples,
        greatest(0, mean_square - best_mean * best_mean) as spread,
        case when effective_samples > 1 + 1e-9 then sqrt(spread / (effective_samples - 1)) end as standard_error,
        min(source) as source
    from placed
    where region is not null and coalfield is not null
    group by {{ subject }}
)

select
    * exclude (mean_square, spread),
    case
        when round(effective_samples) >= {{ constant('least_samples_for_interval') }}
            then {{ constant('deviations_in_95_pct') }} * standard_error
    end as margin95
from moments
