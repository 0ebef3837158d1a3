-- Each fuel beside itself and every aggregate that holds it. The outermost is its family.
select
    *,
    arg_max(ancestor, steps) over (partition by fuel) as family
from ({{ lineage(ref('stg_fuels'), 'fuel', 'parent_fuel') }})
