"""Figures of fuel, as the layout reader found them, into `statistics`."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.contracts.catalogue import bundled
from carbonbook.readers.by_layout import wrong_signs
from carbonbook.readers.by_layout.cells import Cells
from carbonbook.readers.by_layout.layers import Coded
from carbonbook.readers.by_layout.layout import Layout
from carbonbook.readers.facts import ASSUMED_UNIT, MADE_HERE, Facts
from carbonbook.readers.figures import QUANTITIES
from carbonbook.readers.names import specified_fuel
from carbonbook.readers.protocol import Reading
from carbonbook.readers.units import Units

_TOTAL_USES = ("consumption", "final_consumption", "final_energy_use", "reported_supply")
# Of the calorific values that the UN prints beside each flow, the one that speaks for the fuel.
_CALORIFIC_FLOWS = {"reported_supply": 0, "production": 1, "imports": 2}
_DEFAULT_FACTORS = "ipcc2006"
_WOOD, _PJ_PER_BCM_IN_GJ_PER_M3 = "wood_wood_waste", 1000


def store(cells: Cells, is_wanted: NDArray[np.bool_], layout: Layout, reading: Reading) -> None:
    table, units = cells.table, reading.lexicon.units
    is_factor = cells.series.where(lambda facts: facts.flow == "calorific_value")
    _store_factors(cells, is_factor & table.is_sound, reading)
    is_wanted = is_wanted & ~is_factor & table.is_sound
    if not is_wanted.any():
        return
    is_odd = cells.series.where(lambda facts: units.measure_of(facts.unit) not in QUANTITIES)
    table.fault(is_wanted & is_odd, "the unit measures no fuel. Give a mass, a volume or heat.")
    at = np.flatnonzero(is_wanted & ~is_odd & ~_is_idle(cells, layout, reading))
    series, time = cells.series.take(at), cells.time.take(at)
    series = series.map(lambda facts: _as_stored(facts, units, reading))
    columns: dict[str, Any] = {
        "region": cells.place.take(at).column("region"),
        **_periods(time, series),
    }
    for name in ("fuel", "flow", "unit", "sector", "technology", "heat_basis", "note", "doubt"):
        if name in ("fuel", "flow", "unit") or any(getattr(each, name) for each in series.facts):
            columns[name] = series.column(name)
    columns["value"] = cells.values.to_numpy()[at]
    if cells.notation is not None:
        columns["notation"] = cells.notation.array.take(at)
    if any(each.rank for each in series.facts):
        columns["_rank"] = series.numbers(lambda each: each.rank or 0, np.float32)
    for mark in ("variety", "category"):
        if any(getattr(each, mark) for each in series.facts):
            columns[f"_{mark}"] = series.column(mark)
    if any(each.subtotal for each in series.facts):
        columns["_subtotal"] = series.numbers(lambda each: each.subtotal or 0, np.float32)
    rows = pd.DataFrame(columns, index=pd.Index(at), copy=False)
    wrong_signs.set_aside(rows, layout, reading)
    reading.store_rows("statistics", table, rows)
    if cells.calorific_column:
        _store_calorific_values(cells, rows, reading)
    _declare(series, layout, reading)


def _periods(time: Coded, series: Coded) -> dict[str, Any]:
    def whole(numbers: NDArray[Any]) -> Any:
        return pd.arrays.IntegerArray(numbers, numbers == 0)

    def month(end: int) -> NDArray[Any]:
        return time.numbers(
            lambda each: each.period.months[end] if each.period and each.period.months else 0,
            np.int32,
        )

    year = whole(time.numbers(lambda each: each.period.year if each.period else 0, np.int32))
    if not any(each.period and each.period.months for each in time.facts):
        return {"year": year}
    first = month(0)
    first[series.where(lambda each: each.is_to_date) & (first > 0)] = 1
    return {"year": year, "first_month": whole(first), "last_month": whole(month(1))}


def _as_stored(facts: Facts, units: Units, reading: Reading) -> Facts:
    measure = units.measure_of(facts.unit)
    if facts.is_secondary:
        facts = facts._replace(variety=facts.variety or "secondary")
        if facts.flow == "production":
            facts = facts._replace(flow="other_supply", note=MADE_HERE)
    # A title's "gross" says nothing of tonnes, and cannot be undone for every fuel.
    is_basis_kept = measure in ("PJ", "Mtce") and (
        facts.heat_basis != "gross" or reading.can_make_net(str(facts.fuel))
    )
    # NBS prints January as a month and as the year to date, and a fuel in tonnes and in tce.
    rank = (facts.rank or 0) + 2 * (measure == "Mtce") - bool(facts.is_to_date)
    return facts._replace(rank=rank, heat_basis=facts.heat_basis if is_basis_kept else None)


def _is_idle(cells: Cells, layout: Layout, reading: Reading) -> NDArray[np.bool_]:
    """Cells that need no row. Any other blank is stored as a missing figure."""
    values, kept = cells.values.to_numpy(), cells.table.is_sound
    is_blank = np.isnan(values)
    is_noted = np.zeros(len(values), dtype=bool)
    if cells.notation is not None:
        is_noted = cells.notation.isin(["NO", "NA"]).to_numpy()
        is_blank &= cells.notation.isna().to_numpy()
    is_idle = np.zeros(len(values), dtype=bool)
    if layout.blank == "nothing" or (cells.is_matrix and not layout.blank):
        is_idle = is_blank & cells.table.raw("value").isin(["", "-", "–", "—", "---"]).to_numpy()
        if (is_idle & kept).any() and not layout.blank:
            reading.note(
                "An empty cell of the balance is taken as nothing. If it is a missing figure, "
                "write .. in it."
            )
    when = pd.factorize(
        cells.place.codes.astype(np.int64) * len(cells.time.facts) + cells.time.codes
    )[0]
    fuels = cells.series.only(("fuel",))
    balance = when.astype(np.int64) * len(fuels.facts) + fuels.codes
    balance = (
        balance if balance.max(initial=0) < 10 * len(balance) + 1000 else pd.factorize(balance)[0]
    )

    def anywhere(mask: NDArray[np.bool_], groups: NDArray[Any]) -> NDArray[np.bool_]:
        found = np.zeros(groups.max(initial=0) + 1, dtype=bool)
        found[groups[mask & kept]] = True
        return found.take(groups)

    # A place and time with no figure at all is not in the table, and nor is a month that is blank.
    is_idle |= is_blank & (
        ~anywhere(~is_blank, when)
        | cells.time.where(lambda each: each.period and each.period.months)
    )
    # Beside a fuel's total use, a use that is blank or nothing tells nothing more.
    supply_flows = reading.lexicon.supply_flows
    is_total = cells.series.where(lambda each: each.flow in _TOTAL_USES and not each.sector)
    is_use = cells.series.where(lambda each: each.flow not in supply_flows) & ~is_total
    is_idle |= (
        is_use & (is_blank | is_noted | (values == 0)) & anywhere(is_total & ~is_blank, balance)
    )
    return is_idle


def _declare(series: Coded, layout: Layout, reading: Reading) -> None:
    conventions: dict[str, object] = {
        name: {"true": True, "false": False}.get(text, text)
        for name, text in layout.conventions.items()
        if text and name not in ("approach", "total_covers")
    }
    flows = {each.flow for each in series.facts}
    if "reported_supply" not in flows or any("bunkers" in str(flow) for flow in flows):
        conventions.pop("has_bunkers_in_trade", None)
    reading.declare(**{"absent_flow": "zero"} | conventions)
    for fuel in sorted({str(each.fuel) for each in series.facts}):
        _define_if_unknown(fuel, reading)
    if any(each.note == ASSUMED_UNIT for each in series.facts):
        usual = ", ".join(f"{unit} for {fuel}" for fuel, unit in layout.usual_units.items())
        reading.note(f"Where no unit is stated, the publisher's usual one is taken: {usual} fuels.")


def _define_if_unknown(fuel: str, reading: Reading) -> None:
    """Its figures are kept, so that the total is incomplete until it has a factor."""
    own = {name for rows in reading.frames.get("fuels", ()) for name in rows["fuel"]}
    if fuel.startswith(specified_fuel("")) and fuel not in own:
        name = fuel.replace("_", " ").capitalize()
        reading.define(
            "fuels", fuel=fuel, fuel_name=name, fuel_group="other_fossil", is_primary=True
        )
        reading.note(
            f"{fuel} may hold fossil carbon but has no factor, so totals with it are incomplete. "
            "Add its factor, or say in a layout which fuel it is."
        )


def _store_calorific_values(cells: Cells, rows: pd.DataFrame, reading: Reading) -> None:
    """In GJ a tonne. One that only repeats the IPCC's default is not the publisher's own."""
    table = cells.table
    values = table.numbers(table.raw("calorific_value"))
    rows = rows.assign(
        value=values,
        _order=rows["flow"].astype("str").map(_CALORIFIC_FLOWS),
    )
    _store_heat_of_wood(rows, reading)
    is_mass = rows["unit"].isin(reading.lexicon.units.of("Mt"))
    rows = rows[is_mass & (rows["value"] > 0) & rows["_order"].notna()]
    is_own = rows["_variety"].isna() if "_variety" in rows else rows["value"].notna()
    rows = rows[is_own].sort_values("_order").drop_duplicates(["region", "year", "fuel"])
    defaults = bundled("factor_values").query(
        "factor_set == @_DEFAULT_FACTORS and parameter == 'net_calorific_value'"
    )
    usual = (
        rows["fuel"].astype("str").map(defaults.drop_duplicates("fuel").set_index("fuel")["value"])
    )
    rows = rows[rows["value"] != usual][["region", "year", "fuel", "value"]]
    _add_factors(cells, rows.assign(unit="GJ/t", _column=cells.calorific_column), reading)


def _store_heat_of_wood(rows: pd.DataFrame, reading: Reading) -> None:
    """Wood has no density here, so its cubic metres become heat, at the printed GJ/m3."""
    is_wood = (rows["fuel"] == _WOOD) & rows["unit"].isin(reading.lexicon.units.of("bcm"))
    if (heats := rows["value"][is_wood & (rows["value"] > 0)]).empty:
        return
    if "fuel_conversions" not in reading.frames:
        pj_per_bcm = heats.median() * _PJ_PER_BCM_IN_GJ_PER_M3
        conversion = {"measure": "bcm", "unit": "PJ", "measure_per_unit": 1 / pj_per_bcm}
        reading.define("fuel_conversions", dataset=reading.name, fuel=_WOOD, **conversion)
    if heats.nunique() > 1:
        reading.note(f"Wood is taken at {heats.median():g} GJ/m3, the median of what is printed.")


def _store_factors(cells: Cells, is_wanted: NDArray[np.bool_], reading: Reading) -> None:
    """A table of heat contents. Its layout scales the printed unit to GJ/t or MJ/m3."""
    at = np.flatnonzero(is_wanted & cells.values.notna().to_numpy())
    if len(at):
        series = cells.series.take(at)
        is_mass = series.where(lambda each: reading.lexicon.units.measure_of(each.unit) == "Mt")
        rows = {
            "region": cells.place.take(at).column("region"),
            "year": _periods(cells.time.take(at), series)["year"],
            "fuel": series.column("fuel"),
            "value": cells.values.to_numpy()[at] * series.numbers(lambda each: each.scale or 1),
            "unit": np.where(is_mass, "GJ/t", "MJ/m3"),
            "heat_basis": series.column("heat_basis"),
        }
        _add_factors(cells, pd.DataFrame(rows, index=pd.Index(at)), reading)


def _add_factors(cells: Cells, rows: pd.DataFrame, reading: Reading) -> None:
    rows = rows.assign(factor_set=reading.name, parameter="net_calorific_value")
    reading.store_rows("factor_values", cells.table, rows)
