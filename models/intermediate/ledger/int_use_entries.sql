-- The sectoral approach, 2 of 2. The sign of each figure of use, and the sector in which it counts. A fuel and what is
-- made from it count once: the product where the table tells conversion from burning, and otherwise the primary fuel.
{% set total = 'inventory, region, year' %}

with uses as not materialized (
    select
        uses.*,
        fuels.made_in
    from {{ ref('int_use_fates') }} as uses
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
),

-- The plants of which a table shows an input or an output.
shown_plants as (
    select distinct
        {{ total }},
        if(quantity < 0, made_in, sector) as made_in
    from uses
    where fate = 'converted' or (flow = 'transformation' and quantity < 0)
),

-- The consumption of crude oil includes what refineries took. If no refinery is shown, diesel would count it again.
left_out as (
    select
        {{ total }},
        products.fuel,
        arg_max(uses.fuel, (uses.quantity, uses.fuel)) as feed
    from uses
    inner join {{ ref('int_feeds') }} as products on uses.fuel = products.feed
    where
        uses.may_hold_feed and not exists (
            select 1 from shown_plants
            where
                (shown_plants.inventory, shown_plants.region, shown_plants.year)
                = (uses.inventory, uses.region, uses.year)
                and shown_plants.made_in = products.made_in
        )
    group by all
),

products as (
    select distinct
        products.made_in as sector,
        lineage.ancestor as fuel
    from {{ ref('stg_fuels') }} as products
    inner join {{ ref('int_fuel_lineage') }} as lineage using (fuel)
    where products.made_in is not null
),

-- What goes into a plant is found again if the table has a figure for one of its products.
followed_plants as (
    select
        {{ total }},
        products.sector
    from uses
    inner join products using (fuel)
    where uses.quantity != 0

    union

    -- Some plants have no usual products, so the table has to show an output: theirs, or one of no named plant.
    select
        {{ total }},
        plants.sector
    from {{ ref('int_figures') }} as outputs
    inner join {{ ref('int_inventory_sources') }} as sources using (dataset, region, year, fuel)
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    inner join {{ ref('stg_sectors') }} as plants on outputs.sector in ('all', plants.sector)
    where
        sources.approach = 'sectoral' and plants.counted_in is null
        and plants.sector not in (select products.sector from products)
        and case outputs.flow
            when 'transformation' then outputs.quantity < 0
            when 'transformation_output' then outputs.quantity > 0
            when 'other_supply' then outputs.quantity > 0
            when 'production' then outputs.quantity > 0 and not fuels.is_primary
        end
),

-- Non-energy use may be printed for all oil, and use only for the products. If that use includes it, then it comes off
-- at the aggregate's factor. Bitumen and other materials are left out already, so they are added back to it.
shared_non_energy as (
    select
        wholes.inventory,
        wholes.figure_id,
        list(members.figure_id) filter (where members.is_material) as material_ids
    from uses as wholes
    inner join {{ ref('int_inventory_sources') }} as sources using ({{ total }}, fuel)
    inner join {{ ref('int_nested_fuels') }} as nested
        on wholes.dataset = nested.dataset and wholes.fuel = nested.ancestor
    inner join uses as members using ({{ total }}, unit)
    left join {{ ref('int_datasets') }} as datasets on wholes.dataset = datasets.dataset
    where
        wholes.fate = 'non_energy_use' and not sources.has_use
        and members.fuel = nested.fuel and members.flow in ('consumption', 'final_consumption')
    group by wholes.inventory, wholes.figure_id, wholes.quantity
    having
        wholes.quantity > coalesce(fsum(members.quantity) filter (where members.is_material), 0)
        and bool_or(datasets.sectors_hold_non_energy_use or members.sector = 'all')
),

judged as (
    select
        uses.*,
        left_out.feed,
        shared_non_energy.material_ids,
        case
            when shared_non_energy.figure_id is not null then 'non_energy_use_of_members'
            when uses.fate = 'burned' and left_out.feed is not null then 'made_from_counted_fuel'
            when uses.fate != 'converted' or coalesce(uses.quantity, 0) <= 0 or followed_plants.sector is not null
                then uses.fate
            when sector = 'blast_furnaces' then 'reductant'
            else 'untraced'
        end as reason,
        reason in ('unknown_plant', 'untraced') as is_unknown,
        is_unknown or reason in ('burned', 'reductant') as is_burned
    from uses
    left join left_out using ({{ total }}, fuel)
    left join followed_plants using ({{ total }}, sector)
    left join shared_non_energy using (inventory, figure_id)
)

select
    inventory,
    figure_id,
    dataset,
    region,
    year,
    fuel,
    flow,
    judged.sector as named_sector,
    quantity,
    unit,
    may_hold_feed,
    case when reason = 'made_from_counted_fuel' then feed end as feed,
    material_ids,
    case when is_burned then 1 when reason = 'non_energy_use_of_members' then -1 else 0 end as sign,
    reason,
    case
        when reason = 'unknown_plant' then 'transformation in a plant that may not burn it'
        when reason = 'untraced' then 'converted in ' || judged.sector || ', with no use of what it became'
        when reason = 'made_from_counted_fuel'
            then 'left out, as made from the ' || feed || ' beside it; its trade is unknown'
        when is_burned or flow in ('non_energy_use', 'bunkers_abroad') then judged.gaps
    end as gaps,
    is_unknown or (is_burned and quantity is null and flow != 'non_energy_use') as is_void,
    -- A figure that is not burned needs a row only to show a gap, or a zero for a fuel of which nothing is burned.
    case
        when is_burned then if(reason = 'unknown_plant' and judged.sector = 'all', 'unnamed_plants', burning_sector)
        when
            sign != 0 or reason = 'made_from_counted_fuel'
            or (judged.gaps is not null and flow in ('non_energy_use', 'bunkers_abroad'))
            or ({{ total }}, fuel, unit) not in (
                select (burned.inventory, burned.region, burned.year, burned.fuel, burned.unit) from judged as burned
                where burned.is_burned
            )
            then 'all'
    end as sector,
    if(is_burned, technology, 'all') as technology,
    'all' as origin,
    is_join
from judged
