-- Joined series, 5 of 6. Each line over all the years of its series. Gap rules fill what no segment gives.
with years as (
    select
        dataset,
        region,
        unnest(generate_series(min(first_year), max(last_year))) as year
    from {{ ref('int_series_segments') }}
    group by dataset, region
),

linked as materialized (
    select * from {{ ref('int_series_linked') }}
),

spine as (
    select distinct
        {{ series_line() }},
        years.year
    from linked
    inner join years using (dataset, region)
),

ruled as (
    select
        spine.*,
        linked.* exclude ({{ series_line() }}, year),
        rules.rule,
        if(rules.rule = 'share', coalesce(rules.base_fuel, spine.fuel), rules.base_fuel) as base_fuel,
        rules.fuel is not null as does_rule_name_fuel,
        (rules.fuel, rules.flow, rules.sector, families.family) as rule_scope
    from spine
    left join linked using ({{ series_line() }}, year)
    inner join {{ ref('int_fuel_lineage') }} as families on spine.fuel = families.fuel and families.steps = 0
    left join {{ ref('stg_series_gap_rules') }} as rules
        on
            {{ applies_to_line('rules', 'spine') }}
            and spine.year between coalesce(rules.first_year, spine.year) and coalesce(rules.last_year, spine.year)
    qualify rank() over (
        partition by spine.dataset, spine.region, spine.fuel, spine.flow, spine.sector, spine.technology, spine.year
        order by {{ series_precedence('rules') }}
    ) = 1
),

-- A line is absent if its dataset has the year and leaves the line out. A rule fills it only if the dataset has nothing
-- that the rule is about: no diesel at all in 2020, say. A rule for all fuels does not carry a fuel beyond its years.
judged as (
    select
        *,
        is_absent and not coalesce(
            rule is not null and bool_and(is_absent) over (partition by dataset, region, year, rule_scope) and (
                does_rule_name_fuel
                or year between min(if(is_absent, null, year)) over same_line
                and max(if(is_absent, null, year)) over same_line
            ), false
        ) as stays_absent,
        if(is_absent and not stays_absent, null, quantity) as published_quantity
    from ruled
    window same_line as (partition by {{ series_line() }})
),

directly_filled as (
    select
        *,
        case
            when rule = 'zero' then coalesce(published_quantity, 0)
            when rule = 'interpolate' then {{ interpolate('published_quantity', series_line()) }}
            else published_quantity
        end as filled_quantity,
        if(published_quantity is null, abs(filled_quantity), estimated_quantity) as estimated_part,
        -- A year between two that leave a line out does not get the line either.
        {{ interpolate('if(stays_absent, 0, if(published_quantity is null, null, 1))', series_line()) }} = 0
            as is_left_out
    from judged
),

bases as (
    select
        dataset,
        region,
        year,
        fuel as base_fuel,
        {{ sum_if_all_known('filled_quantity') }} as base_quantity,
        fsum(estimated_part) as base_estimated_part
    from directly_filled
    where flow in ('production', 'imports') and is_left_out is not true
    group by all
),

shares as (
    select
        directly_filled.* replace (coalesce(directly_filled.source, declared.source) as source),
        bases.base_quantity,
        bases.base_estimated_part,
        declared.share as declared_share,
        coalesce(directly_filled.published_quantity / nullif(bases.base_quantity, 0), declared.share) as known_share
    from directly_filled
    left join bases using (dataset, region, year, base_fuel)
    left join {{ ref('stg_series_shares') }} as declared using (dataset, region, fuel, flow, year)
)

select
    {{ series_line() }},
    cast(year as integer) as year,
    coalesce(filled_quantity, {{ interpolate('known_share', series_line()) }} * base_quantity) as quantity,
    case
        when published_quantity is not null then if(link_year is null, 'published', 'linked')
        when declared_share is not null then 'published_share'
        else rule
    end as method,
    coalesce(estimated_part, declared_share * base_estimated_part) as estimated_quantity,
    coalesce(from_dataset != lag(from_dataset ignore nulls) over by_year, false)
    or coalesce(
        published_quantity is not null and lag(published_quantity is null and rule = 'zero') over by_year, false
    ) as is_join,
    last_value(has_bunkers_in_trade ignore nulls) over by_year is true as has_bunkers_in_trade,
    from_dataset,
    source,
    rule,
    base_fuel,
    gap,
    is_figure,
    published_unit,
    series_units_per_unit,
    unscaled_quantity,
    cells
from shares
window by_year as (partition by {{ series_line() }} order by year)
qualify is_left_out is not true
