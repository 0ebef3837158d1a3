"""The facts of each row and each column of a table, from the labels that stand beside them."""

import re
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.readers.by_layout.arrangement import Arrangement, LabelColumn
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.layout import KINDS
from carbonbook.readers.by_layout.sums import as_parts
from carbonbook.readers.facts import Facts
from carbonbook.readers.kinds import split_remark
from carbonbook.sheets.faults import Unreadable, quoted
from carbonbook.sheets.periods import FISCAL, Period, are_dates_of_years, are_fiscal
from carbonbook.sheets.sheet import TYPED

# Places and periods are many, so they are kept apart from the rest and never multiplied with it.
ASPECTS = {
    "place": ("region",),
    "time": ("period", "months"),
    "series": tuple(name for name in Facts._fields if name not in ("region", "period", "months")),
}
_PLANT_SECTIONS = ("transformation", "transformation_input", "transformation_output", "own_use")
_USE_SECTIONS = ("final_consumption", "final_energy_use")
_NOTHING = Facts()
_MOST_LABELS = 20_000


@dataclass
class Coded:
    """Facts for each of many rows, columns or figures, each distinct one held once."""

    codes: NDArray[Any]
    facts: list[Facts]

    @classmethod
    def blank(cls, count: int) -> "Coded":
        return cls(np.zeros(count, dtype=np.int32), [_NOTHING])

    def map(self, change: Callable[[Facts], Facts]) -> "Coded":
        index: dict[Facts, int] = {}
        changed = [index.setdefault(change(each), len(index)) for each in self.facts]
        return Coded(np.array(changed, dtype=np.int32)[self.codes], list(index))

    def only(self, names: tuple[str, ...]) -> "Coded":
        return self.map(lambda facts: Facts(**{name: getattr(facts, name) for name in names}))

    def take(self, positions: NDArray[Any]) -> "Coded":
        """Without the facts that none of these has."""
        codes = self.codes[positions]
        is_used = np.zeros(len(self.facts), dtype=bool)
        is_used[codes] = True
        if len(used := np.flatnonzero(is_used)) == len(self.facts):
            return Coded(codes, self.facts)
        renumbered = np.zeros(len(self.facts), dtype=np.int32)
        renumbered[used] = np.arange(len(used))
        return Coded(renumbered[codes], [self.facts[code] for code in used])

    def join(self, other: "Coded", how: Callable[[Facts, Facts], Facts]) -> "Coded":
        if other.facts == [_NOTHING] or self.facts == [_NOTHING]:
            return self if other.facts == [_NOTHING] else other
        codes, pairs = pd.factorize(self.codes.astype(np.int64) * len(other.facts) + other.codes)
        parts = (divmod(pair, len(other.facts)) for pair in pairs.tolist())
        return Coded(codes, [_tried(how, self.facts[a], other.facts[b]) for a, b in parts])

    def where(self, test: Callable[[Facts], object]) -> NDArray[np.bool_]:
        return np.array([bool(test(each)) for each in self.facts], dtype=bool).take(self.codes)

    def having(self, name: str, fact: object) -> NDArray[np.bool_]:
        return self.where(lambda facts: getattr(facts, name) == fact)

    def column(self, name: str) -> "pd.Categorical[Any]":
        names = pd.Categorical(pd.array([getattr(each, name) for each in self.facts], "str"))
        return names.take(self.codes)

    def numbers(self, get: Callable[[Facts], float | None], dtype: Any = float) -> NDArray[Any]:
        return np.array([get(each) for each in self.facts], dtype=dtype).take(self.codes)


def _tried(how: Callable[[Facts, Facts], Facts], first: Facts, second: Facts) -> Facts:
    try:
        return how(first, second)
    except Unreadable as error:
        return second.otherwise(first)._replace(fault=str(error))


@dataclass(eq=False)
class Layer:
    """One column of labels or one row of the header. A label that is not known has no facts."""

    where: str
    kind: str | None
    codes: NDArray[Any]
    texts: list[str]
    meanings: list[Facts | None]
    is_code: bool = False

    @property
    def coded(self) -> Coded:
        return Coded(self.codes, [each or _NOTHING for each in self.meanings])

    @property
    def is_unknown(self) -> NDArray[np.bool_]:
        return np.array([each is None for each in self.meanings], dtype=bool).take(self.codes)


