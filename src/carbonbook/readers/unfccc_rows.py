"""The rows of a UNFCCC Table 1.A(b), as statistics, factors and comparators."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import pandas as pd

from carbonbook.contracts.catalogue import constant, seed
from carbonbook.readers.figures import notation_of
from carbonbook.readers.names import specified_fuel
from carbonbook.readers.protocol import Reading
from carbonbook.readers.unfccc_cells import Cells
from carbonbook.readers.unfccc_sheets import Cell, highest_factor, number
from carbonbook.readers.units import Units
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.sheet import Sheet, fold

# How each column enters apparent consumption.
FLOWS = {"production": 1, "imports": 1, "exports": -1, "bunkers": -1, "stock_change": -1}
_CALORIFIC_UNITS = {"Mt": "GJ/t", "bcm": "MJ/m3"}
_PRINTED_AS = {"non_energy_use": "stored", "net_calorific_value": "conversion"}
# What `submitted_cells` calls the columns.
_QUANTITIES = {"co2": "CO2", "heat": "TJ", "carbon_content": "carbon factor"}
_T_PER_KT = 1000


@dataclass(frozen=True)
class Row:
    number: int
    label: str
    outer_label: str
    unit: str
    is_gross: bool
    cells: dict[str, Cell]
    letters: dict[str, str]

    def number_in(self, column: str) -> float | None:
        return number(self.cells.get(column))

    @property
    def carbon_factor(self) -> float | None:
        """As printed or, if no fuel could have that, as the row's carbon and heat imply."""
        printed, content, heat = map(self.number_in, ("carbon_content", "content", "heat"))
        implied = _T_PER_KT * content / heat if printed and content and heat else None
        highest = highest_factor("carbon_content")
        return next((x for x in (printed, implied) if x is not None and 0 <= x <= highest), None)

    @property
    def has_quantity(self) -> bool:
        return any(self.number_in(column) for column in (*FLOWS, "stored"))


@dataclass(frozen=True)
class _Measure:
    """The unit that a row is stored in, its TJ, and how many of it make one printed unit."""

    unit: str
    tj: float
    scale: float = 1
    calorific_value: tuple[float, str] | None = None


