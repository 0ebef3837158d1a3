"""What goes with the common reporting tables: key categories, uncertainty, recalculations."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from carbonbook.errors import CarbonbookError
from carbonbook.exports.crt_sectors import GROUPS
from carbonbook.exports.crt_sheet import Cells, Heading, Sheet
from carbonbook.warehouse.changes import attach_kept
from carbonbook.warehouse.query import Row, query

_WHERE = "inventory = $inventory and region = $region and year = $year"
_ROW = """
    concat_ws('. ', category, upper(category_name[1]) || category_name[2:]) as "Category",
    coalesce(nullif(name, 'all'), nullif(fuel_group, 'all')) as "Fuel or name", gas as "Gas"
"""
_NAMES = "left join (select category, category_name from seeds.crt_categories) using (category)"
_SIZES = """
    1000 * base_co2e_mt as "Base year (kt CO2 eq)", 1000 * co2e_mt as "This year (kt CO2 eq)"
"""
_KEY_CATEGORIES = f"""
    select {_ROW}, {_SIZES},
        100 * level_share as "Level (%)", 100 * cumulative_level_share as "Cumulative level (%)",
        if(is_key_by_level, 'X', null) as "Key by level",
        100 * trend_share as "Share of the trend (%)",
        if(is_key_by_trend, 'X', null) as "Key by trend"
    from key_categories {_NAMES} where {_WHERE} order by cumulative_level_share
"""
_UNCERTAINTY = f"""
    select {_ROW}, {_SIZES},
        activity_uncertainty_pct as "Uncertainty of activity (%)",
        factor_uncertainty_pct as "Uncertainty of the factor (%)", combined_pct as "Combined (%)",
        1e4 * variance_share as "Contribution to variance (%²)",
        type_a as "Type A sensitivity", type_b as "Type B sensitivity",
        trend_from_factor_pct as "In the trend, from the factor (points)",
        trend_from_activity_pct as "In the trend, from activity (points)",
        trend_variance as "Variance of the trend (points²)"
    from category_uncertainty {_NAMES} where {_WHERE} order by all
"""
_FIGURES = """
    select {version} as version, 'Reference approach' as category, fuel_group, 'CO2' as gas, co2_mt
    from {marts}.emissions
    where inventory = ${names}reference and region = $region and year = $year
        and fuel_group not in ('biomass', 'cement')
"""
_GASES = """
    select {version}, crt_category, fuel_group, gas, co2e_mt from {marts}.ghg_emissions
    where inventory = ${names}sectoral and region = $region and year = $year and not is_memo_item
"""
_RECALCULATIONS = """
    with versions (version, category, fuel_group, gas, mt) as ({figures})
    select category as "Category", fuel_group as "Fuel or name", gas as "Gas",
        1000 * coalesce(fsum(mt) filter (version = 0), 0) as "Previous (kt CO2 eq)",
        1000 * coalesce(fsum(mt) filter (version = 1), 0) as "Latest (kt CO2 eq)",
        "Latest (kt CO2 eq)" - "Previous (kt CO2 eq)" as "Difference (kt CO2 eq)",
        100 * "Difference (kt CO2 eq)" / nullif("Previous (kt CO2 eq)", 0) as "Difference (%)"
    from versions
    where (category = 'Reference approach') in (
        select category = 'Reference approach' from versions
        group by all having count(distinct version) = 2
    )
    group by category, fuel_group, gas order by category, fuel_group, gas
"""
_WIDTHS = (40, 24, 8)


def _listed(connection: DuckDBPyConnection, sql: str, key: Row) -> tuple[list[Cells], list[Cells]]:
    result = query(connection, sql, key)
    rows: list[Cells] = [
        [first, GROUPS.get(part, part), *rest] for first, part, *rest in result.rows
    ]
    return [result.columns], rows


def analyses(connection: DuckDBPyConnection, key: Row) -> list[Sheet]:
    years = query(connection, f"select distinct base_year from key_categories where {_WHERE}", key)
    if not years.rows:
        return []
    [covers] = query(connection, f"select covers from ghg_totals where {_WHERE}", key).rows[0]
    notes = [f"The base year is {years.rows[0][0]}. These rows cover only: {covers}."]
    table = _listed(connection, _KEY_CATEGORIES, key)
    title = "Approach 1, by level and by trend"
    sheets = [Sheet("Key categories", "KEY CATEGORIES", title, *table, notes, _WIDTHS)]
    for total in query(connection, f"from ghg_uncertainty where {_WHERE}", key).records:
        header, rows = _listed(connection, _UNCERTAINTY, key)
        rows.append(Heading(["Uncertainty of the total (%)", None, None, total["level_pct"]]))
        rows.append(Heading(["Trend since the base year (%)", None, None, total["trend_pct"]]))
        rows.append(Heading(["Its uncertainty (points)", None, None, total["trend_points"]]))
        notes = [*notes, "Unless you gave your own, the uncertainties are IPCC's defaults."]
        title = "Approach 1, as in table 3.2 of volume 1 of IPCC's 2006 Guidelines"
        sheets.append(Sheet("Uncertainty", "UNCERTAINTY", title, header, rows, notes, _WIDTHS))
    return sheets


class Previous:
    """An earlier version: another inventory here, or the same one in a warehouse that was kept."""

    def __init__(self, connection: DuckDBPyConnection, previous: Path) -> None:
        self._connection, self._name = connection, previous.name
        self._is_kept = previous.is_file()
        if self._is_kept:
            attach_kept(connection, previous)
        elif not query(connection, "from inventories where inventory = ?", [previous.name]).rows:
            raise CarbonbookError(f"{previous} is neither a warehouse file nor an inventory.")
        sql = "from duckdb_tables() where database_name = 'kept' and table_name = 'ghg_emissions'"
        self._has_gases = not self._is_kept or bool(query(connection, sql).rows)

    def recalculations(self, key: Row, reference: str | None, sectoral: str | None) -> Sheet:
        marts = "kept.marts" if self._is_kept else "marts"
        stem = self._name.removesuffix("_by_sector")
        old = (reference, sectoral) if self._is_kept else (stem, f"{stem}_by_sector")
        if not self._is_kept and not reference:
            old = (stem, self._name)
        names = {"reference": reference, "old_reference": old[0]}
        parts = [_FIGURES]
        if self._has_gases and sectoral:
            names |= {"sectoral": sectoral, "old_sectoral": old[1]}
            parts.append(_GASES)
        figures = " union all ".join(
            part.format(version=version, marts=schema, names=prefix)
            for part in parts
            for version, schema, prefix in ((0, marts, "old_"), (1, "marts", ""))
        )
        when = {"region": key["region"], "year": key["year"]}
        table = _listed(self._connection, _RECALCULATIONS.format(figures=figures), when | names)
        notes = [] if table[1] else [f"{self._name} has no such inventory in this year."]
        if not self._has_gases:
            notes.append(f"{self._name} was built without the gases, so only supply is compared.")
        subtitle = f"Against {self._name}"
        return Sheet("Recalculations", "RECALCULATIONS", subtitle, *table, notes, _WIDTHS)
