-- Every region, with the country that it lies in.
with countries as (
    select
        region,
        arg_max(ancestor, steps) as country,
        max(steps) as steps
    from ({{ lineage(ref('regions'), 'region', 'parent_region') }})
    group by region
)

select
    regions.region,
    coalesce(regions.region_name, regions.region) as region_name,
    case countries.steps
        when 0 then coalesce(grouped.level, 'country')
        when 1 then 'province'
        else 'local'
    end as level,
    countries.country,
    coalesce(wholes.region_name, countries.country) as country_name,
    grouped.continent,
    coalesce(grouped.is_eu_member, false) as is_eu_member
from {{ ref('regions') }} as regions
inner join countries on regions.region = countries.region
inner join {{ ref('regions') }} as wholes on countries.country = wholes.region
left join {{ ref('place_groups') }} as grouped on countries.country = grouped.region
