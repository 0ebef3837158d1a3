-- A fuel's reported use as heat: all energy times the fuel's share. Where all energy is given only as growth, it is
-- carried on from its last level: 100 PJ and then +4% give 104 PJ.
{{ config(materialized='view') }}

with energy as (
    select
        *,
        count(amount) over (partition by region order by year) as level_number
    from {{ ref('int_indicators') }}
    where indicator = 'total_energy'
),

carried as (
    select
        region,
        year,
        case
            when count(coalesce(amount, growth_pct)) over since_level = year - min(year) over since_level + 1
                then
                    max(amount) over since_level
                    * product(if(amount is null, 1 + growth_pct / 100, 1)) over since_level
        end as total_pj
    from energy
    window since_level as (partition by region, level_number order by year)
),

sources as (
    select
        dataset,
        region,
        year,
        coalesce(min(source) filter (where indicator = 'total_energy'), min(source)) as source
    from {{ ref('stg_indicators') }}
    group by all
)

select
    region,
    year,
    regexp_extract(parts.indicator, '^(.*)_share$', 1) as fuel,
    carried.total_pj * parts.amount / 100 as use_pj,
    dataset,
    sources.source,
    format('{:.4g}% of the {:.6g} PJ of all energy used', parts.amount, carried.total_pj) as note
from {{ ref('int_indicators') }} as parts
inner join carried using (region, year)
left join sources using (dataset, region, year)
where ends_with(parts.indicator, '_share') and use_pj is not null
