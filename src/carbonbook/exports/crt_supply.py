"""An inventory by the reference approach, as the UNFCCC's Tables 1.A(b) and 1.A(d)."""

import csv
from collections.abc import Iterator
from importlib.resources import files

from duckdb import DuckDBPyConnection

from carbonbook.errors import CarbonbookError
from carbonbook.exports.crt_sheet import Cells, Heading, Sheet
from carbonbook.warehouse.query import Row, query

_COLUMNS = {
    "unit": "Unit",
    "production": "Production",
    "imports": "Imports",
    "exports": "Exports",
    "bunkers": "International bunkers",
    "stock_change": "Stock change",
    "apparent": "Apparent consumption",
    "conversion": "Conversion factor (TJ/Unit)",
    "basis": "NCV/GCV",
    "apparent_tj": "Apparent consumption (TJ)",
    "factor": "Carbon emission factor (t C/TJ)",
    "content": "Carbon content (kt)",
    "stored": "Carbon stored (C excluded) (kt C)",
    "net": "Net carbon emissions (kt C)",
    "oxidised": "Fraction of carbon oxidized",
    "co2": "Actual CO2 emissions (kt CO2)",
}
_FACTORS = ("unit", "conversion", "basis", "factor", "oxidised")
_SUMMED = ("apparent_tj", "content", "stored", "net", "co2")
# Each section's heading, that of the rows which a country specifies, and that of its total.
_SECTIONS = {
    "oil": ("Liquid fossil", "Other liquid fossil", "Liquid fossil totals"),
    "coal": ("Solid fossil", "Other solid fossil", "Solid fossil totals"),
    "gas": ("Gaseous fossil", "Other gaseous fossil", "Gaseous fossil totals"),
    "other_fossil": ("Waste and peat", "Other fossil fuels", "Other fossil fuels totals"),
}
_NOTES = (
    "A positive stock change is a build. NE: a figure or a factor is missing, and what depends on "
    "it is in no total. An empty row is a fuel that the inventory does not name.",
    "Fuels share a row where their factors are equal. Any other is specified under its group.",
    "Cement is no part of this table.",
    "The table has no column for recovered fuel, for consumption that is printed without its "
    "flows, or for trade between provinces. The first two stand in production, or for a secondary "
    "fuel in imports. The last stands in imports and exports.",
)
# Mt, bcm and PJ are each a thousand of the table's units, and Mt of carbon a thousand kt.
_FUELS = """
    with burned as (
        select dataset, region, year, fuel, fuel_group, unit,
            fsum(activity) as amount,
            -- Domestic and imported fuel may have factors of their own.
            coalesce(fsum(activity * heat_pj_per_unit) / nullif(amount, 0), max(heat_pj_per_unit))
                as conversion,
            1000 * coalesce(
                fsum(activity * carbon_mt_per_unit) / nullif(amount, 0), max(carbon_mt_per_unit)
            ) / conversion as factor,
            coalesce(
                fsum(activity * carbon_mt_per_unit * oxidised_share)
                    / nullif(fsum(activity * carbon_mt_per_unit), 0),
                max(oxidised_share)
            ) as oxidised,
            1000 * fsum(co2_mt + biomass_co2_mt) as co2
        from emissions
        where inventory = $inventory and region = $region and year = $year
            and fuel_group != 'cement'
        group by all
    ),
    -- The trace has each flow with its sign in equation 6, so nothing here repeats that.
    flows as (
        select fuel, unit,
            case
                when flow = 'non_energy_use' then 'stored'
                when flow = 'stock_draw' then 'stock_change'
                when flow = 'bunkers' then flow
                when flow in ('exports', 'transfers_out') then 'exports'
                when flow = 'net_imports' and activity < 0 then 'exports'
                when flow in ('imports', 'net_imports', 'transfers_in', 'bunkers_abroad')
                    then 'imports'
                when is_primary or flow = 'production' then 'production'
                else 'imports'
            end as heading,
            1000 * fsum(activity) as amount,
            min(if(notation = upper(notation), notation, if(notation is null, null, 'NE'))) as keys
        from traces inner join fuels using (fuel)
        where inventory = $inventory and region = $region and year = $year and flow is not null
        group by all
    ),
    supplied as (
        select * from burned
        inner join (select fuel, fuel_name from fuels) using (fuel)
        left join (
            select fuel, unit, map(list(heading), list(amount)) as amounts,
                map(list(heading), list(keys)) as notations
            from flows group by all
        ) using (fuel, unit)
    )
    select fuel, fuel_name, fuel_group, 'NCV' as basis, conversion, factor, oxidised, co2,
        case unit when 'Mt' then 'kt' when 'bcm' then '10^6 m3' else 'TJ' end as unit,
        notations,
        coalesce(amounts['production'], 0) as production,
        coalesce(amounts['imports'], 0) as imports,
        0 - coalesce(amounts['exports'], 0) as exports,
        0 - coalesce(amounts['bunkers'], 0) as bunkers,
        0 - coalesce(amounts['stock_change'], 0) as stock_change,
        0 - coalesce(amounts['stored'], 0) as excluded,
        1000 * amount + excluded as apparent,
        apparent * conversion as apparent_tj,
        apparent_tj * factor / 1000 as content,
        excluded * conversion * factor / 1000 as stored,
        content - coalesce(stored, 0) as net,
        excluded * conversion as excluded_tj,
        stored * (
            select max(value) filter (constant = 'co2_molar_mass')
                / max(value) filter (constant = 'carbon_molar_mass')
            from seeds.constants
        ) as excluded_co2
    from supplied
    order by fuel, unit
"""


