-- Where Table 1.A(b) has a factor that no fuel can have, or disagrees with the tables of bunkers and of non-energy use.
{{ config(materialized='view') }}

{% set place = 'submission, region, year' %}

with fuels as (
    select
        inventory as submission,
        region,
        year,
        table_name,
        sheet,
        lower(label) as printed_name,
        min(category) as category,
        min(label) as label,
        min(fuel) as fuel,
        {%- for name, measured in {'tj': 'TJ', 'bunkers': 'bunkers TJ', 'factor': 'carbon factor'}.items() %}
        fsum(value) filter (where measured = '{{ measured }}') as {{ name }},
        min(cell) filter (where measured = '{{ measured }}') as {{ name }}_cell,
        {%- endfor %}
        {{ co2_per_carbon() }} / 1e6 as mt_per_t_carbon
    from {{ ref('stg_submitted_cells') }}
    where table_name in ('1.A(b)', '1.A(d)', '1.D') and fuel != 'all'
    group by inventory, region, year, table_name, sheet, printed_name
),

supplies as (
    select * from fuels
    where table_name = '1.A(b)'
),

findings as (
    select
        supplies.*,
        'factor_out_of_range' as kind,
        supplies.factor_cell as cell,
        supplies.tj * supplies.factor * supplies.mt_per_t_carbon as co2_mt,
        format(
            'the factor is {} t C/TJ, which no fuel can have. It may be in t of CO2', {{ readable('supplies.factor') }}
        ) as statement,
        [supplies.table_name || ' ' || supplies.fuel] as touches
    from supplies
    inner join {{ ref('factor_limits') }} as limits on limits.parameter = 'carbon_content'
    where supplies.factor not between limits.lowest and limits.highest

    union all by name

    select
        supplies.* replace (abroad.category as category),  -- noqa: RF02
        'bunkers_differ' as kind,
        supplies.bunkers_cell as cell,
        (supplies.bunkers - coalesce(abroad.tj, 0)) * supplies.factor * supplies.mt_per_t_carbon as co2_mt,
        format(
            'international bunkers are {} TJ here, but {} TJ in cell {} of {}', {{ readable('supplies.bunkers') }},
            {{ readable('coalesce(abroad.tj, 0)') }}, abroad.tj_cell, abroad.sheet
        ) as statement,
        ['1.A(b) 1.A', '1.D ' || abroad.category] as touches
    from supplies
    inner join fuels as abroad using ({{ place }}, printed_name)
    where
        abroad.table_name = '1.D' and abs(supplies.bunkers - coalesce(abroad.tj, 0))
        > {{ tolerance('submitted_approaches_agree') }} * greatest(supplies.bunkers, abroad.tj)

    union all by name

    select
        unburned.* replace (supplies.fuel as fuel),  -- noqa: RF02
        'excluded_carbon' as kind,
        unburned.factor_cell as cell,
        unburned.tj * (supplies.factor - unburned.factor) * supplies.mt_per_t_carbon as co2_mt,
        format(
            'carbon is excluded at {} t C/TJ, but cell {} of {} gives this fuel {}', {{ readable('unburned.factor') }},
            supplies.factor_cell, supplies.sheet, {{ readable('supplies.factor') }}
        ) as statement,
        ['1.A(d)'] as touches
    from supplies
    inner join fuels as unburned using ({{ place }}, printed_name)
    where
        unburned.table_name = '1.A(d)'
        and abs(unburned.factor - supplies.factor) > {{ tolerance('submitted_approaches_agree') }} * supplies.factor
)

select
    {{ place }},
    kind,
    table_name,
    category,
    fuel,
    label,
    'CO2' as gas,
    sheet,
    cell,
    co2_mt,
    statement,
    0 as rank,
    touches,
    -- The two tables may differ a little in their factors too.
    {{ tolerance('submitted_approaches_agree') }} as leeway
from findings
where abs(co2_mt) * {{ constant('kt_per_mt') }} > {{ constant('finding_least_slip_kt') }}