@dataclass
class Axis:
    """The rows of a table, or its columns of figures."""

    count: int
    layers: list[Layer] = field(default_factory=list)
    # What the layout says of rows or columns by their position. It goes before their labels.
    said: Coded | None = None

    def facts(self) -> dict[str, Coded]:
        aspects = {name: Coded.blank(self.count) for name in ASPECTS}
        for layer in self.layers:
            for name, names in ASPECTS.items():
                aspects[name] = aspects[name].join(layer.coded.only(names), Facts.over)
        for name, names in ASPECTS.items() if self.said else ():
            said = (self.said or Coded.blank(self.count)).only(names)
            aspects[name] = aspects[name].join(said, Facts.overruled)
        return aspects

    def is_unknown(self, layer: Layer) -> NDArray[np.bool_]:
        if not self.said:
            return layer.is_unknown
        return layer.is_unknown & ~self.said.where(lambda facts: facts.given)

    def overrule(self, kind: str, numbers: NDArray[Any], glossary: Glossary) -> None:
        """`numbers` are those of the rows, or the positions of the columns."""
        for area, meaning in glossary.layout.areas:
            if area.kind == kind and meaning not in (*KINDS, "header"):
                span = area.rows if kind == "row" else area.columns
                is_in = (numbers >= span.start) & (numbers < span.stop)
                said = Coded(is_in.astype(np.int32), [_NOTHING, glossary.facts(meaning)])
                self.said = self.said.join(said, Facts.overruled) if self.said else said

    def add_up(self, layer: Layer) -> None:
        """Give each of its rows or columns a variety, by which those of one meaning are summed."""
        alike = pd.DataFrame({number: each.codes for number, each in enumerate(self.layers)})
        copies = alike.groupby(list(alike)).cumcount().to_numpy()
        codes, pairs = pd.factorize(copies * len(layer.texts) + layer.codes)
        meanings: list[Facts | None] = [Facts(variety=str(pair)) for pair in pairs.tolist()]
        self.layers.append(Layer("", None, codes, [""] * len(pairs), meanings))


def _layer(where: str, kind: str | None, cells: pd.Series, glossary: Glossary) -> Layer:
    codes, distinct = pd.factorize(cells)
    texts = [text.removeprefix(TYPED) for text in distinct.tolist()]
    meanings = [glossary.read(text, kind) for text in texts[:_MOST_LABELS]]
    meanings += [None] * (len(texts) - len(meanings))
    if kind == "region":
        places = glossary.lexicon.places.among(texts)
        for index, text in enumerate(texts if places.has_home else ()):
            if isinstance(place := places.get(text), str):
                meanings[index] = Facts(region=place)
    dated = [text for text, facts in zip(texts, meanings, strict=True) if facts and facts.period]
    for index, facts in enumerate(
        meanings if are_fiscal(dated) or are_dates_of_years(dated) else ()
    ):
        if facts and facts.period:
            year = Period(facts.period.year)
            meanings[index] = facts._replace(
                period=year, fault=FISCAL if are_fiscal(dated) else None
            )
    layer = Layer(where, kind, codes, texts, meanings)
    return _in_sections(layer, glossary) if kind in ("flow", "sector", "label") else layer


def _in_sections(layer: Layer, glossary: Glossary) -> Layer:
    """In a balance, "Coke ovens" is an input, an output or own use, as the last heading says."""
    is_bare = [not facts or not facts.flow for facts in layer.meanings]
    flows = [facts.flow if facts else None for facts in layer.meanings]
    sections = [None, *_PLANT_SECTIONS, *_USE_SECTIONS, "consumption"]
    opens = np.array(
        [
            0
            if flow in ("production", "imports")
            else sections.index(flow)
            if flow and flow in sections
            else -1
            for flow in flows
        ]
    )
    if not any(is_bare) or opens.max(initial=0) <= 0:
        return layer
    section = np.maximum(_filled_down(opens[layer.codes], -1), 0)
    codes, pairs = pd.factorize(layer.codes * len(sections) + section)
    texts, meanings = [], []
    for code, index in (divmod(pair, len(sections)) for pair in pairs.tolist()):
        text, facts, flow = layer.texts[code], layer.meanings[code], sections[index]
        if flow and (own := glossary.in_section(flow, text)):
            facts = own if own.flow or own.left_out else own._replace(flow=flow)
        elif flow and facts and facts.sector and not facts.flow:
            is_plant = facts.sector in glossary.lexicon.plants
            if flow not in (_USE_SECTIONS if is_plant else _PLANT_SECTIONS):
                facts = facts._replace(flow=flow)
        texts.append(text)
        meanings.append(facts)
    return Layer(layer.where, layer.kind, codes, texts, meanings)


def _filled_down(codes: NDArray[Any], gap: int) -> NDArray[Any]:
    last = np.maximum.accumulate(np.where(codes != gap, np.arange(len(codes)), 0))
    return codes[last]


def label_rows(
    found: Arrangement, body: pd.DataFrame, is_empty: NDArray[np.bool_], glossary: Glossary
) -> Axis:
    """`is_empty` marks the rows with nothing in any column of figures."""
    axis = Axis(len(body))
    is_long = found.is_long
    innermost = next((each for each in reversed(found.labels) if each.kind != "note"), None)
    with ThreadPoolExecutor(2) as threads:
        columns = threads.map(lambda column: column.cells(body), found.labels)
    for column, cells in zip(found.labels, columns, strict=True):
        is_outer = column is not innermost and column.kind in (
            "region",
            "year",
            "fuel",
            "flow",
        )
        if is_outer and not is_long and not _is_code(column) and (cells == "").any():
            is_merged = (cells == "") & ((innermost or column).cells(body) != "")
            cells = cells.mask(is_merged, cells.mask(cells == "").ffill().fillna(""))
        layer = _layer(column.where, column.kind, cells, glossary)
        layer.is_code = column.kind == "region" and _is_code(column)
        if is_empty.any() and not is_long and not glossary.layout.is_bundled:
            axis.layers += _headings(layer, is_empty, glossary)
        axis.layers.append(layer)
    _settle_regions(axis)
    headers = {column.where: column.header for column in found.labels}
    for layer in [each for each in axis.layers if each.where in headers]:
        if glossary.layout.sums(layer.where, headers[layer.where]):
            axis.add_up(layer)
    if found.summed:
        codes, parts = as_parts([each.cells(body) for each in found.summed], glossary.lexicon)
        axis.layers.append(Layer("", None, codes, [""] * len(parts), [*parts]))
    axis.overrule("row", body.index.to_numpy(), glossary)
    return axis


