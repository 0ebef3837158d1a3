"""Accounts for a table's text that is neither a label nor a figure: notes, and other columns."""

import re
from datetime import date
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.readers.by_layout.arrangement import Arrangement, LabelColumn
from carbonbook.readers.by_layout.findings import Finding
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.layers import MOST_LABELS, Axis, Coded, filled_down
from carbonbook.readers.by_layout.titles import Titles
from carbonbook.readers.facts import FORECAST, Facts
from carbonbook.readers.remarks import (
    MOST_LINES,
    Remarks,
    doubt_of,
    doubt_of_column,
    footnote,
    is_wordy,
    marks_in,
)

if TYPE_CHECKING:
    from carbonbook.readers.by_layout.cells import Cells

_MOST_QUOTED, _MOST_JUDGED = 5, 500
_CODE_HEADER = r"(?i)code|iso|id$|代码|country|name"
_NOTHING = Facts()
# The rows or the columns of a table, those that are kept, and which of these each figure has.
Side = tuple[Axis, NDArray[Any], NDArray[Any]]


def account(
    cells: "Cells", sides: list[Side], titles: Titles, glossary: Glossary, finding: Finding
) -> None:
    """Gives the figures their doubts, and `finding` the text that is only listed."""
    found = finding.arrangement
    units = {facts.unit for facts in cells.series.facts if facts.unit} | set(titles.units.values())
    remarks = Remarks(
        glossary.lexicon,
        units,
        any(each.period and each.period.months for each in cells.time.facts),
    )

    def doubt(text: str, facts: Facts, where: NDArray[np.bool_] | bool = True) -> None:
        if (is_in := cells.table.is_kept & where).any():
            finding.doubts.setdefault(str(facts.doubt), text)
            cells.series = cells.series.join(
                Coded(is_in.astype(np.int8), [_NOTHING, facts]), Facts.plus
            )

    _name_doubts(cells, sides, finding)
    years = cells.time.numbers(lambda each: each.period.year if each.period else 0, np.int16)
    years = cells.time.numbers(lambda each: each.period.year if each.period else 0, np.int16)
    for text, facts in titles.doubts.items():
        doubt(text, facts)
    finding.unread += titles.unread
    for line in _notes(found, titles, glossary):
        note = footnote(line)
        marked = _marked(note.mark, sides, found) if note else None
        if note and (marked is not None or not note.is_bare):
            if not remarks.is_harmless(note.text):
                doubt(line, doubt_of("footnote", line), True if marked is None else marked)
        elif remarks.is_telling(line):
            is_then = np.isin(years, list(remarks.years_in(line)))
            doubt(line, doubt_of("note", line), is_then if is_then.any() else True)
        else:
            finding.unread.append(line)
    _, kept_rows, row_at = sides[0]
    for column in (*found.unread, *found.asides):
        for text, facts, rows in _in_column(column, found, remarks, glossary):
            doubt(text, facts, rows[kept_rows][row_at])
    doubt("", Facts(doubt=FORECAST), years > date.today().year)


def _name_doubts(cells: "Cells", sides: list[Side], finding: Finding) -> None:
    """Note the doubts that labels and headings have raised of figures that are kept."""
    if not any(facts.doubt for facts in cells.series.facts):
        return
    kept = cells.series.take(np.flatnonzero(cells.table.is_kept))
    raised = {line for facts in kept.facts for line in (facts.doubt or "").splitlines()}
    for line in sorted(raised):
        finding.doubts.setdefault(line, "")
    for layer in (layer for axis, _, _ in sides for layer in axis.layers):
        for text, facts in zip(layer.texts, layer.meanings, strict=True):
            if facts and facts.doubt and (line := facts.doubt.splitlines()[-1]) in raised:
                finding.doubts[line] = finding.doubts[line] or (text if layer.kind is None else "")


def _notes(found: Arrangement, titles: Titles, glossary: Glossary) -> list[str]:
    lines = dict.fromkeys([*titles.asides, *found.notes])
    return [
        line
        for line in list(lines)[:MOST_LINES]
        if line not in titles.followed
        and not re.fullmatch(r"\w+ ?[:：]", line)
        and not glossary.layout.meaning("label", line)
        and not ((row := glossary.read(line)) and (row.fuel or row.region or row.sector))
        and not ((note := footnote(line)) and glossary.is_ignored(note.text))
    ]


