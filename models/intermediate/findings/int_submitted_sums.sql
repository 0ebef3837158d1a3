-- Every figure of a submission that should follow from others, beside what those others give. `rank` is lower for a sum
-- that points more closely at one cell, and `touches` lists the table and category of every figure in it.
{% set place = 'submission, region, year' %}
{% set parent = 'parents.sheet, parents.kt, parents.cell, parents.spot' %}
{% set figure = 'submission, region, year, table_name, category, fuel, gas, gwp, sheet' %}

with lines as materialized (
    select
        *,
        table_name || ' ' || category as spot
    from {{ ref('int_submitted_lines') }}
),

-- Transport prints single fuels, which other categories print as one group.
figures as materialized (
    select
        {{ figure }},
        parent_category,
        spot,
        is_memo_item,
        fsum(lines.kt) as kt,
        fsum(captured_kt) as captured_kt,
        arg_max(kt_cell, coalesce(abs(lines.kt), 0)) as cell,
        bool_or(is_confidential) as is_confidential
    from lines
    where table_name != '1.A(b)'
    group by all
),

of_factors as (
    select
        {{ figure }},
        label,
        kt_cell as cell,
        kt,
        tj * factor / if(gas = 'CO2', 1e3, 1e6) - captured_kt as expected_kt,
        -- Where several gases of a line are off by one ratio, its consumption is in question, and only once.
        if(abs(expected_kt) < 1e-12, 1, round((kt + captured_kt) / (expected_kt + captured_kt), 3)) as ratio,
        if(ratio != 1 and count(*) over same_ratio > 1, tj_cell, lines.factor_cell) as suspect_cell,
        format(
            'the consumption in {} ({} TJ) and the factor in {} ({} {}/TJ) give', tj_cell, {{ readable('tj') }},
            factor_cell, {{ readable('factor') }}, if(gas = 'CO2', 't', 'kg')
        ) as others,
        1 as rank,
        [spot] as touches
    from lines
    where kt is not null and expected_kt is not null
    window same_ratio as (partition by {{ place }}, sheet, tj_cell, ratio)
    qualify ratio = 1 or row_number() over (same_ratio order by gwp) = 1
),

of_fuels as (
    select
        totals.* exclude (parent_category, spot, is_memo_item, is_confidential, captured_kt),  -- noqa: RF02
        fsum(fuels.kt) as expected_kt,
        'its fuels add up to' as others,
        2 as rank,
        [totals.spot] as touches
    from figures as totals
    inner join figures as fuels using ({{ place }}, spot, gas)
    where totals.fuel = 'all' and fuels.fuel != 'all' and not fuels.is_memo_item and not totals.is_confidential
    group by all
    having not bool_or(fuels.is_confidential)
),

-- Tables 1 and 1.A(c) repeat figures of Tables 1.A(a) and 1.D. Table 1.A(c) may be before capture.
of_other_tables as (
    select
        repeats.* exclude (parent_category, spot, is_memo_item, is_confidential, captured_kt),  -- noqa: RF02
        firsts.kt + if(
            repeats.table_name = '1.A(c)' and repeats.kt > firsts.kt + firsts.captured_kt / 2, firsts.captured_kt, 0
        ) as expected_kt,
        format('cell {} of {} has', firsts.cell, firsts.sheet) as others,
        3 as rank,
        [repeats.spot, firsts.spot] as touches
    from figures as repeats
    inner join figures as firsts using ({{ place }}, gas)
    where
        repeats.table_name in ('1', '1.A(c)') and firsts.table_name in ('1.A(a)', '1.D') and not repeats.is_confidential
        and if(
            repeats.category = '1.D.3',
            firsts.category = '1.A' and firsts.is_memo_item,
            (repeats.category, repeats.fuel) = (firsts.category, firsts.fuel)
        )
),

-- A parent's fuels are no sum if a member has only a total, and its total is none if a member has only fuels.
members as (
    select
        *,
        bool_or(is_confidential) over same_parent as has_secret,
        coalesce(kt, 0) != 0 and count(*) over same_category = 1 and fuel = 'all' as is_unsplit,
        bool_or(fuel = 'all') over same_category as has_total
    from figures
    window
        same_parent as (partition by {{ place }}, table_name, parent_category, gas),
        same_category as (partition by {{ place }}, spot, gas)
),

of_members as (
    select
        parents.* exclude (parent_category, spot, is_memo_item, is_confidential, captured_kt),  -- noqa: RF02
        fsum(members.kt) filter (where members.fuel = parents.fuel) as expected_kt,
        'the categories below it add up to' as others,
        if(parents.fuel = 'all', 5, 4) as rank,
        list_append(list(distinct members.spot), parents.spot) as touches
    from figures as parents
    inner join members using ({{ place }}, table_name, gas)
    where
        members.parent_category = parents.category and not members.has_secret and not parents.is_confidential
        and parents.category != '1.D' and not (parents.category = '1' and starts_with(members.category, '1.D'))
    group by {{ place }}, table_name, gas, parents.category, parents.fuel, parents.gwp, {{ parent }}
    having if(parents.fuel = 'all', bool_and(members.has_total), not bool_or(members.is_unsplit))
),

of_supply as (
    select
        totals.*,
        totals.kt_cell as cell,
        fsum(fuels.kt) as expected_kt,
        'its fuels add up to' as others,
        2 as rank,
        [totals.spot] as touches
    from lines as totals
    inner join lines as fuels using ({{ place }}, spot, fuel_group)
    where totals.table_name = '1.A(b)' and totals.fuel = 'all' and fuels.fuel != 'all'
    group by all
),

sums as (
    select * from of_factors
    union all by name
    select * from of_fuels
    union all by name
    select * from of_other_tables
    union all by name
    select * from of_members
    union all by name
    select * from of_supply
)

select
    {{ figure }},
    label,
    cell,
    suspect_cell,
    coalesce(kt, 0) as kt,
    expected_kt,
    others,
    rank,
    touches
from sums
where expected_kt is not null
