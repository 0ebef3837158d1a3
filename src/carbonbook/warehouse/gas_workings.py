"""A total of methane, nitrous oxide or another gas, followed down to its cells and factors."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING

from duckdb import DuckDBPyConnection

from carbonbook.errors import CarbonbookError
from carbonbook.records import Record
from carbonbook.warehouse.choosing import narrow
from carbonbook.warehouse.formats import listed
from carbonbook.warehouse.query import Row, query
from carbonbook.warehouse.workings import cited, in_columns, number, source_lines

if TYPE_CHECKING:
    import pandas as pd

_PART = ("is_memo_item", "ipcc_category", "sector", "technology", "fuel", "name")
# Fuel that is burned has its figures in the trace. Bunkers and mined coal have them in the ledger.
_ROWS = """
    with figures as (
        select fuel, sector, technology, flow, printed_value, printed_unit, activity, unit, file,
            sheet, row_number, column_name, 'burned' as kind
        from traces where inventory = $inventory and region = $region and year = $year
            and flow is not null and activity is distinct from 0
        union all by name
        select fuel, sector, technology, flow, printed_value, printed_unit, file, sheet, row_number,
            column_name, if(flow = 'production', 'mined', 'abroad') as kind
        from ledger where inventory = $inventory and region = $region and year = $year
            and printed_value != 0 and (flow in ('production', 'bunkers')
                or sector in (select sector from staging.stg_sectors where is_international))
    )
    select gases.* exclude (file, sheet, row_number), figures.flow, figures.printed_value,
        figures.printed_unit, figures.activity, figures.unit,
        coalesce(figures.file, gases.file) as file, coalesce(figures.sheet, gases.sheet) as sheet,
        coalesce(figures.row_number, gases.row_number) as row_number, figures.column_name
    from ghg_emissions as gases
    left join figures on gases.fuel = figures.fuel and case
        when gases.sector = 'coal_mining' then figures.kind = 'mined'
        when starts_with(gases.ipcc_category, '1.D') then figures.kind = 'abroad' and
            figures.sector in (gases.sector, if(gases.sector like '%transport', 'all', null))
        else figures.kind = 'burned'
            and (figures.sector, figures.technology) = (gases.sector, gases.technology)
    end
    where inventory = $inventory and region = $region and year = $year
        and upper(gas) = upper($gas) and ($fuel is null or lower($fuel) in (gases.fuel, fuel_group))
    order by is_memo_item, ipcc_category, gases.sector, gases.technology, gases.fuel, name,
        file, sheet, row_number, column_name, flow
"""


@dataclass(frozen=True, repr=False)
class GasWorkings(Record):
    # The row of `ghg_totals`, and each row of `ghg_emissions` once for every figure behind it.
    total: Row
    rows: list[Row]
    factors: dict[str, Row]
    sources: list[Row]

    @property
    def frame(self) -> "pd.DataFrame":
        """A row's emissions stand beside its first figure only, so that the column adds up."""
        import pandas as pd

        rows = pd.DataFrame(self.rows)
        rows.loc[rows.duplicated(list(_PART)), ["emissions_kt", "co2e_mt", "heat_tj"]] = None
        return rows

    def __str__(self) -> str:
        parts = [list(rows) for _, rows in groupby(self.rows, lambda row: [row[x] for x in _PART])]
        counted = [rows[0] for rows in parts if not rows[0]["is_memo_item"]]
        kt, co2e = (sum(row[x] or 0 for row in counted) for x in ("emissions_kt", "co2e_mt"))
        total, gas = self.total, self.rows[0]["gas"]
        mass = f"{number(kt)} kt of {gas}" if kt or not co2e else gas
        place = f"{total['inventory']}, {total['region']} {total['year']}"
        lines = [f"{place}: {mass}, or {number(co2e)} Mt of CO2 equivalent by {total['gwp']}"]
        for rows in parts:
            names = (rows[0][name].replace("_", " ") for name in _PART[1:])
            title = ", ".join(name for name in names if name != "all")
            lines += ["", title + " (a memo item)" * rows[0]["is_memo_item"]]
            lines += [f"  {line}" for line in self._steps(rows)]
        return "\n".join([*lines, *source_lines(self.sources)])

    def _steps(self, rows: list[Row]) -> Iterator[str]:
        first = rows[0]
        steps = [
            (
                f"{row['flow'].replace('_', ' ')} "
                + (
                    f"{number(row['activity'])} {row['unit']}"
                    if row["printed_value"] is None
                    else f"{number(row['printed_value'])} {row['printed_unit']}"
                ),
                cited(row | {"source": None}),
            )
            for row in rows
            if row["flow"]
        ]
        if first["heat_tj"] is not None:
            steps.append((f"= {number(first['heat_tj'])} TJ, net", ""))
        if first["factor"]:
            own = self.factors.get(first["factor"])
            origin = cited(own) if own else f"[{first['source']}]"
            rate = first["factor_kg_per_tj"]
            step = "x its factor" if rate is None else f"x {number(rate)} kg/TJ"
            steps.append((step, f"{first['factor']} {origin}"))
        result = f"{number(first['emissions_kt'])} kt, {number(first['co2e_mt'])} Mt CO2e"
        steps.append((f"= {first['notation'] or result}", "" if steps else cited(first)))
        yield from in_columns(steps, "left", "left").splitlines()
        for label, column in (("Assumed", "assumption"), ("Incomplete", "gaps")):
            if first[column]:
                yield f"{label}: {first[column]}"


def gas_workings(
    connection: DuckDBPyConnection,
    inventory: str,
    year: int | None,
    region: str | None,
    fuel: str | None,
    gas: str,
) -> GasWorkings:
    totals = query(connection, "from ghg_totals").records
    if f"{inventory}_by_sector" in {total["inventory"] for total in totals}:
        inventory += "_by_sector"
    owner, one = "the sectoral approach", ("region", "year")
    [total] = narrow(connection, totals, owner, one, inventory=inventory, region=region, year=year)
    key = {name: total[name] for name in ("inventory", "region", "year")}
    if not (rows := query(connection, _ROWS, key | {"gas": gas, "fuel": fuel}).records):
        sql = "select distinct gas from ghg_emissions where inventory = ? order by gas"
        gases = listed([name for (name,) in query(connection, sql, [inventory]).rows])
        of = f' from "{fuel}"' if fuel else ""
        raise CarbonbookError(f'this total has no "{gas}"{of}. Its gases are {gases}.')
    names = [row["factor"] for row in rows]
    factors = query(connection, "from factors where list_contains(?, factor)", [names]).records
    named = [row["source"] for row in rows]
    sources = query(connection, "from sources where list_contains(?, source) order by all", [named])
    return GasWorkings(total, rows, {row["factor"]: row for row in factors}, sources.records)