def _marked(mark: str, sides: list[Side], found: Arrangement) -> NDArray[np.bool_] | None:
    """The figures whose labels bear a mark. None if nothing does, and all if a title does."""
    titles = (text for line in found.titles for text in line if not footnote(text))
    if any(mark in marks_in(text) for text in titles):
        return np.ones(len(sides[0][2]), dtype=bool)
    marked, (_, kept, at) = None, sides[0]
    raised = [
        row for (row, _), text in found.sheet.marks.items() if mark in re.findall(r"\w+|\*+", text)
    ]
    if raised:  # on a figure, or on a year of the header
        marked = found.body.index.isin(raised)[kept][at] | (min(raised) <= found.header_rows[-1])
    for axis, kept, at in sides:
        for layer in axis.layers:
            bears = [
                mark in marks_in(text) and not footnote(text) for text in layer.texts[:MOST_LABELS]
            ]
            if any(bears):
                is_in = np.isin(layer.codes, np.flatnonzero(bears))[kept][at]
                marked = is_in if marked is None else marked | is_in
    if marked is None and (whole := found.whole):  # it may belong to another table of the sheet
        labels = (
            text for each in whole.labels for text in each.cells(whole.body).unique()[:MOST_LABELS]
        )
        if any(mark in marks_in(text) and not footnote(text) for text in labels):
            return np.zeros(len(at), dtype=bool)
    return marked


def _in_column(
    column: LabelColumn, found: Arrangement, remarks: Remarks, glossary: Glossary
) -> list[tuple[str, Facts, NDArray[np.bool_]]]:
    body = found.body
    is_aside = column in found.asides
    others = [each.cells(body) for each in found.labels]
    return doubts_in_column(
        column.header or column.where,
        column.cells(body),
        others,
        remarks if is_aside else None,
        glossary,
        is_merged=not found.is_long and not is_aside,
    )


def doubts_in_column(
    header: str,
    cells: pd.Series,
    read: list[pd.Series],
    aside: Remarks | None,
    glossary: Glossary,
    is_merged: bool = False,
) -> list[tuple[str, Facts, NDArray[np.bool_]]]:
    """For a column that is not read: the text to settle, its doubt, and the rows that it governs.

    In an `aside`, such as a column of notes or flags, only telling words raise a doubt.
    """
    codes, distinct = pd.factorize(cells)
    texts = distinct[:_MOST_JUDGED].tolist()
    # A column of 1 and 2, or of 1000, may give a half-year or a scale.
    is_counter = aside is None and all(re.fullmatch(r"\d?|1[0-2]|10+", text) for text in texts)
    is_counter &= not re.search(_CODE_HEADER, header) and not header.startswith("column ")
    wordy = [
        code
        for code, text in enumerate(texts)
        if (is_wordy(text) or (is_counter and text))
        and not glossary.is_ignored(text)
        and (aside is None or aside.is_telling(text))
    ]
    if not wordy or (aside is None and _is_code_of(header, texts, codes, read)):
        return []
    if is_merged and "" in texts:
        codes = filled_down(codes, texts.index(""))
    name = "" if re.fullmatch("column [A-Z]+", header) else header
    if len(wordy) > _MOST_QUOTED:
        return [
            (header, doubt_of_column(name, None), np.isin(codes, wordy) | (codes >= len(texts)))
        ]
    return [
        (texts[code] if aside else header, doubt_of_column(name, texts[code]), codes == code)
        for code in wordy
    ]


def _is_code_of(header: str, texts: list[str], codes: NDArray[Any], read: list[pd.Series]) -> bool:
    """Whether a column only repeats one that is read, as its code or in another script."""
    has_digits = len(texts) > 2 and all(re.fullmatch(r"\S*\d\S*|", text) for text in texts)
    is_code = bool(re.search(_CODE_HEADER, header)) or has_digits

    def is_chinese(cells: list[str]) -> bool:
        return bool(re.search("[\u4e00-\u9fff]", "".join(cells)))

    return any(
        (is_code or is_chinese(other.head(20).tolist()) > is_chinese(texts))
        and pd.Series(codes).groupby(pd.factorize(other)[0]).nunique().max() <= 1 + ("" in texts)
        for other in read
    )