class Submission:
    """One country's year. Its dataset, inventory and factor set all take the entry's name."""

    def __init__(
        self,
        reading: Reading,
        sheet: Sheet,
        region: str,
        year: int,
        non_energy_tj: dict[str, float],
        cells: Cells,
    ) -> None:
        self.reading, self._sheet, self._place = reading, sheet, sheet.place
        self._non_energy_tj, self._cells = non_energy_tj, cells
        self._when = {"region": region, "year": year}
        self._units = Units(reading.catalogue)
        self._fuels: dict[str, dict[Any, Any]] = {
            row["fuel"]: row for row in reading.catalogue.rows("fuels").to_dict("records")
        }

    def group_of(self, fuel: str) -> str:
        return str(self._fuels[fuel]["fuel_group"])

    def define_fuel(self, label: str, group: str, taken: Collection[str]) -> str:
        """A row that the country added."""
        fuel = stem = specified_fuel(label, group)
        while fuel in taken:
            fuel = f"{stem}_{len(taken)}"
        name = fuel.replace("_", " ").capitalize()
        row = {"fuel": fuel, "fuel_name": name, "fuel_group": group, "is_primary": True}
        self._fuels[fuel] = row | {"net_per_gross_heat": None}
        self.reading.define("fuels", **row)
        return fuel

    def keep_cells(self, row: Row, fuel: str, group: str | None) -> None:
        """For the findings. Heat is kept as the flows give it, in the row's own basis."""
        cells = {name: (row.cells[name], row.letters[name]) for name in row.cells}
        cells = {_QUANTITIES.get(name, name): cell for name, cell in cells.items()}
        if fuel == "all":
            cells = {"CO2": cells["CO2"]}
        elif measure := self._measure(row):
            tj = measure.tj * measure.scale
            apparent = sum(sign * (row.number_in(flow) or 0.0) for flow, sign in FLOWS.items())
            cells["TJ"] = apparent * tj, cells.get("TJ", cells["imports"])[1]
            cells["bunkers TJ"] = (row.number_in("bunkers") or 0.0) * tj, row.letters["bunkers"]
        names = {"label": row.label, "fuel": fuel, "fuel_group": group}
        self._cells.add(self._sheet, row.number, cells, table_name="1.A(b)", **names)

    def store_nothing(self) -> None:
        """A party that leaves the table empty has a reference approach that is not estimated."""
        self.reading.note(f"{self._place} has no figures, so the reference approach is unknown.")
        row = {"fuel": "crude_oil", "flow": "imports", "notation": "NE", "unit": "TJ"}
        self.reading.define("statistics", self._place, value=float("nan"), **row, **self._when)

    def store_fuel(self, fuel: str, row: Row) -> None:
        self.keep_cells(row, fuel, self.group_of(fuel))
        unburned_tj = self._non_energy_tj.get(fold(row.label))
        if unburned_tj and row.is_gross and pd.notna(self._fuels[fuel]["net_per_gross_heat"]):
            unburned_tj *= float(self._fuels[fuel]["net_per_gross_heat"])
        # An impossible factor is one finding, and the CO2 that follows from it no second.
        is_impossible = row.number_in("carbon_content") and row.carbon_factor is None
        co2 = None if is_impossible else row.number_in("co2")
        self.store_official(row.number, fuel, reference_co2_kt=co2, non_energy_use_tj=unburned_tj)
        if _adds_nothing(row) and not self._measure(row):
            self.reading.note(
                f"{row.label} has flows but no conversion factor, and adds nothing to the "
                "submitted total. It is left out here too."
            )
            # Without a figure, the year would lack a fuel that the country's other years have.
            zero = {"flow": "stated_consumption", "value": 0.0, "note": "Left out as submitted"}
            self._store("statistics", row, [zero], fuel=fuel, unit="TJ")
            return
        if not (measure := self._measure(row)):
            cause = f"{row.label} has no conversion factor for its unit {quoted(row.unit)}"
            self.reading.note(f"{cause}, so it is unknown.")
            unknown = {"flow": "imports", "notation": "NE", "note": cause}
            self._store("statistics", row, [unknown], fuel=fuel, unit="TJ")
            return
        has_ratio = pd.notna(self._fuels[fuel]["net_per_gross_heat"])
        basis = "gross" if row.is_gross and has_ratio else None
        if row.is_gross and not has_ratio and row.has_quantity:
            self.reading.note(f"{row.label} stays in gross heat, as does its factor.")
        factors = self._factors(fuel, row, measure)
        self._store(
            "factor_values", row, factors, factor_set=self.reading.name, fuel=fuel, heat_basis=basis
        )
        flows = self._flows(fuel, row, measure)
        self._store("statistics", row, flows, fuel=fuel, unit=measure.unit, heat_basis=basis)

    def _measure(self, row: Row) -> _Measure | None:
        """Tonnes and cubic metres of gas stay. Barrels, litres and the rest become heat."""
        unit, tj = self._units.get(row.unit), row.number_in("conversion")
        if not tj or tj < 0:
            is_heat = unit is not None and unit.measure == "PJ"
            tj = unit.multiplier * constant("tj_per_pj") if unit and is_heat else None
            # Carbon stored is in kt whatever the row's unit, so only flows need converting.
            has_flows = any(map(row.number_in, FLOWS))
            return _Measure("TJ", 1, tj or 1) if tj or not has_flows else None
        if unit and unit.measure in _CALORIFIC_UNITS:
            value = tj / constant("tj_per_pj") / unit.multiplier
            limits = seed("factor_limits").query("parameter == 'net_calorific_value'")
            [(lowest, highest)] = limits[limits["per_unit"] == unit.measure][
                ["lowest", "highest"]
            ].to_numpy()
            carbon = value * (row.carbon_factor or 0) / constant("tj_per_pj")
            if float(lowest) <= value <= float(highest) and (unit.measure != "Mt" or carbon <= 1):
                return _Measure(unit.name, tj, 1, (value, _CALORIFIC_UNITS[unit.measure]))
            if unit.measure == "Mt" and row.has_quantity:
                self.reading.note(
                    f"{row.label}: {tj:g} TJ per {row.unit} is not plausible with its carbon "
                    "content. The row is stored as the heat that the workbook makes of it."
                )
        return _Measure("TJ", 1, tj)

    def _factors(self, fuel: str, row: Row, measure: _Measure) -> list[dict[str, Any]]:
        factors: list[dict[str, Any]] = []
        if measure.calorific_value:
            value, unit = measure.calorific_value
            factors.append({"parameter": "net_calorific_value", "value": value, "unit": unit})
        for parameter, unit in (("carbon_content", "t C/TJ"), ("oxidation", "fraction")):
            cell = row.cells[parameter]
            if isinstance(printed := cell, float):
                cell = row.carbon_factor if parameter == "carbon_content" else cell
                cell = None if parameter == "oxidation" and not 0 <= printed <= 1 else cell
                if cell != printed:
                    self.reading.note(f"{row.label}: no fuel has a {parameter} of {printed:g}.")
            if isinstance(cell, float) and (cell or not _only_stores(row)):
                factors.append({"parameter": parameter, "value": cell, "unit": unit})
            elif parameter == "carbon_content" and _only_stores(row):
                value, note = self._default_carbon(fuel), "Assumed: IPCC's, for the carbon stored"
                factors.append({"parameter": parameter, "value": value, "unit": unit, "note": note})
                self.reading.note(
                    f"{row.label} has carbon stored but no factor, so IPCC's is used."
                )
            elif row.has_quantity and _means_zero(cell) and not _only_stores(row):
                note = f"Printed as {cell}"
                factors.append({"parameter": parameter, "value": 0.0, "unit": unit, "note": note})
                self.reading.note(f"{row.label} adds nothing: its {parameter} is {cell}.")
            elif row.has_quantity:
                self.reading.note(f"{row.label} has no {parameter}, so the fallback set's is used.")
        return factors

    def _flows(self, fuel: str, row: Row, measure: _Measure) -> list[dict[str, Any]]:
        flows: list[dict[str, Any]] = []
        negatives = 0.0
        for flow, sign in FLOWS.items():
            cell = row.cells[flow]
            if isinstance(cell, str):
                flows.append({"flow": flow, "notation": notation_of(cell) or "NE"})
            elif cell is not None and cell < 0 and flow != "stock_change":
                negatives += sign * cell * measure.scale
                self.reading.note(f"{row.label} has negative {flow}, kept as stated_consumption.")
            elif cell is not None:
                flows.append({"flow": flow, "value": cell * measure.scale})
        if negatives:
            note = "Flows that the workbook prints as negative"
            flows.append({"flow": "stated_consumption", "value": negatives, "note": note})
        stored, content = row.cells["stored"], row.carbon_factor
        if isinstance(stored, str):
            flows.append({"flow": "non_energy_use", "notation": notation_of(stored) or "NE"})
        elif stored and _means_zero(row.cells["co2"]) and not content:
            self.reading.note(f"{row.label} has carbon stored, but its CO2 is {row.cells['co2']}.")
        elif stored and stored > 0:
            note = f"Carbon stored: {stored!r} kt"
            content = content or self._default_carbon(fuel)
            # The quantity of fuel that holds the stored carbon.
            value = stored * _T_PER_KT / content / measure.tj
            flows.append({"flow": "non_energy_use", "value": value, "note": note})
        elif stored and content:
            value = -stored * _T_PER_KT / content / measure.tj
            flows = [each for each in flows if each["flow"] != "stated_consumption"]
            note = "Flows and stored carbon that the workbook prints as negative"
            flows.append({"flow": "stated_consumption", "value": negatives + value, "note": note})
        return flows

    def _default_carbon(self, fuel: str) -> float:
        """IPCC's factor of the fuel, or the median of its group. It cancels out of the CO2."""
        factors = self.reading.catalogue.rows("factor_values").query(
            "factor_set == 'ipcc2006' and parameter == 'co2_factor'"
        )
        alike = [name for name in self._fuels if self.group_of(name) == self.group_of(fuel)]
        own = factors[factors["fuel"] == fuel]
        co2_kg = (own if len(own) else factors[factors["fuel"].isin(alike)])["value"].median()
        return float(co2_kg) / 1000 * constant("carbon_molar_mass") / constant("co2_molar_mass")

    def _store(self, table: str, row: Row, records: list[dict[str, Any]], **shared: object) -> None:
        frame = pd.DataFrame([shared | self._when | record for record in records])
        if records:
            printed = frame["flow" if table == "statistics" else "parameter"].replace(_PRINTED_AS)
            frame["_column"] = printed.map(row.letters).astype("str")
        if table == "statistics" and "value" not in frame:
            frame["value"] = float("nan")
        self.reading.store_frame(table, frame.assign(_place=self._place, _row=row.number))

    def store_official(self, row: int, fuel: str | None = None, **figures: float | None) -> None:
        if any(figures.get(name) is not None for name in ("reference_co2_kt", "sectoral_co2_kt")):
            self.reading.define(
                "submitted_emissions",
                self._place,
                row,
                inventory=self.reading.name,
                fuel=fuel,
                **figures,
                **self._when,
            )

    def store_totals(self, approach: str, totals: dict[str, float]) -> None:
        name = f"{self.reading.name}_{approach}"
        for component, value in totals.items():
            figure = {"component": component, "value": value, "unit": "kt CO2"}
            self.reading.define(
                "published_emissions", self._place, reference=name, **self._when, **figure
            )
        if totals:
            description = f"The {approach} approach as submitted in {self.reading.name}"
            self.reading.define(
                "comparators",
                reference=name,
                approach=approach,
                total_covers="fuels",
                description=description,
            )


def _adds_nothing(row: Row) -> bool:
    """The workbook itself has a notation key for zero where the row's CO2 would stand."""
    return _means_zero(row.cells["co2"]) and not row.number_in("stored")


def _only_stores(row: Row) -> bool:
    """Carbon is stored beside no factor, and the workbook takes it off its total."""
    return bool(row.number_in("stored") and row.number_in("co2") and not row.carbon_factor)


def _means_zero(cell: Cell) -> bool:
    keys = seed("notation_keys")
    zeros = set(keys["notation"][keys["is_zero"] == "true"])
    return isinstance(cell, str) and set(cell.split(",")) <= zeros
