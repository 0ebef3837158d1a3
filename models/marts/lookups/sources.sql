-- Where each figure was read.
{{ after_quality_gate() }}

select
    source,
    publisher,
    vintage,
    copy_read,
    source in (select bundled.source from {{ ref('bundled_sources') }} as bundled) as is_bundled,
    coalesce(licence, 'Not stated') as licence,
    concat_ws(', ', publisher, vintage) as citation
from {{ ref('stg_sources') }}
