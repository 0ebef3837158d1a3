"""Facts for the many rows, columns or figures of a table, with each distinct one held once."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.layout import KINDS
from carbonbook.readers.facts import Facts
from carbonbook.sheets.faults import Unreadable

# Places and periods are many, so they are kept apart from the rest and never multiplied with it.
ASPECTS = {
    "place": ("region",),
    "time": ("period", "months"),
    "series": tuple(name for name in Facts._fields if name not in ("region", "period", "months")),
}
MOST_LABELS = 20_000
_NOTHING = Facts()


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

    @property
    def is_known(self) -> NDArray[np.bool_]:
        unknown = [np.zeros(self.count, dtype=bool), *map(self.is_unknown, self.layers)]
        return np.asarray(~np.logical_or.reduce(unknown))

    def overrule(self, kind: str, numbers: NDArray[Any], glossary: Glossary) -> None:
        """`numbers` are those of the rows, or the positions of the columns."""
        for area, meaning in glossary.layout.areas:
            if area.kind == kind and not area.of and meaning not in (*KINDS, "header"):
                span = area.rows if kind == "row" else area.columns
                is_in = (numbers >= span.start) & (numbers < span.stop)
                said = Coded(is_in.astype(np.int32), [_NOTHING, glossary.facts(meaning)])
                self.said = self.said.join(said, Facts.overruled) if self.said else said

    def add_up(self, layer: Layer) -> None:
        """Give each of its rows or columns a variety, by which those of one meaning are summed."""
        alike = pd.DataFrame({number: each.codes for number, each in enumerate(self.layers)})
        copies = alike.groupby(list(alike)).cumcount().to_numpy()
        if layer.kind == "region":  # partners in trade, or the districts of one region
            layer.meanings = [
                Facts(left_out=(each or _NOTHING).left_out) for each in layer.meanings
            ]
        codes, pairs = pd.factorize(copies * len(layer.texts) + layer.codes)
        meanings: list[Facts | None] = [Facts(variety=str(pair)) for pair in pairs.tolist()]
        self.layers.append(Layer("", None, codes, [""] * len(pairs), meanings))


def filled_down(codes: NDArray[Any], gap: int) -> NDArray[Any]:
    last = np.maximum.accumulate(np.where(codes != gap, np.arange(len(codes)), 0))
    return codes[last]
