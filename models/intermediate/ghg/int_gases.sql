-- Every gas of every source, in CO2 equivalent and under its categories, with its default uncertainties.
with combustion as (
    select
        gases.* exclude (category_sector),  -- noqa: RF02
        case
            when gases.sector = 'international_aviation' then '1.D.1.a'
            when gases.sector = 'international_navigation' then '1.D.1.b'
            else coalesce(categories.ipcc_category, '1.A')
        end as ipcc_category
    from {{ ref('int_combustion_gases') }} as gases
    left join {{ ref('int_sector_categories') }} as categories
        on gases.category_sector = categories.sector and categories.is_process = (gases.fuel_group = 'cement')
),

stacked as (
    select * from combustion
    union all by name
    select * from {{ ref('int_mine_methane') }}
    union all by name
    select * from {{ ref('int_given_gases') }}
),

reported as (
    select
        known.ipcc_category,
        reporting.*
    from (select distinct ipcc_category from stacked) as known
    inner join {{ ref('crt_categories') }} as reporting on regexp_full_match(known.ipcc_category, reporting.holds)
    qualify row_number() over (partition by known.ipcc_category order by len(reporting.category) desc) = 1
),

potentials as (
    {{ warming_potentials() }}
),

defaults as (
    select * from {{ ref('activity_uncertainties') }}
    where
        statistical_system = {{ sql_text(var('statistical_system')) }} or case
            when {{ sql_text(var('statistical_system')) }} not like '% developed'
                then error('The variable statistical_system must be "well developed" or "less developed".')
        end
)

select
    stacked.* exclude (co2e_kt) replace (  -- noqa: RF02
        coalesce(stacked.fuel, 'all') as fuel,
        coalesce({{ reported_fuel_group('stacked.fuel', 'stacked.fuel_group') }}, 'all') as fuel_group,
        coalesce(stacked.sector, 'all') as sector,
        coalesce(stacked.technology, 'all') as technology,
        coalesce(stacked.name, 'all') as name,
        coalesce(stacked.is_given, false) as is_given,
        case
            when stacked.is_given then stacked.activity_uncertainty_pct
            else coalesce(defaults.uncertainty_pct, {{ constant('other_activity_uncertainty_pct') }})
        end as activity_uncertainty_pct,
        case
            when stacked.fuel_group = 'cement'
                then coalesce(stacked.factor_uncertainty_pct, {{ constant('other_activity_uncertainty_pct') }})
            else stacked.factor_uncertainty_pct
        end as factor_uncertainty_pct
    ),
    coalesce(stacked.co2e_kt, stacked.emissions_kt * potentials.gwp) / {{ constant('kt_per_mt') }} as co2e_mt,
    coalesce(reported.category, stacked.ipcc_category) as crt_category,
    if(stacked.is_given, stacked.ipcc_category, coalesce(reported.key_category, stacked.ipcc_category)) as key_category,
    coalesce(reported.is_key_by_fuel, false) as is_key_by_fuel
from stacked
left join reported using (ipcc_category)
left join potentials using (gas)
left join defaults
    on defaults.kind_of_use = if(
        stacked.fuel_group = 'biomass' and reported.kind_of_use = 'services and homes',
        'biomass in small sources', reported.kind_of_use
    )
