"""A window on a sheet, with each cell named by what it was taken for."""

from typing import Any, NamedTuple

from carbonbook.readers.by_layout.arrangement import Arrangement
from carbonbook.readers.facts import Facts
from carbonbook.review.draft import Attempt, TableRead
from carbonbook.review.figures import FACTS, in_words
from carbonbook.sheets.numbers import looks_numeric
from carbonbook.sheets.sheet import TYPED, Sheet, letter

# A browser draws this many cells at once without a pause.
ROWS, COLUMNS = 100, 60
_LONGEST_TEXT = 500
_ROLES = {
    "fuel": ("fuel", "component"),
    "flow": ("flow", "sector", "technology"),
    "place": ("region", "period", "months"),
    "unit": ("unit", "scale", "heat_basis"),
}


class Paint(NamedTuple):
    # A class of the page's style sheet.
    role: str
    meaning: str


_NOT_READ = Paint("unread", "Not read")


def window(sheet: Sheet, attempt: Attempt, top: int, left: int) -> dict[str, Any]:
    """The cells from a row and a column on, each as its text, role and meaning."""
    cells = sheet.cells.loc[top:].iloc[:ROWS, left : left + COLUMNS]
    figures = _figures(attempt, sheet.name, cells.index.tolist())
    tables = [each for each in attempt.tables if each.finding.arrangement.sheet.name == sheet.name]
    rows = []
    for number, texts in zip(cells.index.tolist(), cells.to_numpy(object).tolist(), strict=True):
        painted = []
        for column, text in enumerate(texts, left):
            text = text.removeprefix(TYPED)
            paint = figures.get((number, letter(column))) if text else Paint("", "Empty")
            if not paint or (paint.role == "left-out" and not looks_numeric(text)):
                paint = _other_cell(text, number, column, tables, attempt)
            painted.append([text[:_LONGEST_TEXT], *paint])
        rows.append({"number": number, "cells": painted})
    return {
        "rows": rows,
        "left": left,
        "last_row": int(sheet.cells.index.max()) if len(sheet.cells) else 0,
        "width": sheet.cells.shape[1],
    }


def _figures(attempt: Attempt, sheet: str, rows: list[int]) -> dict[tuple[int, str], Paint]:
    figures = attempt.figures
    figures = figures[figures["row"].isin(rows)]
    painted = {}
    for each in figures[figures["sheet"] == sheet].to_dict("records"):
        facts = ", ".join(filter(None, (in_words(each[name]) for name in FACTS)))
        meaning = {
            "figure": facts,
            "total": "A total of the table's own. It is not stored, but its parts are checked",
            "left-out": f"Left out: {in_words(each['left_out']) or 'it is not needed'}",
            "problem": f"Cannot be stored yet. Known so far: {facts or 'nothing'}",
        }[each["outcome"]]
        paint = Paint(each["outcome"], meaning)
        if each["outcome"] == "figure" and isinstance(each["doubt"], str):
            paint = Paint("doubt", f"{meaning}. {each['doubt']}")
        painted[each["row"], each["column"]] = paint
    return painted


def _other_cell(
    text: str, row: int, column: int, tables: list[TableRead], attempt: Attempt
) -> Paint:
    for table in tables:
        found = table.finding.arrangement
        if any(text == label for _, label in table.finding.unknown):
            return Paint("unknown", "Not known. Say what it means")
        if text in table.finding.doubts.values():
            return Paint("doubt", "Not understood, so the totals that it governs will have a doubt")
        if text in table.finding.unread:
            return Paint("unread", "Not read, or only in part")
        if _holds(found, row, column) and row >= found.header_rows[0]:
            return _in_table(text, row, column, table)
    for table in tables:
        if any(text in line for line in table.finding.arrangement.titles):
            taken = list(table.finding.from_titles.values())
            return Paint("title", f"A title. The titles give: {', '.join(taken) or 'nothing'}")
    if attempt.entry and not attempt.tables:
        return Paint("title", f"Read as part of: {attempt.entry.format}")
    return _NOT_READ


def _holds(found: Arrangement, row: int, column: int) -> bool:
    """A block's sheet has only its own rows, and is empty beside the block."""
    cells = found.sheet.cells
    return row in cells.index and column in cells and bool(cells.at[row, column])


def _in_table(text: str, row: int, column: int, table: TableRead) -> Paint:
    found, is_header = table.finding.arrangement, row <= table.finding.arrangement.header_rows[-1]
    kinds = [each.kind for each in found.labels if each.position == column]
    if column in found.figures and not is_header:
        return Paint("left-out", "Left out, with its row or column")
    if is_header and (kinds or (found.is_long and column in found.figures)):
        return Paint("title", f"Heads the column of the {(kinds or ['value'])[0] or 'label'}")
    if not kinds and column not in found.figures:
        return _NOT_READ
    known = (facts for (_, label), facts in table.finding.known.items() if label == text)
    facts = next(known, None) or table.glossary.read(text, kinds[0] if kinds else None)
    return _label(facts) if facts else _NOT_READ


def _label(facts: Facts) -> Paint:
    if facts.left_out:
        return Paint("left-out", f"Left out: {facts.left_out}")
    given = {name: in_words(str(fact)) for name, fact in facts.given.items()}
    roles = [role for role, names in _ROLES.items() if any(map(given.get, names))]
    words = [given[name] for names in _ROLES.values() for name in names if given.get(name)]
    return Paint(roles[0], ", ".join(words)) if roles else Paint("title", "Changes nothing")
