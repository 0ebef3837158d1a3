-- Each defined sector beside itself and every sector that holds it.
with defined as (
    select * from {{ ref('stg_sectors') }}
),

-- A sector that names no parent goes under the narrowest one whose IPCC category holds its own.
placed as (
    select
        defined.sector,
        coalesce(defined.parent_sector, wider.sector, nullif('all', defined.sector)) as parent_sector
    from defined
    left join defined as wider
        on
            starts_with(defined.ipcc_category, wider.ipcc_category || '.')
            and wider.sector in (select parents.parent_sector from defined as parents)
    qualify row_number() over (partition by defined.sector order by len(wider.ipcc_category) desc, wider.sector asc) = 1
)

select * from ({{ lineage('placed', 'sector', 'parent_sector') }})
