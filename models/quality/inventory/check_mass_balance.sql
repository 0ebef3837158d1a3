-- Do the publisher's own totals follow from its rows, and do its aggregates hold their members?
{{ config(materialized='view') }}

select
    identities.check_name,
    concat_ws(' ', dataset || ':', identities.region, identities.year, identities.fuel, identities.part) as subject,
    dataset,
    identities.observed,
    identities.expected,
    case when identities.must_reach then identities.expected - identities.slack end as lower_bound,
    identities.expected + identities.slack as upper_bound,
    identities.unit,
    not coalesce(datasets.must_close, false) as is_lenient
from {{ ref('int_identities') }} as identities
inner join {{ ref('stg_datasets') }} as datasets using (dataset)
