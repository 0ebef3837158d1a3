"""Units as people write them: a scale and a base, which together equal a unit of the seed."""

import math
import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, replace

from carbonbook.contracts.catalogue import BUNDLED, Catalogue, seed
from carbonbook.readers.names import label_rows, suggestion
from carbonbook.sheets.faults import Unreadable, quoted

GROWTH = "% on previous year"
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_POWER = r"(?:10\^|10\*\*|1e\+?)(\d\d?)"
_PER_YEAR = r"(?:/|per|por|par|pro)(?:yr|year|annum|a|y|年|año|ano|an|jahr)$"
_PER_DAY = r"(?:/|per|por|par|pro|a)(?:day|d[ií]a|jour|tag)$|/[dj日天]$|daily$|diarios$"
_COMMON = ("kt", "Mt", "TJ", "PJ", "ktoe", "GWh", "bcm", "million litres", "kt CO2", "kt C")


@dataclass(frozen=True)
class Unit:
    name: str
    measure: str
    multiplier: float
    is_per_day: bool


def plain(text: str) -> str:
    """In ordinary characters, without making 103 of 10³."""
    text = re.sub(
        "(?<=10)[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), text
    )
    return unicodedata.normalize("NFKC", text)


def fold_unit(text: str) -> str:
    """Without case and spaces. Unlike in a name, a slash or a power matters."""
    text = plain(text).casefold()
    text = re.sub(r"\b(?:of|de|d(?=['’]))\b|[\s_()\[\]'’-]|,(?!\d{1,2}(?!\d))|\.(?!\d)", "", text)
    return text.replace("m^3", "m3").replace("二氧化碳", "co2")


class Units:
    """Turns a printed unit into one of the `units` table, if it is of the given measures."""

    def __init__(self, catalogue: Catalogue, measures: Collection[str] | None = None) -> None:
        self.by_name = {
            row["unit"]: Unit(
                row["unit"],
                row["measure"],
                float(row["multiplier"]),
                str(row["is_per_day"]).lower() == "true",
            )
            for row in catalogue.rows("units").to_dict("records")
        }
        self._measures = measures
        rows = label_rows("units")
        self._bases = {fold_unit(row["label"]): row["name"] for row in rows if row["name"]}
        taken = catalogue.taken().get("unit", {})  # "kilolitres" is not a user's own kl
        self._bases |= {key: BUNDLED + name for key, name in self._bases.items() if name in taken}
        self._bases |= {fold_unit(name): name for name in self.by_name}
        self._doubts = {fold_unit(row["label"]): row["doubt"] for row in rows if row["doubt"]}
        self._scales = {
            fold_unit(row["label"]): float(row["name"])
            for row in label_rows("words")
            if row["kind"] == "scale" and row["name"] != "1"
        }

    def get(self, text: str) -> Unit | None:
        found = self.multiple(text)
        return self.scaled(*found) if found else None

    def multiple(self, text: str) -> tuple[Unit, float] | None:
        """A unit, and how many of it the text means: "lakh tonnes" are 100,000 t."""
        key = re.sub(_PER_YEAR, "", fold_unit(text))
        for form in dict.fromkeys([key, re.sub(_PER_DAY, "", key)]):
            for scale, base in self._splits(form):
                # After a word of scale, MT are metric tons.
                name = "t" if scale != 1 and base == "mt" else self._bases.get(base)
                if name and form == key:
                    return self.by_name[name], scale
                if name and (
                    daily := self._equal(replace(self.by_name[name], is_per_day=True), scale)
                ):
                    return daily, 1
        return None

    def _splits(self, key: str) -> list[tuple[float, str]]:
        splits = [(1.0, key)]
        if power := re.match(_POWER, key):
            splits.append((10.0 ** int(power[1]), key[power.end() :]))
        for word, scale in self._scales.items():
            if key.startswith(word):
                splits.append((scale, key.removeprefix(word)))
            elif key.endswith(word) and word.isalpha():
                splits.append((scale, key.removesuffix(word)))
        return splits

    def scaled(self, base: Unit, scale: float) -> Unit | None:
        return base if scale == 1 else self._equal(base, scale)

    def _equal(self, base: Unit, scale: float) -> Unit | None:
        equals = (
            unit
            for unit in self.by_name.values()
            if (unit.measure, unit.is_per_day) == (base.measure, base.is_per_day)
            and math.isclose(unit.multiplier, base.multiplier * scale)
        )
        return next(equals, None)

    def of(self, *measures: str) -> list[str]:
        return [name for name, unit in self.by_name.items() if unit.measure in measures]

    def measure_of(self, name: str | None) -> str | None:
        return self.by_name[name].measure if name in self.by_name else name

    def emitted(self, name: str, gas: str | None) -> str | None:
        """The unit of CO2 or carbon that this is, or that a mass of the gas makes."""
        unit = self.by_name[name]
        if unit.measure in ("MtCO2", "MtC"):
            return name
        same = self.scaled(self.by_name[f"Mt {gas}"], unit.multiplier) if gas else None
        return same.name if same and unit.measure == "Mt" else None

    def doubt(self, text: str) -> str | None:
        """Why a unit that publishers use in several senses is not read."""
        bases = (base for _, base in self._splits(fold_unit(text)))
        return next((self._doubts[base] for base in bases if base in self._doubts), None)

    def _fits(self, unit: Unit) -> bool:
        return self._measures is None or unit.measure in self._measures

    def __call__(self, text: str) -> str:
        unit = self.get(text)
        if unit and self._fits(unit):
            return unit.name
        if not text:
            raise Unreadable("the unit is empty. Give it on every row.")
        fitting = [name for name, each in self.by_name.items() if self._fits(each)]
        common = [name for name in _COMMON if name in fitting] or fitting
        mend = (
            f"Use a unit such as {', '.join(common)}, or add it: see `carbonbook template units`."
        )
        if unit:
            raise Unreadable(f"the unit {quoted(text)} measures something else. {mend}")
        if doubt := self.doubt(text):
            raise Unreadable(f"the unit {quoted(text)} is ambiguous. {doubt}")
        choices = {key: name for key, name in self._bases.items() if name in fitting}
        mend = suggestion(text, choices, mend, long_word=5)
        raise Unreadable(f"unknown unit {quoted(text)}. {mend}")


def parse_factor_unit(parameter: str, text: str) -> str:
    units = seed("factor_units")
    allowed = list(units["unit"][units["parameter"] == parameter])
    key = fold_unit(text)
    for row in label_rows("words"):
        if row["kind"] == "part of a unit":
            key = re.sub(row["label"], row["name"], key)
    for unit in allowed:
        if fold_unit(unit) == key:
            return str(unit)
    cause = f"unknown unit {quoted(text)}" if text else "no unit"
    raise Unreadable(f"{cause} for {parameter}. Use one of: {', '.join(allowed)}.")
