"""Tables 1.A(a) and 1.D of a submission: the fuel that each category burns, and its factors.

They become a dataset, a factor set and an inventory of their own, so that they cannot change the
reference approach. The rows are stored so that none holds another.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd

from carbonbook.contracts.catalogue import constant, seed
from carbonbook.readers.protocol import Reading
from carbonbook.readers.unfccc_lines import GROUPS, UNSPLIT, Group, Line
from carbonbook.readers.unfccc_sheets import highest_factor

_TOP = "1.A"
_ABROAD = {
    "1.D.1.a": "international_aviation",
    "1.D.1.b": "international_navigation",
    "1.D.2": "multilateral_operations",
}
_T_PER_KT, _KG_PER_KT = 1e3, 1e6
# A difference below this share of a row is the rounding of its cells.
_ROUNDING = 1e-6
# Each gas, and the amounts that are a share of it.
_AMOUNTS = {"CO2": ("TJ", "CO2", "CO2 captured"), "CH4": ("CH4",), "N2O": ("N2O",)}
Category = dict[Any, Any]


@dataclass(frozen=True)
class _Use:
    """Net heat and kilotonnes of each gas, with CO2 before capture, and the first line of them."""

    amounts: dict[str, float] = field(default_factory=dict)
    line: Line | None = None

    def __getitem__(self, quantity: str) -> float:
        return self.amounts.get(quantity, 0)

    def plus(self, other: "_Use", sign: int = 1) -> "_Use":
        names = self.amounts | other.amounts
        amounts = {name: self[name] + sign * other[name] for name in names}
        return _Use(amounts, self.line if any(self.amounts.values()) else other.line or self.line)


Uses = dict[Group, _Use]


class Sectors:
    """One country's year."""

    def __init__(self, reading: Reading, region: str, year: int, headings: dict[str, Line]) -> None:
        self._reading, self._headings = reading, headings
        self._when: dict[str, Any] = {"region": region, "year": year}
        self._name = f"{reading.name}_by_sector"
        self._categories = seed("crt_categories").to_dict("records")
        self._ratios = reading.catalogue.rows("fuels").set_index("fuel")["net_per_gross_heat"]
        self._rows: dict[str, list[dict[str, Any]]] = defaultdict(list)
        # What each category's total has beyond all that was stored under it, the deepest first.
        self._unsplit: list[tuple[Category, _Use]] = []

    def store(self) -> None:
        stored = self._store_category(self._categories[0])
        self._store_unsplit(self._total(_TOP).plus(_total_of(stored), -1))
        if "statistics" not in self._rows:
            return
        for code, sector in _ABROAD.items():
            category = {"category": code, "sector": sector, "flow": "final_energy_use"}
            for group, use in self._uses(code).items():
                self._store(use, group, category)
        if (top := self._headings.get(_TOP)) and top.number("CO2") is not None:
            total = {"inventory": self._name, "sector": "all", "sectoral_co2_kt": top.number("CO2")}
            self._rows["submitted_emissions"].append(total | _whereabouts(top))
        fuels = {row["fuel"] for row in self._rows["statistics"]}
        for group in (group for group in (*GROUPS, UNSPLIT) if group.fuel in fuels):
            names = {"fuel": group.fuel, "fuel_name": group.fuel.replace("_", " ").capitalize()}
            self._reading.define("fuels", **names, fuel_group=group.fuel_group, is_primary=True)
        for table, rows in self._rows.items():
            self._reading.store_frame(table, pd.DataFrame(rows).assign(**self._when))

    def _use(self, line: Line) -> _Use:
        """The emissions are what a party reports. Its factors serve only where they are missing."""
        tj = line.number("TJ") or 0
        amounts = {"TJ": tj, "CO2 captured": abs(line.number("CO2 captured") or 0)}
        for gas, per_kt in (("CO2", _T_PER_KT), ("CH4", _KG_PER_KT), ("N2O", _KG_PER_KT)):
            implied = (
                0 if line.cells.get(gas) else tj * (line.number(f"{gas} factor") or 0) / per_kt
            )
            printed = line.number(gas)
            captured = amounts["CO2 captured"] if gas == "CO2" else 0
            amounts[gas] = implied if printed is None else printed + captured
        if line.is_gross and tj and line.group and line.group.like:
            amounts["TJ"] *= float(self._ratios[line.group.like])
        elif line.is_gross and tj and line.group:
            self._reading.note("Table 1.A(a): waste, peat and biomass stay in gross heat.")
        return _Use(amounts, line)

    def _nearest(self, code: str, is_wanted: Callable[[Line], object]) -> list[Line]:
        """The heading itself if it is wanted, or else the nearest ones below it that are."""
        below = [
            each
            for each, heading in self._headings.items()
            if f"{each}.".startswith(f"{code}.") and is_wanted(heading)
        ]
        is_nearest = (not any(each.startswith(f"{other}.") for other in below) for each in below)
        return [self._headings[each] for each, keep in zip(below, is_nearest, strict=True) if keep]

    def _uses(self, code: str) -> Uses:
        headings = self._nearest(code, lambda each: any(fuel.has_figures for fuel in each.fuels))
        lines = (line for heading in headings for line in heading.fuels if line.group)
        return _summed({line.group: self._use(line)} for line in lines if line.group)

    def _total(self, code: str) -> _Use:
        total = _Use()
        for heading in self._nearest(code, lambda each: each.has_emissions):
            total = total.plus(self._use(heading))
        return total

    def _store_category(self, category: Category) -> Uses:
        """Store its members, then what it holds beyond them. Return all that was stored."""
        code = category["category"]
        members = [each for each in self._categories if each["parent_category"] == code]
        stored = _summed(map(self._store_category, members))
        rest = _beyond(self._uses(code), stored) if stored else self._uses(code)
        technology = "unallocated" if len(members) > 1 else None
        for group, use in rest.items():
            self._store(use, group, category, technology)
        stored = _summed([stored, rest])
        if self._nearest(code, lambda each: each.has_emissions and self._hides_fuels(each)):
            self._unsplit.append((category, self._total(code).plus(_total_of(stored), -1)))
        return stored

    def _hides_fuels(self, heading: Line) -> bool:
        is_confidential = any("C" in str(fuel.cells["CO2"]).split(",") for fuel in heading.fuels)
        return is_confidential or not self._uses(heading.category)

    def _store_unsplit(self, missing: _Use) -> None:
        """A category with a total and no fuels counts, as far as the nation's total lacks it."""
        for category, gap in self._unsplit:
            amounts: dict[str, float] = {}
            for gas, names in _AMOUNTS.items():
                if min(gap[gas], missing[gas]) > _ROUNDING * self._total(_TOP)[gas]:
                    share = min(1, missing[gas] / gap[gas])
                    amounts |= {name: max(0, gap[name]) * share for name in names}
            if amounts:
                self._note(category, "has a total that is not split by fuel, and counts as it is.")
                self._store(_Use(amounts, gap.line), UNSPLIT, category)
                missing = missing.plus(_Use(amounts), -1)

    def _with_possible_factor(self, use: _Use, group: Group, category: Category) -> _Use:
        """CO2 without the consumption to match keeps its size, and takes the nation's factor."""
        per_carbon = constant("co2_molar_mass") / constant("carbon_molar_mass")
        highest = highest_factor("carbon_content") * per_carbon
        if use["TJ"] > 0 and 0 <= _T_PER_KT * use["CO2"] / use["TJ"] <= highest:
            return use
        if use["CO2"] <= 0:
            return replace(use, amounts=use.amounts | {"TJ": 0})
        nation = self._uses(_TOP).get(group) or self._total(_TOP)
        factor = _T_PER_KT * nation["CO2"] / nation["TJ"] if nation["TJ"] > 0 else 0
        if not 0 < factor <= highest:
            factor = highest / 2
        if group.fuel_group != "biomass":
            self._note(
                category,
                f"has {use['CO2']:,.1f} kt of CO2 from {group.name}, but no consumption to match. "
                f"It is derived at {factor:.1f} t/TJ.",
            )
        derived = {"TJ": _T_PER_KT * use["CO2"] / factor, "is_derived": 1}
        return replace(use, amounts=use.amounts | derived)

    def _store(
        self, use: _Use, group: Group, category: Category, technology: str | None = None
    ) -> None:
        use = self._with_possible_factor(use, group, category)
        if not (line := use.line):
            return
        factors = {}
        for gas in ("CH4", "N2O"):
            factor = _KG_PER_KT * use[gas] / use["TJ"] if use["TJ"] else -1
            is_possible = 0 <= factor <= highest_factor(f"{gas.lower()}_factor")
            factors[gas] = f"{gas.lower()}_factor", factor if is_possible else 0.0, "kg/TJ"
            if use[gas] and not is_possible and category["category"] not in _ABROAD:
                self._store_without_fuel(gas, use[gas], group, category, line)
        if not use["TJ"]:
            return
        shared = {"fuel": group.fuel, "sector": category["sector"], "technology": technology}
        shared |= _whereabouts(line)
        shared["note"] = "Consumption is derived from the CO2" if use["is_derived"] else None
        figure = {"dataset": self._name, "flow": category["flow"], "value": use["TJ"], "unit": "TJ"}
        column = "" if use["is_derived"] else line.letters.get("TJ")
        self._rows["statistics"].append(shared | figure | {"_column": column})
        if use["CO2 captured"]:
            self._reading.note("Table 1.A(a): captured CO2 comes off as a lower oxidation.")
        factors["CO2"] = "co2_factor", _T_PER_KT * use["CO2"] / use["TJ"], "t CO2/TJ"
        released = min(1, max(0, 1 - use["CO2 captured"] / (use["CO2"] or 1)))
        factors["CO2 captured"] = "oxidation", released, "fraction"
        for quantity, (parameter, value, unit) in factors.items():
            column = line.letters.get(f"{quantity} factor") or line.letters.get(quantity)
            factor_row = {"parameter": parameter, "value": value, "unit": unit, "_column": column}
            self._rows["factor_values"].append(shared | factor_row | {"factor_set": self._name})

    def _store_without_fuel(
        self, gas: str, kt: float, group: Group, category: Category, line: Line
    ) -> None:
        self._note(category, f"has {gas} without fuel to match, which is kept in given_emissions.")
        row = {"inventory": self._name, "category": category["category"], "name": group.name}
        figure = {"gas": gas, "value": kt, "unit": "kt", "_column": line.letters.get(gas)}
        self._rows["given_emissions"].append(row | figure | _whereabouts(line))

    def _note(self, category: Category, text: str) -> None:
        self._reading.note(f"Table 1.A(a), {self._when['year']}: {category['category']} {text}")


