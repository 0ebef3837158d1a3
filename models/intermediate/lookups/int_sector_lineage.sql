-- The tree of sectors, with those that a dataset prints and nothing defines. These lie within `all`.
select * from {{ ref('int_sector_tree') }}

union all

select distinct
    sector,
    unnest([sector, 'all']) as ancestor,
    unnest([0, 1]) as steps
from {{ ref('int_sector_names') }}
anti join {{ ref('stg_sectors') }} using (sector)
