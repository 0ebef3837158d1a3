"""CO2 in the IAMC and PRIMAP2 formats: one row per series, one column per year.

Neither format can mark a value, so whether a total is complete, estimated or doubted are series of
their own, and the reasons stand in notes. A missing value is an empty cell.
"""

from collections.abc import Iterable
from math import inf
from pathlib import Path

import yaml
from duckdb import DuckDBPyConnection, DuckDBPyRelation

from carbonbook.exports.delimited import write_csv
from carbonbook.exports.notes import notes, write_notes

_VALUES = """
    with parts as (
        select inventory, region, year, fuel_group, fsum(co2_mt) as co2_mt
        from emissions
        where fuel_group != 'biomass'
        group by all
    )
    select inventory, region, year, fuel_group as series, co2_mt as value from parts
    union all
    select inventory, region, year, 'fuels', fsum(co2_mt)
    from parts where fuel_group != 'cement' group by all
    union all
    unpivot (
        select inventory, region, year, co2_mt as total, nullif(biomass_co2_mt, 0) as biomass,
            (is_complete and lacks is null)::double as complete,
            if(co2_mt is null, null, estimated_share) as estimated,
            (doubts is not null)::double as doubted
        from inventory_totals
    ) on total, biomass, complete, estimated, doubted
"""

_IAMC_UNIT = "Mt CO2/yr"
_IAMC = (
    ("total", "Emissions|CO2", _IAMC_UNIT),
    ("fuels", "Emissions|CO2|Energy", _IAMC_UNIT),
    ("coal", "Emissions|CO2|Energy|Coal", _IAMC_UNIT),
    ("oil", "Emissions|CO2|Energy|Oil", _IAMC_UNIT),
    ("gas", "Emissions|CO2|Energy|Gas", _IAMC_UNIT),
    ("other_fossil", "Emissions|CO2|Energy|Other", _IAMC_UNIT),
    ("cement", "Emissions|CO2|Industrial Processes", _IAMC_UNIT),
    ("cement", "Emissions|CO2|Industrial Processes|Cement", _IAMC_UNIT),
    ("biomass", "Memo|Biomass CO2", _IAMC_UNIT),
    ("complete", "Quality|Complete", "1"),
    ("estimated", "Quality|Estimated Share", "1"),
    ("doubted", "Quality|Doubted", "1"),
)

_PRIMAP2_UNIT = "Mt CO2 / yr"
_PRIMAP2 = (
    ("total", "CO2", _PRIMAP2_UNIT, "0"),
    ("fuels", "CO2", _PRIMAP2_UNIT, "1.A"),
    ("cement", "CO2", _PRIMAP2_UNIT, "2.A.1"),
    ("biomass", "CO2", _PRIMAP2_UNIT, "M.BIO"),
    ("complete", "is_complete", "dimensionless", "0"),
    ("estimated", "estimated_share", "dimensionless", "0"),
    ("doubted", "is_doubted", "dimensionless", "0"),
)
_CATEGORY = "category (IPCC2006_PRIMAP)"
_SCENARIO = "scenario (carbonbook)"
_COMMENT = (
    "Each scenario is an inventory. Category 0 is its total, and not all emissions and removals. "
    "Where is_complete is 0, the values are only what is known, or only some of the fuels."
)
_IAMC_COMMENT = (
    "Each scenario is an inventory. Emissions|CO2 is its total, without the land use that this "
    "name holds in IAMC's common definitions: `--format iamc-common` follows those. "
    "Where Quality|Complete is 0, the values are only what is known, or only some of the fuels."
)

# Apart, because a province is no ISO3 area and a sum over areas would count it twice.
_LEVELS = (
    ("primap2", "area (ISO3)", "parent_region is null"),
    ("primap2_provinces", "area (ISO3166-2)", "parent_region is not null"),
)


def write_iamc(connection: DuckDBPyConnection, folder: Path) -> list[str]:
    labels = """
        'carbonbook' as Model, inventory as Scenario, region as Region,
        label[2] as Variable, label[3] as Unit
    """
    write_csv(by_year(_labelled(connection, _IAMC), labels), folder / "iamc.csv")
    write_notes(connection, folder / "iamc_notes.txt", _IAMC_COMMENT)
    wrote = "Wrote iamc.csv and iamc_notes.txt. Emissions|CO2 holds no land use here."
    return [wrote, *_incomplete(connection, "Quality|Complete")]


def write_primap2(connection: DuckDBPyConnection, folder: Path) -> list[str]:
    remarks = []
    for stem, area, condition in _LEVELS:
        values = _labelled(connection, _PRIMAP2).filter(condition)
        if not values.limit(1).fetchall():
            continue
        labels = f"""
            'carbonbook' as source, inventory as "{_SCENARIO}", region as "{area}",
            label[2] as entity, label[3] as unit, label[4] as "{_CATEGORY}"
        """
        write_csv(by_year(values, labels), folder / f"{stem}.csv")
        comment = notes(connection, _COMMENT, condition)
        metadata = {
            "attrs": {"area": area, "cat": _CATEGORY, "scen": _SCENARIO, "comment": comment},
            "data_file": f"{stem}.csv",
            "dimensions": {"*": ["source", _SCENARIO, area, "entity", "unit", _CATEGORY, "time"]},
            "time_format": "%Y",
        }
        (folder / f"{stem}.yaml").write_text(yaml.safe_dump(metadata, width=inf), "utf-8")
        remarks.append(f"Wrote {stem}.csv and {stem}.yaml.")
    return remarks + _incomplete(connection, "is_complete")


def _labelled(
    connection: DuckDBPyConnection, labels: Iterable[tuple[str, ...]]
) -> DuckDBPyRelation:
    """The known values, each with the labels that a format gives to its series."""
    rows = ", ".join(f"({list(label)})" for label in labels)
    return connection.sql(f"""
        select * from ({_VALUES})
        inner join (values {rows}) as labels (label) on series = label[1]
        inner join regions using (region)
        where value is not null
    """)


def by_year(values: DuckDBPyRelation, labels: str) -> DuckDBPyRelation:
    years = values.select("year").distinct().order("year").fetchall()
    columns = (f'max(value) filter (where year = {year}) as "{year}"' for (year,) in years)
    return values.aggregate(", ".join([labels, *columns])).order("all")


def _incomplete(connection: DuckDBPyConnection, flag: str) -> list[str]:
    [(count,)] = connection.execute(
        "select count(*) from inventory_totals where not is_complete or lacks is not null"
    ).fetchall()
    remark = f"{count:,} totals lack a figure, a factor or some fuels. {flag} is 0 for them."
    return [remark] if count else []
