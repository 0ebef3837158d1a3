-- One total for each comparator, in place of components that overlap.
{{ after_quality_gate() }}

with components as (
    select
        published.*,
        comparators.total_covers,
        -- Fuel combustion includes the groups of fuels, and the energy sector includes it. The nearest is taken.
        list_position(['fuel_combustion', 'energy'], published.component) as width,
        min(width) over (partition by reference, published.region, published.year) as narrowest
    from {{ ref('int_published_emissions') }} as published
    inner join {{ ref('stg_comparators') }} as comparators using (reference)
    where published.co2_mt is not null and published.component != 'bunkers'
),

parts as (
    select
        *,
        component != 'total' and case
            when component in ('coal', 'oil', 'gas', 'other_fossil') then narrowest is null
            else width is null or width = narrowest
        end as is_part,
        if(component = 'energy', 'fuel combustion, fugitive emissions', replace(component, '_', ' ')) as words
    from components
)

select
    reference,
    region,
    year,
    coalesce(max(co2_mt) filter (where component = 'total'), fsum(co2_mt) filter (where is_part)) as co2_mt,
    coalesce(
        replace(max(total_covers) filter (where component = 'total'), '+', ', '),
        case
            when bool_and(component not in ('coal', 'oil', 'gas', 'fuel_combustion')) and bool_or(component = 'total')
                then 'fuels, processes'
        end,
        string_agg(words, ', ' order by component in ('cement', 'flaring', 'other'), component) filter (where is_part)
    ) as covers,
    min(source) as source
from parts
group by reference, region, year
