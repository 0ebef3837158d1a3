"""Gives each figure what its sheet says for all, and refuses those that still lack a fact."""

from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from carbonbook.readers.by_layout import cautions
from carbonbook.readers.by_layout.advice import mapped
from carbonbook.readers.by_layout.defaults import TOTAL, Defaults
from carbonbook.readers.by_layout.findings import Finding, Label
from carbonbook.readers.by_layout.layers import Coded
from carbonbook.readers.facts import EMISSIONS, Facts
from carbonbook.readers.places import Places

if TYPE_CHECKING:
    from carbonbook.readers.by_layout.cells import Cells

_MOST_POSITIONS = 10


def fill(cells: "Cells", defaults: Defaults, finding: Finding, places: Places) -> None:
    table, carries = cells.table, cells.carries
    if finding.unknown:  # what the known labels leave open is worth saying in the same breath
        carries = (cells.values.fillna(0) != 0).to_numpy()
    filled = []
    for aspect, complete in (
        ("place", defaults.place),
        ("time", defaults.time),
        ("series", defaults.series),
    ):
        coded: Coded = getattr(cells, aspect)
        counts = np.bincount(coded.codes[carries], minlength=len(coded.facts))
        used = [facts for facts, count in zip(coded.facts, counts, strict=True) if count]
        filling = partial(complete, defaults.for_table(aspect, used or coded.facts))
        setattr(cells, aspect, coded.map(filling))
        filled.append(map(filling, used))
    if defaults.titles.leaving_line:
        finding.mends.append(mapped(defaults.titles.leaving_line))
    if defaults.titles.lines:
        regions, times, series = map(list, filled)
        cautions.heed_all(regions, times, series, defaults.titles, finding)
    for coded in (cells.series, cells.place):
        for reason in {facts.left_out for facts in coded.facts} - {None}:
            is_out = coded.having("left_out", reason)
            table.leave_out(is_out & cells.carries, None if reason == TOTAL else reason)
            table.leave_out(is_out, None)
    for region in {facts.region for facts in cells.place.facts}:
        if reason := places.why_no_statistics(region):
            is_out = cells.place.having("region", region) & ~cells.series.having("flow", EMISSIONS)
            table.leave_out(is_out & cells.carries, reason)
            table.leave_out(is_out, None)
    for name, coded in {
        "region": cells.place,
        "period": cells.time,
        "fuel": cells.series,
        "flow": cells.series,
        "unit": cells.series,
    }.items():
        if any(map(partial(_lacks, name), coded.facts)):
            is_lacking = coded.where(partial(_lacks, name))
            rows = table.row_numbers[is_lacking & cells.carries]
            if len(rows) and name == "fuel" and (labels := _no_fuels(coded, finding)):
                finding.unknown |= dict.fromkeys(labels, 0)
            elif len(rows):
                is_all = not (cells.carries & ~is_lacking).any()
                finding.lacking[name] = [] if is_all else rows[:100].tolist()
                finding.mends += [] if is_all else _positions(cells, is_lacking & cells.carries)
            elif finding.unknown and is_lacking.all() and not _may_be_unknown(name, finding):
                finding.lacking[name] = []
            table.leave_out(is_lacking & ~cells.carries, None)
            table.is_faulty |= is_lacking
    if any(facts.scale for facts in cells.series.facts):
        _multiply(cells)
    for coded in (cells.series, cells.time, cells.place):
        for fault in {facts.fault for facts in coded.facts} - {None}:
            table.fault(coded.having("fault", fault), str(fault))


def _positions(cells: "Cells", is_lacking: NDArray[np.bool_]) -> list[str]:
    """The options that name the columns, or else the rows, of figures that lack a label."""
    letters = cells.table.letters()
    columns = set(letters[is_lacking]) - set(letters[cells.carries & ~is_lacking])
    rows = np.unique(cells.table.row_numbers[is_lacking]).tolist()
    places = [f"column {each}" for each in sorted(columns)] or [f"row {each}" for each in rows]
    return [mapped(place) for place in places[:_MOST_POSITIONS]]


def _lacks(name: str, facts: Facts) -> bool:
    if name == "fuel" and facts.flow == EMISSIONS:
        return False
    return getattr(facts, name) is None and not facts.left_out


def _no_fuels(series: Coded, finding: Finding) -> list[Label]:
    """Labels such as "Other", which are a part of emissions but no fuel."""
    parts = {facts.component for facts in series.facts if _lacks("fuel", facts)} - {None}
    known = finding.known.items()
    return [label for label, facts in known if facts.component in parts and not facts.fuel]


def _may_be_unknown(name: str, finding: Finding) -> bool:
    kinds = {"period": ("year",), "fuel": ("fuel", "label"), "flow": ("flow", "label")}
    return any(kind in kinds.get(name, (name,)) for kind, _ in finding.unknown)


def _multiply(cells: "Cells") -> None:
    """Figures in a multiple of a unit, such as lakh tonnes, that is no unit of its own."""
    scales = cells.series.numbers(
        lambda facts: facts.scale if facts.scale and facts.flow != "calorific_value" else 1
    )
    cells.values = cells.values * scales
