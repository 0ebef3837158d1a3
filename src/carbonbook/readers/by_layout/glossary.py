"""A layout's own labels, laid over the lexicon."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from carbonbook.errors import CarbonbookError, did_you_mean
from carbonbook.readers.by_layout.layout import KINDS, Layout, Meaning
from carbonbook.readers.facts import LEFT_OUT_BY_LAYOUT, NONE, OF_FUELS, OF_PLANTS, Facts
from carbonbook.readers.kinds import split_remark
from carbonbook.readers.lexicon import Lexicon, undecorated
from carbonbook.readers.names import heat_bases_in, parse_boolean, specified_fuel, suggestion, word
from carbonbook.sheets.faults import Unreadable, quoted
from carbonbook.sheets.periods import looks_fiscal
from carbonbook.sheets.sheet import fold

# The kind of column in which each fact stands.
_KIND_OF = {
    **{name: name for name in ("region", "fuel", "flow", "unit", "heat_basis")},
    **{"period": "year", "months": "month", "sector": "flow", "component": "fuel"},
}
_PLAIN: dict[str, Any] = {
    "technology": str,
    "variety": str,
    "is_secondary": parse_boolean,
    "rank": float,
    "scale": float,
    "subtotal": {"fuels": OF_FUELS, "plants": OF_PLANTS}.get,
    "note": str,
    "notice": str,
    "gas": lambda text: "C" if text == "C" else "CO2",
}
_NAMED = ("region", "year", "fuel", "flow", "sector", "unit", "heat_basis", "component")


class Glossary:
    def __init__(self, layout: Layout, lexicon: Lexicon) -> None:
        self.layout, self.lexicon = layout, lexicon
        self._read: dict[tuple[str, str | None], Facts | None] = {}

    def role(self, header: str) -> str | None:
        """The kind of column that a header announces."""
        if own := self.layout.column(header):
            return own
        for text in dict.fromkeys((header, split_remark(header)[0])):
            name = word("heading", text) or word("column", text) or word("unread", text)
            if name and name != "description":
                return name if name in KINDS else "ignore"
        return None

    def is_ignored(self, text: str) -> bool:
        return bool(text) and self.layout.meaning("label", text) == "ignore"

    def read(self, text: str, kind: str | None = None) -> Facts | None:
        if (text, kind) not in self._read:
            self._read[text, kind] = self._label(text, kind) if text else Facts()
        return self._read[text, kind]

    def _label(self, text: str, kind: str | None) -> Facts | None:
        is_open = kind in (None, "label")
        groups = ("label", *_NAMED) if is_open else (kind, "label")
        # Eurostat can print a code with its label, as "G3000:Natural gas".
        code = found[1] if (found := re.match(r"([A-Z][\w-]*): ?\S", text)) else text
        for form in dict.fromkeys((text, undecorated(text), code)):
            for group in groups:
                # A pattern for the flows must not take in a place or a unit.
                is_exact = is_open and group != "label" and bool(self.lexicon.read(text))
                if meaning := self.layout.meaning(str(group), form, is_exact):
                    return self._with_printed_unit(self.facts(meaning, group, form), text)
        if text in ("+", "-", "=", "–", "−") and kind in ("flow", "sector", "label"):
            return Facts()  # how a balance is added up
        if kind == "technology":
            return Facts(technology=re.sub(r"\s+", "_", text.lower()))
        if kind == "note":
            bases = heat_bases_in(text)
            return Facts(heat_basis=bases.pop() if len(bases) == 1 else None)
        if kind == "quarter":
            return self.lexicon.read(f"Q{text.upper().strip('QT')}", "month")
        if kind and kind not in KINDS:
            return None
        facts = self.lexicon.read(text, kind)
        # A publisher's column of flows holds nothing else, so "Coal CHP" there is no fuel.
        if facts and self.layout.is_bundled and kind == "flow" and facts.fuel:
            return None
        # Nor is Tanganyika, in a list of the world, the province that has that name today.
        is_of_world = kind == "region" and kind in self.layout.leave_unknown
        if (
            facts
            and is_of_world
            and "-" in str(facts.region)[1:]
            and not self.lexicon.places.get(text)
        ):
            return None
        # "Other" is no known fuel.
        if (
            facts
            and kind == "fuel"
            and facts.sector
            and set(facts.given) <= {"sector", "technology"}
        ):
            return None
        return facts or (self.lexicon.read(code, kind) if kind == "region" else None)

    def is_explained(self, text: str, kind: str) -> bool:
        return any(self.layout.meaning(each, text) for each in (kind, "label"))

    def _with_printed_unit(self, facts: Facts, text: str) -> Facts:
        """Whoever explains "Hulha (kt)" as hard coal does not mean to drop its unit."""
        remark = self.lexicon.read(split_remark(text)[1]) if not self.layout.is_bundled else None
        if not remark or facts.unit or facts.left_out:
            return facts
        return facts.otherwise(Facts(unit=remark.unit, heat_basis=remark.heat_basis))

    def in_section(self, flow: str, text: str) -> Facts | None:
        """A label such as "Other" that the layout explains for one part of a balance."""
        meaning = self.layout.meaning(flow, undecorated(text))
        return self.facts(meaning, "flow", text) if meaning else None

    def facts(self, meaning: Meaning, kind: str | None = None, label: str = "") -> Facts:
        """What the right-hand side of a layout's line says."""
        try:
            if isinstance(meaning, dict):
                return self.named(meaning, label)
            if meaning == "ignore":
                return Facts()
            if meaning == "no factor":
                return Facts(fuel=specified_fuel(label))
            if meaning.startswith("leave out"):
                reason = meaning.removeprefix("leave out").strip(" ,:")
                return Facts(left_out=reason or LEFT_OUT_BY_LAYOUT)
            return self._word(meaning, kind if kind in _NAMED else "label")
        except Unreadable as error:
            where = f"the label {quoted(label)}: " if label else ""
            raise CarbonbookError(f"{self.layout.name or '--map'}: {where}{error}") from error

    def named(self, names: Mapping[str, str], label: str = "") -> Facts:
        facts = Facts()
        for name, text in names.items():
            if not text:
                continue
            if name in ("technology", "variety") and text == "as labelled":
                text = re.sub(r"\W+", "_", label.lower()).strip("_")
            if name in _NAMED:
                facts = facts.plus(self._one(text, name))
            elif name in _PLAIN and (name not in ("rank", "scale") or _is_number(text)):
                facts = facts._replace(**{name: _PLAIN[name](text)})
            else:
                mend = did_you_mean(name, [*_NAMED, *_PLAIN])
                raise Unreadable(f"{quoted(f'{name}: {text}')} is no fact. {mend}".strip())
        return facts

    def _one(self, text: str, kind: str) -> Facts:
        if kind == "component" and (name := word(kind, text) or _other_component(text)):
            return Facts(component=name)
        if kind == "flow" and text in ("calorific_value", "emissions"):
            return Facts(flow=text)
        facts = self._word(text, kind)
        wanted = {"year": ["period"], "flow": ["flow", "sector"]}.get(kind, [kind])
        if all(getattr(facts, name) in (None, NONE) for name in wanted):
            raise Unreadable(f"{quoted(text)} is no single {kind}.")
        return facts

    def _word(self, text: str, kind: str) -> Facts:
        if facts := self.lexicon.read(text, kind):
            return facts
        # A unit that no table lists may be said as a multiple of one that is: "5.81 GJ".
        size, _, name = text.partition(" ")
        if _is_number(size) and (unit := self.lexicon.units.get(name)):
            return Facts(unit=unit.name, scale=float(size))
        raise Unreadable(self.explain(text, kind))

    def explain(self, text: str, kind: str | None) -> str:
        """Why a label is not understood, with the nearest known one."""
        if looks_fiscal(text):
            return f"{quoted(text)} is no calendar year. Say which it is, or leave it out."
        parsers: dict[str | None, Callable[[str], str]] = {
            "region": self.lexicon.places,
            "unit": self.lexicon.units,
        }
        try:
            if kind in parsers:
                parsers[kind](text)
        except Unreadable as error:
            return str(error)
        near = suggestion(text, self.lexicon.suggestible(kind), "", self.lexicon.biomass)
        near = "" if fold(near) == fold(f"Did you mean {text}") else near
        return f"unknown {kind if kind in _NAMED else 'label'} {quoted(text)}. {near}".strip()

    def kind_of(self, texts: Iterable[str]) -> tuple[str | None, float]:
        """The kind that most of a column's or header's labels are, and the share that is known."""
        votes: Counter[str] = Counter()
        distinct = [text for text in dict.fromkeys(texts) if fold(text)][:300]
        known = [facts for facts in map(self.read, distinct) if facts is not None]
        for facts in known:
            if facts.component == "total" and len(known) < len(distinct):
                continue  # among labels that are not known, a total may be of anything
            kinds = {_KIND_OF[name] for name in facts.given if name in _KIND_OF}
            votes.update(kinds if len(kinds) < 2 else ["label"])
        kind = votes.most_common(1)[0][0] if votes else "label" if known else None
        return kind, len(known) / max(len(distinct), 1)


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(r"-?\d{1,12}(?:\.\d+)?(?:e-?\d\d?)?", text))


def _other_component(text: str) -> str | None:
    return text if text == "other_fossil" else None