def supplied_fuels(connection: DuckDBPyConnection, key: Row) -> list[Row]:
    fuels = query(connection, _FUELS, key).records
    for fuel in fuels:
        if fuel["co2"] and fuel["factor"] is None:
            raise CarbonbookError(
                f"{fuel['fuel']} has no calorific value in {key['year']}, which Table 1.A(b) "
                "needs. Add one to its factor set: see `carbonbook template factors`."
            )
    return fuels


def reference_approach(fuels: list[Row]) -> Sheet:
    return Sheet(
        "Table1.A(b)",
        "TABLE 1.A(b) SECTORAL BACKGROUND DATA FOR ENERGY",
        "CO2 from fuel combustion activities - reference approach",
        [["FUEL TYPES", None, *_COLUMNS.values()]],
        list(_body(fuels)),
        _NOTES if fuels else ["The statistics show no supply, so this table is empty."],
        (26, 38),
    )


def non_energy_use(fuels: list[Row]) -> Sheet:
    unburned = [fuel for fuel in fuels if fuel["excluded"] or _keys(fuel, "stored")]
    rows: list[Cells] = []
    for group, (*_, title) in _SECTIONS.items():
        own = [fuel for fuel in unburned if fuel["fuel_group"] == group]
        rows += [[_label(fuel), *_excluded([fuel], fuel["factor"])] for fuel in own]
        rows += [Heading([title, *_excluded(own)])] if own else []
    fossil = [fuel for fuel in unburned if fuel["fuel_group"] != "biomass"]
    header = ["FUEL TYPE", "Fuel quantity for NEU (TJ)", "Carbon emission factor (t C/TJ)"]
    return Sheet(
        "Table1.A(d)",
        "TABLE 1.A(d) SECTORAL BACKGROUND DATA FOR ENERGY",
        "Feedstocks, reductants and other non-energy use of fuels",
        [[*header, "Carbon excluded (kt C)", "CO2 excluded (kt CO2)"]],
        [*rows, Heading(["Total", *(_excluded(fossil) if fossil else ())])],
        ["Say yourself under which category the emissions from these uses are reported."],
    )


def _excluded(fuels: list[Row], factor: float | None = None) -> list[object]:
    if isinstance(carbon := _sum(fuels, "stored"), str):
        return [carbon, factor, carbon, carbon]
    return [_sum(fuels, "excluded_tj"), factor, carbon, _sum(fuels, "excluded_co2")]


def _label(fuel: Row) -> str:
    label = str(fuel["fuel_name"] or fuel["fuel"]).removeprefix("Specified ")
    return label.removeprefix(f"{fuel['fuel_group'].replace('_', ' ')} ")


def _body(fuels: list[Row]) -> Iterator[list[object]]:
    for group, (heading, others, total) in _SECTIONS.items():
        own = [fuel for fuel in fuels if fuel["fuel_group"] == group]
        yield [heading]
        yield from _section(group, own, f"{others} (please specify)")
        yield _total(total, own)
    yield _total("Total", [fuel for fuel in fuels if fuel["fuel_group"] != "biomass"])
    biomass = [fuel for fuel in fuels if fuel["fuel_group"] == "biomass"]
    yield _total("Biomass total", biomass)
    yield from _section("biomass", biomass, None)


def _section(group: str, fuels: list[Row], others: str | None) -> Iterator[list[object]]:
    text = files(__package__).joinpath("crt_rows.csv").read_text("utf-8")
    rest = list(fuels)
    for row in csv.DictReader(text.splitlines()):
        if row["section"] == group:
            held = [fuel for name in row["fuels"].split() for fuel in rest if fuel["fuel"] == name]
            held.sort(key=lambda fuel: not fuel["co2"])
            alike = [fuel for fuel in held if _factors(fuel) == _factors(held[0])]
            rest = [fuel for fuel in rest if fuel not in alike]
            yield _line(row["label"], alike)
    if others:
        yield [others]
    for fuel in rest:
        if fuel["co2"] != 0 or fuel["apparent"]:
            yield _line(f"Specified: {_label(fuel)} ({fuel['unit']})", [fuel])


def _factors(fuel: Row) -> list[object]:
    """To 12 digits, since they are quotients."""
    cells = [fuel[name] for name in _FACTORS]
    return [f"{cell:.12g}" if isinstance(cell, float) else cell for cell in cells]


def _keys(fuel: Row, name: str) -> list[str]:
    keys = (fuel["notations"] or {}).get(name)
    return keys.split(",") if keys else []


def _sum(fuels: list[Row], name: str) -> float | str:
    known = [fuel[name] for fuel in fuels if fuel[name] is not None]
    total = round(sum(known), 9) + 0.0  # sums of floats leave such traces as -1.4e-14
    keys = {key for fuel in fuels for key in _keys(fuel, name)}
    if keys and not total:
        return ",".join(sorted(keys))
    return total if known else "NE"


def _line(label: str, fuels: list[Row]) -> list[object]:
    cells = (fuels[0][name] if name in _FACTORS else _sum(fuels, name) for name in _COLUMNS)
    return [None, label, *(cells if fuels else ())]


def _total(label: str, fuels: list[Row]) -> list[object]:
    cells = (_sum(fuels, name) if fuels and name in _SUMMED else None for name in _COLUMNS)
    return Heading([label, None, *cells])
