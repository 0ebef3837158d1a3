-- Each sample as analysed, with hydrogen and oxygen free of its moisture, and with both kinds of heat.
with samples as (
    select
        samples.*,
        case samples.basis
            when 'as_received' then samples.moisture_pct
            when 'air_dried' then samples.air_dried_moisture_pct
            else 0
        end as own_moisture_pct,
        -- A dry ash-free analysis has no ash, so the ash beside it is that of the dry coal.
        if(samples.basis = 'dry_ash_free', 0, samples.ash_pct) as own_ash_pct,
        [carbon_pct, hydrogen_pct, nitrogen_pct, oxygen_pct, sulphur_pct, own_ash_pct] as elements,
        own_ash_pct + carbon_pct + hydrogen_pct + nitrogen_pct + oxygen_pct + sulphur_pct as elements_pct,
        {{ constant('hydrogen_share_of_water') }} as hydrogen_share_of_water
    from {{ ref('stg_coal_samples') }} as samples
),

-- Laboratories differ in whether hydrogen and oxygen hold the moisture. Unless a set says, its sums show it.
conventions as (
    select
        *,
        coalesce(
            has_moisture_in_hydrogen,
            median(abs(elements_pct - 100) - abs(elements_pct + own_moisture_pct - 100)) over same_set < 0,
            false
        ) as holds_moisture,
        if(holds_moisture, own_moisture_pct, 0) as held_moisture_pct
    from samples
    window same_set as (partition by sample_set)
),

without_moisture as (
    select
        * exclude (elements, elements_pct, has_moisture_in_hydrogen) replace (
            hydrogen_pct - hydrogen_share_of_water * held_moisture_pct as hydrogen_pct,
            oxygen_pct - (1 - hydrogen_share_of_water) * held_moisture_pct as oxygen_pct
        ),
        list_sum(elements || [own_moisture_pct - held_moisture_pct]) as ultimate_sum_pct,
        elements_pct + own_moisture_pct - held_moisture_pct is not null
        or (holds_moisture and elements_pct is not null) as has_whole_ultimate
    from conventions
),

-- Net heat leaves out the heat in the steam: IPCC 2006, volume 2, box 1.1. Oxygen's term is a rounding's worth.
steam as (
    select
        *,
        {{ constant('latent_heat_of_hydrogen') }} * hydrogen_pct
        + {{ constant('latent_heat_of_moisture') }} * own_moisture_pct
        + {{ constant('latent_heat_of_oxygen') }} * coalesce(oxygen_pct, 0) as latent_heat_gj_per_t
    from without_moisture
)

select
    * exclude (latent_heat_gj_per_t, held_moisture_pct, hydrogen_share_of_water) replace (
        coalesce(net_heat_gj_per_t, gross_heat_gj_per_t - latent_heat_gj_per_t) as net_heat_gj_per_t,
        coalesce(gross_heat_gj_per_t, net_heat_gj_per_t + latent_heat_gj_per_t) as gross_heat_gj_per_t
    )
from steam