def _whereabouts(line: Line) -> dict[str, Any]:
    return {"_place": line.sheet.place, "_row": line.row}


def _summed(parts: Iterable[Uses]) -> Uses:
    found: Uses = {}
    for part in parts:
        for group, use in part.items():
            found[group] = found.get(group, _Use()).plus(use)
    return found


def _total_of(uses: Uses) -> _Use:
    """As a heading adds its fuels, which is without the CO2 of biomass."""
    total = _Use()
    for group, use in uses.items():
        memo = {"CO2": 0, "CO2 captured": 0} if group.fuel_group == "biomass" else {}
        total = total.plus(_Use(use.amounts | memo))
    return total


def _beyond(wholes: Uses, parts: Uses) -> Uses:
    """What a category has beyond its members. A member may file a fuel under another group."""
    gaps = {group: whole.plus(parts.get(group, _Use()), -1) for group, whole in wholes.items()}
    net = _total_of(gaps)
    amounts: dict[Group, dict[str, float]] = defaultdict(dict)
    for gas, names in _AMOUNTS.items():
        over = {g: gap for g, gap in gaps.items() if gap[gas] > _ROUNDING * abs(wholes[g][gas])}
        share = min(1, net[gas] / (_total_of(over)[gas] or 1))
        for group, gap in over.items():
            is_memo = gas == "CO2" and group.fuel_group == "biomass"
            if is_memo or share * gap[gas] > _ROUNDING * abs(wholes[group][gas]):
                amounts[group] |= {name: gap[name] * (1 if is_memo else share) for name in names}
    return {group: _Use(found, wholes[group].line) for group, found in amounts.items()}
