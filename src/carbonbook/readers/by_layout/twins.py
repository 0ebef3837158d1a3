"""Rows or columns whose labels mean the same, and the option that tells them apart or adds them."""

import shlex
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.readers.by_layout.advice import mapped
from carbonbook.readers.by_layout.findings import Finding
from carbonbook.readers.by_layout.layers import Axis, Coded
from carbonbook.sheets.columns import group_numbers
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.sheet import letter

_MOST_COMPARED = 20_000


def _twins(aspects: dict[str, Coded], is_filled: NDArray[np.bool_]) -> NDArray[Any]:
    """The places of those that repeat an earlier one, each beside the place of that one."""
    series = aspects["series"].map(lambda facts: facts._replace(doubt=None, notice=None))
    at = np.flatnonzero(is_filled & ~series.where(lambda facts: facts.left_out))
    codes = [
        each.map(lambda facts: facts).codes[at] for each in (aspects["place"], aspects["time"])
    ]
    groups = group_numbers(pd.DataFrame(dict(enumerate([*codes, series.codes[at]]))))
    if not len(at) or np.bincount(groups).max() == 1:
        return np.zeros((0, 2), dtype=int)
    _, firsts, inverse = np.unique(groups, return_index=True, return_inverse=True)
    pairs = np.column_stack([at[firsts[inverse]], at])
    return np.asarray(pairs[pairs[:, 0] != pairs[:, 1]][:_MOST_COMPARED])


def has_synonyms(axis: Axis) -> bool:
    """Whether two labels of one column or header row mean the same fuel, flow or sector."""
    named = (
        [facts for facts in layer.meanings if facts and not facts.left_out and facts.given]
        for layer in axis.layers
        if layer.kind in ("fuel", "flow", "sector", "label")
    )
    return any(len(set(meanings)) < len(meanings) for meanings in named)


def advise_on_rows(
    axis: Axis, aspects: dict[str, Coded], is_filled: NDArray[np.bool_], finding: Finding
) -> None:
    found = finding.arrangement
    if not len(pairs := _twins(aspects, is_filled & axis.is_known)):
        return
    body, (first, second) = found.body, pairs.T
    rows = f"Rows {body.index[first[0]]} and {body.index[second[0]]}"
    apart = [
        column.header or column.where
        for column in (*found.unread, *found.asides)
        if (column.cells(body).array.take(first) != column.cells(body).array.take(second)).any()
    ]
    headings = [each for each in axis.layers if each.where.startswith("the headings")]
    doubted = [
        layer.texts[code]
        for layer in headings
        for code in dict.fromkeys(layer.codes[pairs[0]].tolist())
        if layer.codes[first[0]] != layer.codes[second[0]] and layer.texts[code]
    ]
    if apart:
        finding.hints.append(f"{rows} differ only in a column that is not read.")
        finding.mends += [f"--sum {shlex.quote(name)}" for name in apart]
    elif doubted:
        finding.hints.append(
            f"{rows} differ only in their headings. Say what those mean, or read one block with "
            "--cells."
        )
        finding.mends += map(mapped, doubted)
    elif found.labels:
        column = found.labels[-1]
        finding.hints.append(
            f"{rows} mean the same. Say what one is, or add them up with "
            f"--sum {shlex.quote(column.header or column.where)}."
        )
        later = dict.fromkeys(body.index[second].tolist())
        finding.mends += [mapped(f"row {number}") for number in list(later)[:10]]


def advise_on_columns(
    axis: Axis, aspects: dict[str, Coded], is_filled: NDArray[np.bool_], finding: Finding
) -> None:
    found = finding.arrangement
    positions = list(found.figures)
    pairs = _twins(aspects, is_filled & axis.is_known).tolist()
    for first, second in pairs[:1]:
        header = " ".join(filter(None, found.figures[positions[second]]))
        finding.hints.append(
            f"The columns {letter(positions[first])} and {letter(positions[second])} both mean "
            f"{quoted(header)}. Say what each is, or add them up with "
            f"--sum 'row {found.main_header}'."
        )
    alike = sorted({positions[each] for pair in pairs for each in pair})
    finding.mends += [mapped(f"column {letter(position)}") for position in alike]