def _is_code(column: LabelColumn) -> bool:
    return column.kind == "region" and bool(re.search("(?i)iso|code|代码", column.header))


def _headings(layer: Layer, is_empty: NDArray[np.bool_], glossary: Glossary) -> list[Layer]:
    """A row without figures that names another kind of thing, as "Coal" above "Imports" does."""
    usual = {
        name
        for code in np.unique(layer.codes[~is_empty])
        for name in (layer.meanings[code] or _NOTHING).given
    }
    usual |= {"flow", "sector"} if usual & {"flow", "sector"} else set()
    rows = np.flatnonzero(is_empty & np.array([bool(text) for text in layer.texts])[layer.codes])
    texts = [""]
    meanings: list[Facts | None] = [_NOTHING]
    codes, state = np.full(len(is_empty), -1), _NOTHING
    codes[0] = 0
    for row in rows[:_MOST_LABELS].tolist():
        text = layer.texts[layer.codes[row]]
        facts = glossary.read(re.sub(r"(?i)^(?:units?|单位) ?[:：]", "", text))
        if facts is None or not (set(facts.given) - {"left_out"}) & usual:
            if facts and (facts.fuel or facts.region or facts.flow):
                state = state._replace(left_out=None, variety=None, technology=None, component=None)
                state = state._replace(category=None, is_secondary=None)
            state = facts.otherwise(state) if facts else state
            codes[row] = len(texts)
            texts.append(text)
            meanings.append(state if facts else None)
    if state == _NOTHING or not usual:
        return []
    return [Layer(f"the headings in {layer.where}", None, _filled_down(codes, -1), texts, meanings)]


def _settle_regions(axis: Axis) -> None:
    """A name goes before the code beside it, which stands in only where the name is not known."""
    layers = [layer for layer in axis.layers if layer.kind == "region"]
    codes, names = ([each for each in layers if each.is_code is wanted] for wanted in (True, False))
    if not (codes and names):
        return
    name, code = names[-1], codes[0]
    name.codes, pairs = pd.factorize(name.codes * len(code.texts) + code.codes)
    parts = [divmod(pair, len(code.texts)) for pair in pairs.tolist()]
    meanings = [
        name.meanings[a]
        if name.meanings[a] and name.texts[a] or not code.texts[b]
        else code.meanings[b]
        for a, b in parts
    ]
    coded = {facts for facts, (_, b) in zip(meanings, parts, strict=True) if code.texts[b]}
    name.meanings = [
        Facts(left_out=f"{quoted(name.texts[a])}, which is also given with a code")
        if facts in coded and facts and not facts.left_out and not code.texts[b]
        else facts
        for facts, (a, b) in zip(meanings, parts, strict=True)
    ]
    name.texts = [name.texts[a] or code.texts[b] for a, b in parts]
    axis.layers = [layer for layer in axis.layers if not layer.is_code]


def label_columns(found: Arrangement, glossary: Glossary) -> Axis:
    axis = Axis(len(found.figures))
    for index, number in enumerate(found.header_rows):
        texts = [_without_value(cells[index], glossary) for cells in found.figures.values()]
        corner = (glossary.role(found.sheet.top[number][each.position]) for each in found.labels)
        said = next((role for role in corner if role in ("unit", "heat_basis")), None)
        voted = glossary.kind_of(texts)[0]
        kind = said if said and len(found.header_rows) > 1 and voted in (said, None) else voted
        if glossary.layout.across and kind not in ("unit", "year"):
            kind = glossary.layout.across
        layer = _layer(f"row {number}", kind, pd.Series(texts, dtype="str"), glossary)
        if any(texts):
            axis.layers.append(layer)
    # Where a layout says what runs across, rows of codes, groups and names all tell of that.
    alike = [layer for layer in axis.layers if layer.kind == glossary.layout.across]
    best = min(reversed(alike), key=lambda layer: layer.is_unknown.sum(), default=None)
    axis.layers = [
        layer for layer in axis.layers if layer is best or layer.kind != glossary.layout.across
    ]
    for layer in [each for each in axis.layers if glossary.layout.sums(each.where)]:
        axis.add_up(layer)
    axis.overrule("column", np.array(list(found.figures)), glossary)
    return axis


def _without_value(header: str, glossary: Glossary) -> str:
    """ "Value (kt)" says only its unit."""
    return split_remark(header)[1] if glossary.role(header) == "value" else header
