-- The IPCC's cross-check: each reference inventory against each sectoral one, on the fuels that both cover.
select
    parts.inventory as reference_inventory,
    parts.reference as sectoral_inventory,
    parts.region,
    parts.year,
    fsum(parts.inventory_co2_mt) as reference_co2_mt,
    fsum(parts.reference_co2_mt) as sectoral_co2_mt,
    {{ growth_pct('fsum(parts.inventory_co2_mt)', 'fsum(parts.reference_co2_mt)') }} as gap_pct,
    abs(gap_pct) > 100 * {{ tolerance('approaches_agree') }} as is_flagged,
    supplied.factor_set = used.factor_set as has_same_factors,
    string_agg(parts.part, '+' order by parts.part) as scope,
    bool_and(supply_totals.is_complete and use_totals.is_complete) as is_complete
from {{ ref('int_comparison_parts') }} as parts
inner join {{ ref('stg_inventories') }} as supplied on parts.inventory = supplied.inventory
inner join {{ ref('stg_inventories') }} as used on parts.reference = used.inventory
inner join {{ ref('inventory_totals') }} as supply_totals
    on
        (parts.inventory, parts.region, parts.year)
        = (supply_totals.inventory, supply_totals.region, supply_totals.year)
inner join {{ ref('inventory_totals') }} as use_totals
    on parts.reference = use_totals.inventory and parts.region = use_totals.region and parts.year = use_totals.year
where supplied.approach = 'reference' and used.approach = 'sectoral' and parts.part != 'cement'
group by parts.inventory, parts.reference, parts.region, parts.year, supplied.factor_set, used.factor_set
