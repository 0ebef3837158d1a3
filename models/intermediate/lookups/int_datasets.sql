-- The conventions of every dataset. A joined series follows those of the datasets that it is joined from.
with joined as (
    select
        segments.dataset,
        {%- for convention in [
            'sectors_hold_non_energy_use', 'industry_holds_plants', 'prefers_aggregates', 'gas_holds_lng',
            'burns_materials', 'omits_nil'
        ] %}
        bool_or(sources.{{ convention }}) as {{ convention }},
        {%- endfor %}
        'zero' as absent_flow
    from {{ ref('stg_series_segments') }} as segments
    left join {{ ref('stg_datasets') }} as sources on segments.from_dataset = sources.dataset
    where segments.dataset not in (select declared.dataset from {{ ref('stg_datasets') }} as declared)
    group by segments.dataset
),

datasets as (
    select * from {{ ref('stg_datasets') }}
    union all by name
    select * from joined
)

select
    * replace (coalesce(has_bunkers_in_trade, false) as has_bunkers_in_trade),
    dataset in (select submitted.inventory from {{ ref('stg_submitted_emissions') }} as submitted) as is_submission
from datasets
