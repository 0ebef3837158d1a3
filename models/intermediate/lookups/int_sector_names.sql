-- The sectors that each dataset names. Construction is a branch of industry in a table that lists industry's branches,
-- as the IPCC and Eurostat do. In China's, and wherever it is the only branch named, it stands beside industry.
with printed as (
    select distinct
        statistics.dataset,
        coalesce(statistics.sector, flow_names.sector, 'all') as printed_sector
    from {{ ref('stg_statistics') }} as statistics
    left join {{ ref('stg_flow_names') }} as flow_names on statistics.flow = flow_names.name
),

branched as (
    select printed.dataset
    from printed
    inner join {{ ref('stg_sectors') }} as sectors on printed.printed_sector = sectors.sector
    inner join {{ ref('stg_datasets') }} as datasets using (dataset)
    where
        sectors.parent_sector = 'industry' and sectors.counted_in = sectors.sector and sectors.is_plant is not true
        and datasets.industry_holds_plants is not true
)

select
    dataset,
    printed_sector,
    if(
        printed_sector = 'construction' and dataset in (select branched.dataset from branched),
        'construction_within_industry', printed_sector
    ) as sector
from printed
