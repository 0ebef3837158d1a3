-- The totals of each gas.
with gases as (
    select
        *,
        case
            when is_given then 'given emissions'
            when fuel_group = 'cement' then 'cement'
            when sector = 'coal_mining' then 'coal mining'
            else 'fuel combustion'
        end as origin,
        memo_item is null as is_counted
    from {{ ref('int_gases') }}
)

select
    inventory,
    region,
    year,
    fsum(co2e_mt) filter (where is_counted and gas = 'CO2') as co2_mt,
    -- Zeros must not turn a gas of which nothing is known into a zero.
    {%- for gas in ('CH4', 'N2O') %}
    case
        when
            count(gaps) filter (where is_counted and gas = '{{ gas }}') = 0
            or bool_or(emissions_kt != 0 and is_counted and gas = '{{ gas }}')
            then fsum(emissions_kt) filter (where is_counted and gas = '{{ gas }}')
    end as {{ gas | lower }}_kt,
    {%- endfor %}
    fsum(gases.co2e_mt) filter (where is_counted) as co2e_mt,
    fsum(gases.co2e_mt) filter (
        where memo_item = 'bunkers' and gas = 'CO2' and fuel_group != 'biomass' and ipcc_category != '1.D.2'
    ) as bunkers_co2_mt,
    coalesce(fsum(gases.co2e_mt) filter (where memo_item = 'biomass'), if(bool_or(memo_item = 'biomass'), null, 0))
        as biomass_co2_mt,
    string_agg(distinct origin, ', ' order by origin) filter (where is_counted) as covers,
    upper({{ sql_text(var('gwp')) }}) as gwp,
    count(gaps) filter (where is_counted) = 0 as is_complete,
    string_agg(distinct fuel || ': ' || gaps, '; ' order by fuel || ': ' || gaps) filter (where is_counted) as gaps,
    string_agg(distinct assumption || '.', ' ' order by assumption || '.')
    filter (where is_counted and emissions_kt != 0) as assumptions
from gases
group by inventory, region, year
