"""An inventory by the sectoral approach, as the UNFCCC's Tables 1, 1.A(a), 1.A(c) and 1.D."""

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from carbonbook.exports.crt_sheet import Cells, Heading, Sheet
from carbonbook.warehouse.query import Row, query

GROUPS = {
    "oil": "Liquid fuels",
    "coal": "Solid fuels",
    "gas": "Gaseous fuels",
    "other_fossil": "Other fossil fuels",
    "peat": "Peat",
    "biomass": "Biomass",
}
_COMPARED = {group: title for group, title in GROUPS.items() if group != "biomass"}
_GASES = ("CO2", "CH4", "N2O")
_MEMO_ITEMS = {
    "1.D.1": "international bunkers",
    "1.D.1.a": "international aviation",
    "1.D.1.b": "international navigation",
    "1.D.2": "multilateral operations",
}
_CATEGORIES = "GREENHOUSE GAS SOURCE AND SINK CATEGORIES"
_NOTES = (
    "An empty cell: the statistics show nothing, so choose its notation key yourself. NE: a figure "
    "or a factor is missing, and the sums above it lack it. Other keys are as they were given.",
    "The CO2 of biomass is in no total. Its CH4 and N2O are.",
    "A code that ends in x holds what the statistics do not split further.",
)
# Each row counts under its category and every wider one, and under its group and "total".
_CELLS = """
    with coded as (
        select *,
            case
                when starts_with(ipcc_category, '1.D') then ipcc_category
                when crt_category in (select parent_category from seeds.crt_categories
                    group by all having count(*) > 1) then crt_category || '.x'
                else crt_category
            end as code
        from ghg_emissions
        where inventory = $inventory and region = $region and year = $year
            and starts_with(code, '1.')
    ),
    spread as (
        select *, array_to_string(string_split(code, '.')[:depth], '.') as category
        from coded, generate_series(1, len(string_split(code, '.'))) as depths (depth),
            unnest([fuel_group, 'total']) as lines (line)
        where depth > 1 or not starts_with(code, '1.D')
    ),
    summed as (
        select category, line, gas,
            line != 'total' or gas != 'CO2' or fuel_group != 'biomass' as is_counted,
            fsum(heat_tj) as tj, fsum(emissions_kt) as kt, 1000 * fsum(co2e_mt) as co2e_kt,
            list_sort(list_distinct(flatten(list(string_split(
                coalesce(notation, if(emissions_kt is null, 'NE', '')), ','))))) as keys
        from spread group by all
    )
    select category, line, gas, fsum(summed.tj) as tj,
        fsum(summed.kt) filter (is_counted) as kt,
        fsum(summed.co2e_kt) filter (is_counted) as co2e_kt,
        if(gas = 'CO2', 1e3, 1e6) * fsum(summed.kt) / nullif(fsum(summed.tj), 0) as factor,
        trim(array_to_string(any_value(summed.keys) filter (is_counted), ','), ',') as keys
    from summed group by category, line, gas
"""
# A submission's keys are kept with its cells.
_SUBMITTED_KEYS = """
    select category,
        case when fuel = 'all' then 'total' when fuel like '%peat' then 'peat' else fuel_group end,
        measured, string_agg(distinct notation, ',' order by notation)
    from staging.stg_submitted_cells
    where inventory || '_by_sector' = $inventory and region = $region and year = $year
        and table_name in ('1.A(a)', '1.D') and notation is not null
    group by all
"""


