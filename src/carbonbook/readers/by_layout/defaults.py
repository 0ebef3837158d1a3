"""What a table's labels leave open is filled from its layout, its titles or an option."""

from typing import Any

from carbonbook.readers.by_layout import cautions
from carbonbook.readers.by_layout.arrangement import Arrangement
from carbonbook.readers.by_layout.findings import OPTIONS, Finding
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.options import contradiction, stated
from carbonbook.readers.by_layout.titles import ALONG, read_titles
from carbonbook.readers.facts import ASSUMED_UNIT, EMISSIONS, NONE, Facts
from carbonbook.readers.places import country_of, is_province_of
from carbonbook.readers.protocol import Options
from carbonbook.readers.remarks import doubt_of
from carbonbook.readers.units import GROWTH
from carbonbook.sheets.periods import Period

TOTAL, OF_SECTORS = "totals of all fuels", "totals that do not say of what"
_FILLED = {
    "place": ["region"],
    "time": ["period"],
    "series": ["gas", "unit", "heat_basis", "flow", "fuel"],
}
_ALL_USE = ("consumption", "total_consumption")


class Defaults:
    """Fills what a table's labels leave open: from the layout, titles, options, then by custom."""

    def __init__(
        self, found: Arrangement, glossary: Glossary, options: Options, finding: Finding
    ) -> None:
        self._glossary, self._finding = glossary, finding
        self._units, layout = glossary.lexicon.units, glossary.layout
        self.titles = read_titles(found, glossary)
        if found.whole and found.whole.titles != found.titles:
            if not layout.blocks:  # a second title says how its table differs from the first
                self.titles.doubts |= {line: doubt_of("title", line) for line in self.titles.unread}
            self.titles.inherit(read_titles(found.whole, glossary))
        self._given, self._assumed = (
            glossary.facts(each) for each in (layout.given, layout.assume)
        )
        self._given = glossary.facts(found.given).otherwise(self._given)
        self._stated = stated(options, glossary)

    @property
    def country(self) -> str | None:
        """The one country that the layout, an option or the titles name for the whole table."""
        said = self._given.region or self._stated.region
        named = [said] if said else [str(each.region) for each in self.titles.choices("region")]
        return country_of(named[0]) if len(named) == 1 else None

    def for_table(self, aspect: str, used: list[Facts]) -> Facts:
        """The facts of an aspect that some of the table's figures lack."""
        defaults = Facts()
        if aspect == "series":
            defaults = Facts(
                left_out=self.titles.left_out, scale=self._given.scale or self.titles.scale
            )
        used = [self._with_own_unit(facts) for facts in used if not facts.left_out]
        for name in _FILLED[aspect]:
            whole = [facts.otherwise(defaults) for facts in used] if defaults.given else used
            if name in ("flow", "gas") and all(map(self._is_emissions, whole)) and whole:
                defaults = defaults._replace(flow=EMISSIONS)
                continue
            lacking = [facts for facts in whole if getattr(facts, name) is None]
            if name == "fuel":
                lacking = [facts for facts in lacking if not facts.component]
            if name in ("region", "period") or not lacking:
                self._check_option(
                    name, [facts for facts in whole if facts.fuel != NONE], "its labels"
                )
            if lacking and not defaults.left_out:
                if name != "period":
                    cautions.heed(name, self.titles.subjects, self._finding)
                defaults = self._choose(name, _is_needed(name, lacking)).otherwise(defaults)
        return defaults

    def _with_own_unit(self, facts: Facts) -> Facts:
        """As a title or a footnote gives it for some fuels: "gas in million m3"."""
        if self.titles.units and not facts.unit:
            for fuel in self._glossary.lexicon.lineage(facts.fuel):
                if fuel in self.titles.units:
                    return facts._replace(unit=self.titles.units[fuel])
        return facts

    def _is_emissions(self, facts: Facts) -> bool:
        return bool(
            facts.gas
            or facts.flow == EMISSIONS
            or self._units.measure_of(facts.unit) in ("MtCO2", "MtC")
        )

    def _check_option(self, name: str, others: list[Facts], where: str) -> None:
        if name not in OPTIONS or (option := getattr(self._stated, name)) is None:
            return
        for facts in others:
            own = getattr(facts, name)
            if isinstance(own, Period) and own.year == option.year and not option.months:
                continue
            if name == "unit" and own and self._units.emitted(own, "CO2") == option:
                continue
            # A title may name a province's country, and the option that of a column of provinces.
            part, whole = (option, own) if where == "its titles" else (own, option)
            if name == "region" and is_province_of(part, whole):
                continue
            if own not in (None, NONE, option):
                self._finding.faults.append(contradiction(name, option, where, own))
                self._finding.contradicted.add(OPTIONS[name])
                if name == "region" and where == "its labels":
                    self._finding.hints.append(
                        "If the places are partners in trade, or parts of the region, keep the "
                        "option and add them up with --sum."
                    )
                return

    def _choose(self, name: str, is_needed: bool) -> Facts:
        finding, choices = self._finding, self.titles.choices(name)
        if name == "gas" and not self._given.gas:
            return choices[0] if len(choices) == 1 and self.titles.speak_of_emissions else Facts()
        if getattr(self._given, name) is not None:
            self._check_option(name, [self._given], "the conventions of its layout")
            return _only(self._given, name)
        if getattr(self._stated, name) is not None:
            is_guess = name in (*self.titles.guesses, "fuel", "flow")
            is_sure = self.titles.sure[name] or not is_guess
            if is_sure and getattr(self._stated, name) not in [
                getattr(each, name) for each in choices
            ]:
                self._check_option(name, choices[:1] if len(choices) == 1 else [], "its titles")
            return _only(self._stated, name)
        if self._glossary.layout.is_bundled and name == "fuel" and not is_needed:
            return Facts()  # a publisher's total of emissions, whatever fuel its titles mention
        if name in self.titles.unknown and not self.titles.sure[name]:
            if is_needed:
                finding.unknown.setdefault(self.titles.unknown[name], 0)
            return Facts()
        is_named = self.titles.sure[name] or (choices and name == "period")
        if name in self.titles.halves and not is_named:
            if is_needed:
                finding.halves[name] = self.titles.halves[name]
            return Facts()
        if name == "flow" and not is_needed:  # sectors imply theirs, unless a title names a use
            choices = [each for each in choices if "consumption" in str(each.flow)]
        if len(choices) == 1:
            finding.from_titles[name] = str(getattr(choices[0], name))
            if not self.titles.sure[name]:
                self.titles.doubts |= self.titles.hedges[name]
            return choices[0]
        if choices and (is_needed or name == "heat_basis"):
            finding.ambiguous[name] = [str(getattr(each, name)) for each in choices]
        elif getattr(self._assumed, name) is not None:
            if name == "region":
                titles = (" ".join(line) for line in finding.arrangement.titles)
                layout = self._glossary.layout
                unexplained = (text for text in titles if not layout.meaning("label", text))
                cautions.heed("any place", unexplained, finding)
            finding.assumed[name] = str(getattr(self._assumed, name))
            return _only(self._assumed, name)
        return Facts()

    def place(self, defaults: Facts, facts: Facts) -> Facts:
        return facts if facts.region else defaults

    def time(self, defaults: Facts, facts: Facts) -> Facts:
        facts = facts.otherwise(defaults)
        if facts.period and facts.months:
            if facts.period.months not in (None, facts.months):
                return facts._replace(fault="the year and the month name different months.")
            return Facts(period=Period(facts.period.year, facts.months), fault=facts.fault)
        return facts

    def series(self, defaults: Facts, facts: Facts) -> Facts:
        if facts.left_out:
            return facts
        facts = self._with_defaults(self._with_own_unit(facts), defaults)
        if facts.left_out:
            return facts
        if self._is_emissions(facts):
            return self._as_emissions(facts)
        if not facts.fuel and facts.component in ("coal", "oil", "gas"):
            facts = facts._replace(fuel=self._glossary.named({"fuel": facts.component}).fuel)
        if not facts.flow and facts.sector == "all":
            return facts._replace(left_out=OF_SECTORS)
        if not facts.flow and facts.sector:
            facts = facts._replace(flow=self._glossary.lexicon.usual_flow(facts.sector))
        if facts.fuel == NONE:
            return facts._replace(
                left_out=TOTAL, sector=None if facts.sector == "all" else facts.sector
            )
        if not (facts.fuel and facts.flow) and "label" in self._glossary.layout.leave_unknown:
            return facts._replace(left_out="figures that are no flow of a fuel")
        if not facts.unit and (usual := self._glossary.layout.usual_units):
            unit = usual.get(str(facts.fuel)) or usual.get("other", "")
            facts = facts._replace(
                unit=self._glossary.facts({"unit": unit}).unit, note=ASSUMED_UNIT
            )
        facts = facts._replace(sector=None if facts.sector == "all" else facts.sector)
        return self._scaled(facts) if facts.unit else facts

    def _as_emissions(self, facts: Facts) -> Facts:
        facts = self._scaled(facts) if facts.unit else facts
        if unit := facts.unit and self._units.emitted(facts.unit, facts.gas):
            facts = facts._replace(unit=unit)
        elif facts.unit:
            mend = "Write the unit as kt CO2 or kt C."
            facts = facts._replace(
                fault=f"emissions in {facts.unit} could be CO2 or carbon. {mend}"
            )
        if "bunkers" in str(facts.flow):
            facts = facts._replace(sector=f"international {facts.flow}")
        elif facts.flow not in (None, EMISSIONS, *_ALL_USE) and not facts.sector:
            mend = "Leave it out in a layout, or name its sector."
            facts = facts._replace(fault=f"the CO2 of {facts.flow} is no part of a total. {mend}")
        return facts._replace(flow=EMISSIONS)

    @staticmethod
    def _with_defaults(facts: Facts, defaults: Facts) -> Facts:
        """What goes with a default, such as a title's sector, comes only with that default."""
        for name in ("fuel", "flow", "unit"):
            if getattr(defaults, name) is None:
                continue
            if getattr(facts, name) is not None or (name == "fuel" and facts.component):
                gone: dict[str, Any] = dict.fromkeys(ALONG[name] if getattr(defaults, name) else ())
                if getattr(defaults, name) == NONE:
                    gone["left_out"] = None
                defaults = defaults._replace(**gone | {name: None})
        return facts.otherwise(defaults)

    def _scaled(self, facts: Facts) -> Facts:
        """In the unit that holds the scale. If there is none, the figures are multiplied by it."""
        if facts.flow == "calorific_value":
            return facts
        scale = 1 if facts.unit == GROWTH else facts.scale or 1
        if scaled := self._units.scaled(self._units.by_name[str(facts.unit)], scale):
            return facts._replace(unit=scaled.name, scale=None)
        return facts._replace(note=f"Printed in units of {scale:g} {facts.unit}")


def _is_needed(name: str, lacking: list[Facts]) -> bool:
    """A sector implies its flow, and emissions without a fuel are the total."""
    if name == "flow":
        return any(facts.sector in (None, "all") for facts in lacking)
    if name == "fuel":
        return any(facts.flow != EMISSIONS for facts in lacking)
    return name not in ("heat_basis", "gas")


def _only(facts: Facts, name: str) -> Facts:
    return Facts(**{each: getattr(facts, each) for each in (name, *ALONG.get(name, ()))})
