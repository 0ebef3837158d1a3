-- Every test of a total's plausibility. One whose `observed` passes its bound is a doubt, and stops no build.
{% set place = 'inventory, region, year' %}

with stakes as (
    select * from {{ ref('int_table_doubts') }}
    union all by name
    select
        *,
        'labels_are_unambiguous' as check_name
    from {{ ref('int_label_doubts') }}
    union all by name
    select
        *,
        'products_fit_their_fuel' as check_name
    from {{ ref('int_plant_doubts') }}
    union all by name
    select
        *,
        'factors_do_not_fall_back' as check_name
    from {{ ref('int_factor_doubts') }}
),

-- A table's faults are weighed against the total, and the largest of each kind speaks for the rest.
weighed as (
    select
        check_name,
        {{ place }},
        stakes.co2_mt / greatest(abs(totals.co2_mt), stakes.co2_mt) as observed,
        checks.tolerance as upper_bound,
        stakes.doubt
    from stakes
    inner join {{ ref('int_totals') }} as totals using ({{ place }})
    inner join {{ ref('checks') }} as checks using (check_name)
    where stakes.co2_mt > 0 and totals.co2_mt is not null
    qualify
        row_number() over (partition by check_name, {{ place }} order by stakes.co2_mt desc, stakes.doubt asc) = 1
        or check_name = 'labels_are_unambiguous'
),

tests as (
    select * from {{ ref('int_size_doubts') }}

    union all by name

    -- A gap in one group of fuels says more than the gap in the total that follows from it.
    select * from {{ ref('int_approach_doubts') }}
    where
        ({{ place }}) not in (
            select (weighed.inventory, weighed.region, weighed.year) from weighed
            where weighed.check_name = 'supply_matches_use' and weighed.observed > weighed.upper_bound
        )

    union all by name

    select * from weighed

    union all by name

    select * from {{ ref('int_use_doubts') }}

    union all by name

    select
        'total_is_not_negative' as check_name,
        {{ place }},
        -co2_mt as observed,
        {{ constant('negligible_co2_mt') }} as upper_bound,
        'The total is negative. Check the signs, and whether production or imports are missing' as doubt
    from {{ ref('int_totals') }}
    where co2_mt is not null

    union all by name

    select
        'total_fits_comparators' as check_name,
        {{ place }},
        ratios.ratio as observed,
        ratios.most_ratio as upper_bound,
        format(
            'The comparator {} gives {} Mt for this year, against {} Mt here. Check the units of both',
            reference, {{ readable('ratios.other_co2_mt') }}, {{ readable('ratios.own_co2_mt') }}
        ) as doubt
    from {{ ref('int_comparison_ratios') }} as ratios
    semi join {{ ref('stg_comparators') }} using (reference)
    qualify row_number() over (partition by {{ place }} order by ratios.ratio desc, reference asc) = 1
)

select * replace (case when observed > upper_bound then doubt end as doubt)
from tests