class Sectors:
    """One inventory, region and year."""

    def __init__(self, connection: DuckDBPyConnection, key: Row) -> None:
        rows = query(connection, _CELLS, key).records
        self._cells = {(row["category"], row["line"], row["gas"]): row for row in rows}
        self._keys = {row[:3]: row[3] for row in query(connection, _SUBMITTED_KEYS, key).rows}
        listed = query(connection, "select category, category_name from seeds.crt_categories").rows
        named = query(connection, "from seeds.ipcc_categories").rows
        self._names = {code: name for code, name in named if code.startswith("1.B")}
        self._names |= dict(listed) | _MEMO_ITEMS | {"1.B": "fugitive emissions from fuels"}
        self._codes = sorted({row["category"] for row in rows} | set(dict(listed)))

    def __bool__(self) -> bool:
        return bool(self._cells)

    def _cell(self, category: str, line: str, gas: str, column: str = "kt") -> object:
        cell = self._cells.get((category, line, gas), {})
        keys = cell.get("keys") or self._keys.get((category, line, "TJ" if column == "tj" else gas))
        value = cell.get(column)
        return value if value or not keys else ",".join(sorted(set(keys.split(","))))

    def _title(self, code: str) -> str:
        name = "not split further" if code.endswith(".x") else self._names.get(code, "")
        return "Total Energy" if code == "1" else f"{code}. {name.capitalize()}".strip()

    def summary(self) -> Sheet:
        codes = [code for code in self._codes if not code.startswith("1.D")]
        rows = [self._summary_row(code) for code in codes]
        rows += [Heading(["1.D. Memo items"]), *map(self._summary_row, _MEMO_ITEMS)]
        rows.append(["1.D.3. CO2 emissions from biomass", self._cell("1.A", "biomass", "CO2")])
        units = [None, "(kt)", "(kt)", "(kt)", "(kt CO2 equivalent)"]
        header: list[Cells] = [[_CATEGORIES, *_GASES, "Total GHG"], units]
        title = "TABLE 1 SECTORAL REPORT FOR ENERGY"
        fugitive = "1.B holds only methane from coal mines, and what was given for it."
        return Sheet("Table1", title, "Emissions by category", header, rows, (*_NOTES, fugitive))

    def _summary_row(self, code: str) -> Cells:
        parts = [cell["co2e_kt"] for at, cell in self._cells.items() if at[:2] == (code, "total")]
        total = sum(filter(None, parts)) or None
        row = [self._title(code), *(self._cell(code, "total", gas) for gas in _GASES), total]
        return Heading(row) if code.count(".") < 3 else row

    def combustion(self) -> Sheet:
        codes = [code for code in self._codes if code.startswith("1.A")]
        return self._by_fuel("1.A(a)", "Fuel combustion activities - sectoral approach", codes)

    def bunkers(self) -> Sheet:
        subtitle = "International aviation and navigation, and multilateral operations"
        return self._by_fuel("1.D", subtitle, list(_MEMO_ITEMS))

    def _by_fuel(self, table: str, subtitle: str, codes: list[str]) -> Sheet:
        header = [
            [_CATEGORIES, "ACTIVITY DATA", "IMPLIED EMISSION FACTORS", None, None, "EMISSIONS"],
            [None, "Consumption (TJ, net)", "CO2 (t/TJ)", "CH4 (kg/TJ)", "N2O (kg/TJ)"]
            + [f"{gas} (kt)" for gas in _GASES],
        ]
        rows = [row for code in codes for row in self._category(code)]
        title = f"TABLE {table} SECTORAL BACKGROUND DATA FOR ENERGY"
        return Sheet(f"Table{table}", title, subtitle, header, rows, _NOTES)

    def _category(self, code: str) -> Iterator[Cells]:
        for line, title in ({"total": self._title(code)} | GROUPS | {"all": "No fuel"}).items():
            heat = self._cell(code, line, "CO2", "tj")
            factors = [self._cell(code, line, gas, "factor") for gas in _GASES]
            gases = [self._cell(code, line, gas) for gas in _GASES]
            if line == "total":
                yield Heading([title, heat, None, None, None, *gases])
            elif any(cell is not None for cell in (heat, *gases)):
                yield [f"    {title}", heat, *factors, *gases]

    def comparison(self, supplied: list[Row]) -> Sheet:
        rows = [self._compared(title, [group], supplied) for group, title in _COMPARED.items()]
        rows.append(Heading(self._compared("Total", list(_COMPARED), supplied)))
        energy, co2 = "Energy consumption (PJ)", "CO2 emissions (kt)"
        header = [
            [
                "FUEL TYPES",
                "REFERENCE APPROACH",
                None,
                None,
                "SECTORAL APPROACH",
                None,
                "DIFFERENCE",
            ],
            [None, "Apparent energy consumption (PJ)", "Excluding non-energy use (PJ)", co2]
            + [energy, co2, "Energy consumption (%)", "CO2 emissions (%)"],
        ]
        title = "TABLE 1.A(c) COMPARISON OF CO2 EMISSIONS FROM FUEL COMBUSTION"
        notes = ["The difference is the reference approach less the sectoral, over the sectoral."]
        return Sheet("Table1.A(c)", title, "Both approaches", header, rows, notes, (30,))

    def _compared(self, title: str, groups: list[str], supplied: list[Row]) -> Cells:
        fuels = [fuel for fuel in supplied if _line_of(fuel) in groups]
        cells = [self._cells.get(("1.A", group, "CO2"), {}) for group in groups]
        apparent, excluded, supplied_co2 = (
            sum(fuel[name] or 0 for fuel in fuels) for name in ("apparent_tj", "excluded_tj", "co2")
        )
        used, used_co2 = (sum(cell.get(name) or 0 for cell in cells) for name in ("tj", "kt"))
        pairs = ((apparent - excluded, used), (supplied_co2, used_co2))
        gaps = [100 * (ours / theirs - 1) if theirs else None for ours, theirs in pairs]
        reference = [apparent / 1000, (apparent - excluded) / 1000, supplied_co2]
        return [title, *reference, used / 1000, used_co2, *gaps]


def _line_of(fuel: Row) -> str:
    is_peat = fuel["fuel_group"] == "other_fossil" and "peat" in fuel["fuel"].split("_")
    return "peat" if is_peat else str(fuel["fuel_group"])
