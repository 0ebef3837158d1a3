-- The 95% interval of every total by propagation, and by Monte Carlo where an inventory asks for it.
with spreads as (
    select
        inventory,
        region,
        year,
        sqrt({{ sum_if_all_known('pow(sd_co2_mt, 2)') }}) as sd_co2_mt,
        fsum(if(is_assumed, variance_share, 0)) as assumed_variance_share
    from {{ ref('variance_shares') }}
    group by all
),

totals as (
    select
        totals.*,
        -- A total that no parameter moves, such as zero, is exact.
        if(spreads.inventory is null, 0, spreads.sd_co2_mt) as sd_co2_mt,
        spreads.assumed_variance_share
    from {{ ref('inventory_totals') }} as totals
    left join spreads using (inventory, region, year)
    where totals.co2_mt is not null
),

methods as (
    select
        inventory,
        region,
        year,
        'propagation' as method,
        co2_mt as mean_co2_mt,
        sd_co2_mt,
        co2_mt - {{ constant('deviations_in_95_pct') }} * sd_co2_mt as lower_co2_mt,
        co2_mt + {{ constant('deviations_in_95_pct') }} * sd_co2_mt as upper_co2_mt
    from totals

    union all by name

    select
        inventory,
        region,
        year,
        'monte_carlo' as method,
        {{ drawn_columns('co2_mt') }},
        lower_quartile as lower_quartile_co2_mt,
        upper_quartile as upper_quartile_co2_mt,
        sd_error as sd_error_co2_mt,
        cast(list_sum(bin_counts) as integer) as draws
    from {{ ref('int_monte_carlo') }}
    where measure = 'level'
)

select
    methods.*,
    totals.co2_mt,
    100 * (methods.lower_co2_mt - totals.co2_mt) / nullif(abs(totals.co2_mt), 0) as lower_pct,
    100 * (methods.upper_co2_mt - totals.co2_mt) / nullif(abs(totals.co2_mt), 0) as upper_pct,
    totals.assumed_variance_share,
    totals.is_complete,
    methods.method = min(methods.method) over (partition by inventory, region, year) as is_preferred
from methods
inner join totals using (inventory, region, year)
