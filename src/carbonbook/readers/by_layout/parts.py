"""Rows or columns that are parts of one beside them, which their names alone do not show.

"Copper" and "Other" under "Industry" are parts of industry if the rows there add up to it.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from carbonbook.readers.by_layout.layers import Axis, Coded, Layer
from carbonbook.readers.facts import Facts
from carbonbook.readers.lexicon import Lexicon
from carbonbook.readers.phrases import Phrase, names_listed
from carbonbook.sheets.faults import quoted

MOST_LINES = 5000
KINDS = ("flow", "sector", "label")
_VAGUE = ("other", "not_specified")
# An unknown part of these may be international, and so outside the total.
_OPEN = ("transport", "aviation", "navigation")
# How these are split, by mine, field or partner, changes no total.
_WHOLE_FLOWS = ("production", "imports", "exports")
_PARTS = "parts of a row that is read whole"
_TOLERANCE, _LONGEST_RUN = 0.005, 40


def find_parts(axis: Axis, values: NDArray[np.float64], lexicon: Lexicon, is_settled: bool) -> None:
    """`values` has a line of figures for each of the axis's rows, or for each of its columns.

    If `is_settled`, a publisher's layout has placed the labels that it knows, and those stay.
    """
    lines = _Lines.of(axis, np.nan_to_num(values), lexicon)
    said = [Facts()] * axis.count
    for at, parent in enumerate(lines.facts):
        is_whole = parent.flow in _WHOLE_FLOWS or (is_settled and parent.left_out)
        for part in lines.unknown_parts_of(at) if is_whole and not lines.is_unknown[at] else ():
            said[part] = Facts(left_out=parent.left_out or _PARTS)
        if (
            parent.left_out
            or parent.sector in (None, "all", *_VAGUE)
            or lines.is_unknown[at]
            or said[at].sector
        ):
            continue
        for part, facts in lines.parts_of(at):
            if not said[part].sector and (lines.is_unknown[part] or not is_settled):
                said[part] = facts
    if any(facts.given for facts in said):
        own = Coded(np.arange(axis.count), said)
        axis.said = own.join(axis.said, Facts.overruled) if axis.said else own


def add_up_twins(axis: Axis, values: NDArray[np.float64], lexicon: Lexicon) -> None:
    """Lines whose labels differ but mean the same add up, where a printed total counts each."""
    lines = _Lines.of(axis, np.nan_to_num(values), lexicon, (*KINDS, "fuel"))
    said = [Facts()] * axis.count
    for at, total in enumerate(lines.facts):
        if total.sector != "all" and total.component != "total":
            continue
        alike = defaultdict(list)
        for line in lines.counted_in(at):
            if not lines.is_unknown[line]:
                alike[lines.facts[line]].append(line)
        for twins in alike.values():
            if len({lines.texts[line] for line in twins}) == len(twins) > 1:
                for line in twins:
                    said[line] = Facts(variety=lines.texts[line])
    if any(facts.given for facts in said):
        axis.layers.append(Layer("", None, np.arange(axis.count), [""] * axis.count, [*said]))


@dataclass
class _Lines:
    facts: list[Facts]
    texts: list[str]
    is_unknown: NDArray[np.bool_]
    # Lines can be parts of one another only within one place, period and fuel.
    groups: NDArray[Any]
    values: NDArray[np.float64]
    lexicon: Lexicon

    @classmethod
    def of(
        cls, axis: Axis, values: NDArray[np.float64], lexicon: Lexicon, kinds: Sequence[str] = KINDS
    ) -> "_Lines":
        aspects = axis.facts()
        series = aspects["series"]
        own = [layer for layer in axis.layers if layer.kind in kinds]
        others = [layer.codes for layer in axis.layers if layer.kind not in (*kinds, None)]
        texts = [
            next(filter(None, (each.texts[each.codes[at]] for each in reversed(own))), "")
            for at in range(axis.count)
        ]
        groups = np.column_stack([np.zeros(axis.count), *others])
        facts = [series.facts[code] for code in series.codes.tolist()]
        return cls(facts, texts, ~axis.is_known, groups, values, lexicon)

    def parts_of(self, at: int) -> Iterator[tuple[int, Facts]]:
        parent, whole = self.facts[at], self.values[at]
        listed = (self.lexicon.read(name, "sector") for name in names_listed(self.texts[at]))
        named = {facts.sector for facts in listed if facts and facts.sector}
        for step in (1, -1) if whole.any() else ():
            run = self._run(at, step, named)
            sums = np.cumsum(self.values[run], axis=0)
            proven = self._proven(at, run)
            for index, line in enumerate(run):
                own = self.facts[line].sector
                # Technologies do not nest, so the branches of manufacturing would count beside it.
                if parent.technology and own != parent.sector and own not in _VAGUE:
                    if line in proven:
                        yield line, Facts(left_out=_PARTS)
                    elif step == 1 and own not in (None, "mining", "construction"):
                        yield line, self._doubt(line, at)
                    continue
                if (
                    parent.sector in self.lexicon.sector_lineage(own)[1:]
                    and not self.is_unknown[line]
                ):
                    continue
                if line in proven or (own in named - {parent.sector} and not self.is_unknown[line]):
                    name = "_".join(self.texts[line].lower().split())
                    yield line, parent._replace(technology=name, doubt=None, category=None)
                elif own in _VAGUE and step == 1 and (np.abs(sums[index]) <= np.abs(whole)).all():
                    yield line, self._doubt(line, at)
            if proven:
                return

    def counted_in(self, at: int) -> list[int]:
        """The lines next to a total, on one side, that add up to it."""
        for step in (-1, 1) if self.values[at].any() else ():
            run = np.arange(at + step, at + step * _LONGEST_RUN, step)
            run = run[(run >= 0) & (run < len(self.facts))]
            run = run[np.logical_and.accumulate((self.groups[run] == self.groups[at]).all(axis=1))]
            if proven := self._proven(at, run.tolist()):
                return proven
        return []

    def unknown_parts_of(self, at: int) -> list[int]:
        """The lines after a subtotal that add up to it, as far as they are not known."""
        run = np.arange(at + 1, min(at + _LONGEST_RUN, len(self.facts)))
        if not self.facts[at].left_out:
            run = run[np.logical_and.accumulate(self.is_unknown[run])]
        proven = self._proven(at, run.tolist()) if self.values[at].any() else []
        if not self.facts[at].left_out and not all(
            self._may_be_burned(self.texts[each]) for each in proven
        ):
            return []
        return [line for line in proven if self.is_unknown[line]]

    def _proven(self, at: int, run: list[int]) -> list[int]:
        """The longest start of the run, of two lines or more, that adds up to the parent."""
        whole = np.abs(self.values[at])
        gaps = np.abs(np.cumsum(self.values[run], axis=0) - self.values[at])
        fitting = np.flatnonzero((gaps <= _TOLERANCE * (whole + whole.max())).all(axis=1))
        return run[: fitting[-1] + 1] if len(fitting) and fitting[-1] else []

    def _doubt(self, line: int, at: int) -> Facts:
        part, whole = quoted(self.texts[line]), quoted(self.texts[at])
        return Facts(doubt=f"{part} counts beside {whole}, but may be a part of it")

    def _run(self, at: int, step: int, named: set[str]) -> list[int]:
        """The lines next to a parent, on one side, that could be its parts."""
        parent, run = self.facts[at], list[int]()
        for line in range(at + step, at + step * _LONGEST_RUN, step):
            if not 0 <= line < len(self.facts) or (self.groups[line] != self.groups[at]).any():
                break
            facts = self.facts[line]
            if self.is_unknown[line]:
                is_possible = parent.sector not in _OPEN and self._may_be_burned(self.texts[line])
            else:
                is_possible = (facts.fuel, facts.flow) == (parent.fuel, parent.flow) and (
                    parent.sector
                    in self.lexicon.sector_lineage(facts.sector)[bool(parent.technology) :]
                    or facts.sector in named
                    or (facts.sector in (*_VAGUE, "construction", "fishing") and bool(run))
                )
            if not is_possible or self.texts[line] == self.texts[at]:
                break
            run.append(line)
        return run

    def _may_be_burned(self, text: str) -> bool:
        flows = {facts.flow for facts in Phrase.of(text, self.lexicon).named}
        return flows.isdisjoint(self.lexicon.supply_flows) and "feedstock" not in text.lower()
