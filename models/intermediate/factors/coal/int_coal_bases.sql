-- Each sample on all four bases. A basis changes only how much dry coal a tonne holds.
{% set contents = [
    'volatile_matter_pct', 'fixed_carbon_pct', 'carbon_pct', 'hydrogen_pct', 'nitrogen_pct', 'oxygen_pct',
    'sulphur_pct', 'gross_heat_gj_per_t'
] %}

with analyses as (
    select
        * exclude (basis),
        basis as analysed_basis,
        if(basis = 'dry_ash_free', ash_pct, ash_pct / nullif(1 - own_moisture_pct / 100, 0)) as dry_ash_pct,
        1 / nullif(1 - dry_ash_pct / 100, 0) as dry_per_ash_free,
        if(basis = 'dry_ash_free', dry_per_ash_free, 1 - own_moisture_pct / 100) as own_dry_share,
        {{ constant('latent_heat_of_moisture') }} as latent_heat_of_moisture
    from {{ ref('int_coal_analyses') }}
),

bases as (
    select
        *,
        unnest(['as_received', 'air_dried', 'dry', 'dry_ash_free']) as basis,
        unnest([moisture_pct, air_dried_moisture_pct, 0, 0]) as new_moisture_pct
    from analyses
),

ratios as (
    select
        *,
        case
            when basis = analysed_basis then 1
            else if(basis = 'dry_ash_free', dry_per_ash_free, 1 - new_moisture_pct / 100) / nullif(own_dry_share, 0)
        end as ratio
    from bases
)

select
    sample_set,
    sample,
    basis,
    region,
    coalfield,
    rank,
    latitude,
    longitude,
    production_mt,
    new_moisture_pct as moisture_pct,
    case
        when basis = 'dry_ash_free' then 0
        when basis = analysed_basis then ratios.ash_pct
        else dry_ash_pct * (1 - new_moisture_pct / 100)
    end as ash_pct,
    {%- for content in contents %}
    {{ content }} * ratio as {{ content }},
    {%- endfor %}
    -- Net heat does not simply scale, because moisture takes heat as well as room.
    case
        when basis = analysed_basis then net_heat_gj_per_t
        else
            (net_heat_gj_per_t + latent_heat_of_moisture * own_moisture_pct) * ratio
            - latent_heat_of_moisture * new_moisture_pct
    end as net_heat_gj_per_t,
    source
from ratios
where ratio is not null
