-- What did the last build change, by fuel and cause? `carbonbook diff` runs this, also against a file that was kept.
-- Each change is split at the mean of the old and the new, so that the causes add up to it.
with versions as (
    select
        *,
        true as is_new
    from {{ ref('emissions') }}
    union all by name
    select
        *,
        false as is_new
    from builds.previous_emissions
),

sums as (
    select
        inventory,
        region,
        year,
        fuel,
        unit,
        is_new,
        fsum(activity) as amount,
        fsum(co2_mt) as total,
        total / nullif(amount, 0) as factor,
        -- A calorific value counts only where the equation goes by way of heat.
        fsum(activity * if(form = 'heat_and_carbon_content', heat_pj_per_unit, 1)) / nullif(amount, 0) as heat,
        fsum(carbon_mt) / nullif(fsum(activity * carbon_mt_per_unit), 0) as oxidised
    from versions
    where fuel_group != 'biomass' and co2_mt is not null
    group by inventory, region, year, fuel, unit, is_new
),

pairs as (
    select
        inventory,
        region,
        year,
        fuel,
        any_value(sums) filter (where not is_new) as was,
        any_value(sums) filter (where is_new) as is_now
    from sums
    group by inventory, region, year, fuel, unit
),

changes as (
    select
        *,
        coalesce(is_now.total, 0) - coalesce(was.total, 0) as change,
        fsum(was.total) over same_total as old_total_co2_mt,
        fsum(is_now.total) over same_total as new_total_co2_mt,
        coalesce((is_now.amount - was.amount) * (was.factor + is_now.factor) / 2, change) as by_activity,
        (change - by_activity) / nullif(try(ln(is_now.factor / was.factor)), 0) as weight,
        coalesce(weight * try(ln(is_now.heat / was.heat)), 0) as by_heat,
        coalesce(weight * try(ln(is_now.oxidised / was.oxidised)), 0) as by_oxidation
    from pairs
    window same_total as (partition by inventory, region, year)
),

causes as (
    select
        *,
        unnest([
            case
                when was.total is null then if(old_total_co2_mt is null, 'new total', 'new fuel')
                when is_now.total is null then if(new_total_co2_mt is null, 'total removed', 'fuel removed')
                else 'activity'
            end, 'net_calorific_value', 'oxidation', 'carbon_content'
        ]) as cause,
        unnest([by_activity, by_heat, by_oxidation, change - by_activity - by_heat - by_oxidation]) as change_co2_mt
    from changes
)

select
    inventory,
    region,
    year,
    fuel,
    cause,
    change_co2_mt,
    old_total_co2_mt,
    new_total_co2_mt
from causes
where abs(change_co2_mt) > 1e-9 * greatest(abs(was.total), abs(is_now.total))
order by inventory asc, region asc, year desc, abs(change_co2_mt) desc
