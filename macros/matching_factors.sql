{#
    Every factor that could serve a set and a fuel. `offers` are factors beside the row of `int_factor_sources` that finds
    them. The lowest preference wins: first the nearest set in the chain of fallbacks, then the fuel's own row before a
    stand-in's or a group's, then the most specific row.
#}
{% macro ranked_factors(offers) -%}
    select
        * exclude (fuel_rank, declared_depth, is_general),
        dense_rank() over (order by depth, fuel_rank, declared_depth, list_sum(is_general::int[]), is_general)
            as preference
    from (
        -- Among equally specific rows, this is the order of precedence.
        select *, [technology = 'all', sector = 'all', origin = 'all', region = 'all', year = 0] as is_general
        from {{ offers }}
    )
{%- endmacro %}


{# For each request and parameter, the `columns` of the best of the candidates, as the struct `winner`. #}
{% macro winning_factors(requests, candidates, columns) -%}
    select
        requests.*,
        fuels.fuel_group,
        candidates.parameter,
        arg_min(
            struct_pack({% for column in columns %}candidates.{{ column }}{{ ', ' if not loop.last }}{% endfor %}),
            (candidates.preference, sectors.steps, candidates.region != requests.factor_region, candidates.factor)
        ) as winner
    from {{ requests }} as requests
    inner join {{ ref('stg_fuels') }} as fuels using (fuel)
    left join {{ ref('stg_regions') }} as regions on requests.factor_region = regions.region
    inner join {{ candidates }} as candidates using (factor_set, fuel)
    -- A sector's factor serves the sectors within it.
    left join {{ ref('int_sector_lineage') }} as sectors
        on requests.sector = sectors.sector and candidates.sector = sectors.ancestor
    where
        candidates.per_unit in ('any', 'PJ', if(requests.unit = 'PJ', fuels.usual_unit, requests.unit))
        and (candidates.region in ('all', requests.factor_region) or candidates.region = regions.parent_region)
        and candidates.year in (0, requests.factor_year)
        and (candidates.sector = 'all' or sectors.steps is not null)
        and candidates.technology in ('all', requests.technology)
        and candidates.origin in ('all', requests.origin)
    group by all
{%- endmacro %}
