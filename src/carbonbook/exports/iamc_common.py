"""CO2 under the names of the IAMC's common definitions (IAMconsortium/common-definitions).

They have no name for a single fuel, a province or a flag. What cannot be named truly is left out.
"""

from pathlib import Path

import pandas as pd
import pycountry
from duckdb import DuckDBPyConnection

from carbonbook.exports.delimited import write_csv
from carbonbook.exports.interchange import by_year
from carbonbook.exports.notes import write_notes
from carbonbook.warehouse.formats import listed

# The longest category with which a row's own begins gives its variable.
_SECTORS = {
    "1.A": "Demand|Other Sector",
    "1.A.1": "Supply",
    "1.A.2": "Demand|Industry",
    "1.A.3": "Demand|Transportation",
    "1.A.3.e.i": "Supply",
    "1.A.4.a": "Demand|Commercial",
    "1.A.4.b": "Demand|Residential",
    "1.A.4.c": "Demand|AFOFI",
}
# Where the IAMC's package `nomenclature` departs from the names of ISO 3166.
_NAMES = {
    "BOL": "Bolivia",
    "COD": "Democratic Republic of the Congo",
    "FSM": "Micronesia",
    "IRN": "Iran",
    "KOR": "South Korea",
    "LAO": "Laos",
    "MDA": "Moldova",
    "PRK": "North Korea",
    "PSE": "Palestine",
    "SYR": "Syria",
    "TUR": "Turkey",
    "TWN": "Taiwan",
    "TZA": "Tanzania",
    "VAT": "Vatican",
    "VEN": "Venezuela",
    "VGB": "British Virgin Islands",
    "VIR": "United States Virgin Islands",
}
_IS_WRITTEN = "lacks is null and parent_region is null"
_VALUES = f"""
    with written as (
        select inventory, region, year, region_name
        from inventory_totals inner join regions using (region)
        where {_IS_WRITTEN}
    ),
    categorised as (
        select * from sectoral_emissions
        where fuel_group not in ('biomass', 'cement')
        qualify bool_or(ipcc_category != '1.A') over (partition by inventory, region, year)
    ),
    parts as (
        select inventory, region, year, co2_mt, unnest(if(
            fuel_group = 'cement',
            ['Energy and Industrial Processes', 'Industrial Processes',
                'Industrial Processes|Cement'],
            ['Energy and Industrial Processes', 'Energy']
        )) as variable
        from emissions
        where fuel_group != 'biomass'
        union all
        select inventory, region, year, co2_mt,
            'Energy|' || unnest(list_distinct([sector_name, split_part(sector_name, '|', 1)]))
        from (
            select *, (
                select arg_max(name, length(category)) from sectors
                where starts_with(ipcc_category || '.', category || '.') or category = '1.A'
            ) as sector_name
            from categorised
        )
    )
    select inventory, coalesce(countries.name, region_name, region) as place, year, variable,
        fsum(co2_mt) as value
    from parts
    inner join written using (inventory, region, year)
    left join countries using (region)
    group by all
    having value is not null
"""
_COMMENT = (
    "Each scenario is an inventory. Its total is Emissions|CO2|Energy and Industrial Processes, "
    "the nearest of the common names, which also holds bunkers, fugitive emissions and all "
    "processes. Where a year is incomplete, its values are only what is known."
)


def write_iamc_common(connection: DuckDBPyConnection, folder: Path) -> list[str]:
    names = {country.alpha_3: country.name for country in pycountry.countries} | _NAMES
    connection.register("countries", pd.DataFrame(names.items(), columns=["region", "name"]))
    connection.register("sectors", pd.DataFrame(_SECTORS.items(), columns=["category", "name"]))
    labels = """
        'carbonbook' as Model, inventory as Scenario, place as Region,
        'Emissions|CO2|' || variable as Variable, 'Mt CO2/yr' as Unit
    """
    write_csv(by_year(connection.sql(_VALUES), labels), folder / "iamc_common.csv")
    [(left_out, incomplete)] = connection.execute(f"""
        select
            list(distinct inventory order by inventory) filter (where not ({_IS_WRITTEN})),
            count(*) filter (where {_IS_WRITTEN} and not is_complete)
        from inventory_totals inner join regions using (region)
    """).fetchall()
    remarks = []
    if left_out:
        remarks.append(
            "Left out the totals of provinces, or of only some fuels, for which the common "
            f"definitions have no name: in {listed(left_out)}. --format iamc has them."
        )
    opening = " ".join([_COMMENT, *remarks])
    write_notes(connection, folder / "iamc_common_notes.txt", opening, _IS_WRITTEN)
    if incomplete:
        remarks.append(f"{incomplete:,} totals lack a figure or a factor. The notes name them.")
    return ["Wrote iamc_common.csv, and iamc_common_notes.txt on what each total covers.", *remarks]
