"""Where things stand in a sheet: its titles, its header, and its columns of labels and figures.

All of it is found from what the cells say, and none of it from a fixed position.
"""

import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray
from pyarrow import compute

from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.header import (
    JOINED_HEADER,
    header_cells,
    header_rows,
    heads_figures,
    is_blank,
    main_header,
)
from carbonbook.readers.by_layout.layout import FIGURES
from carbonbook.readers.remarks import footnote, is_wordy
from carbonbook.sheets.numbers import looks_missing, looks_numeric
from carbonbook.sheets.periods import as_period
from carbonbook.sheets.sheet import Sheet, letter

_SAMPLED_ROWS, _SAMPLED_LABELS, _MOST_NOTES = 200, 2000, 1000
# A column without a known header is read if this share of its labels is known.
_LEAST_KNOWN = 0.25
_CODE = re.compile(r"(?i)[ _](?:code|id)$")
_CHINESE = re.compile("[\u4e00-\u9fff]")


@dataclass(frozen=True)
class LabelColumn:
    position: int
    header: str
    kind: str | None
    # Which of how many parts of the cell, and what parts them.
    part: tuple[int, int, str] | None = None

    @property
    def where(self) -> str:
        return f"column {letter(self.position)}"

    def cells(self, body: pd.DataFrame) -> pd.Series:
        cells = body[self.position]
        if not self.part:
            return cells
        index, count, mark = self.part
        if mark == " - ":
            cells = cells.str.replace("[ \u00a0][-–][ \u00a0]", mark, regex=True)
        with suppress(pa.ArrowInvalid):
            return _part(cells, mark, index, count)
        is_short = cells.str.count(mark) < count - 1  # as a footnote is
        return _part(cells.mask(is_short, cells + mark * (count - 1)), mark, index, count)


def _part(cells: pd.Series, mark: str, index: int, count: int) -> pd.Series:
    parts = compute.split_pattern(pa.array(cells), mark, max_splits=min(index + 1, count - 1))
    return pd.Series(pd.array(compute.list_element(parts, index), "str"), index=cells.index)


@dataclass
class Arrangement:
    sheet: Sheet
    main_header: int
    header_rows: list[int]
    # Each line above the table, and the words in its corner.
    titles: list[list[str]] = field(default_factory=list)
    labels: list[LabelColumn] = field(default_factory=list)
    # The header cells of each column of figures, from the top down.
    figures: dict[int, list[str]] = field(default_factory=dict)
    # Whether its figures stand in one column, headed "Value" or the like.
    is_long: bool = False
    calorific_values: int | None = None
    unread: list[LabelColumn] = field(default_factory=list)
    # Columns of notes, flags and codes.
    asides: list[LabelColumn] = field(default_factory=list)
    # Columns that only tell apart rows that add up.
    summed: list[LabelColumn] = field(default_factory=list)
    # For one of a sheet's several tables: the sheet read as one, and what the layout says of this.
    whole: "Arrangement | None" = None
    given: dict[str, str] = field(default_factory=dict)

    @property
    def body(self) -> pd.DataFrame:
        return self.sheet.cells.loc[self.header_rows[-1] + 1 :]

    @cached_property
    def notes(self) -> list[str]:
        """The lines under the last figure, and those among the rows that start with a mark."""
        body = self.body
        is_empty = self.empty_rows(body)
        last = np.flatnonzero(~is_empty).max(initial=-1)
        at = np.flatnonzero(is_empty)[-_MOST_NOTES:]
        rows = body.iloc[at].to_numpy(dtype=object).tolist()
        lines = [
            line
            for number, row in zip(at.tolist(), rows, strict=True)
            if is_wordy(line := " ".join(filter(None, row)))
            and (number > last or ((note := footnote(line)) and not note.is_bare))
        ]
        return list(dict.fromkeys(lines + (self.whole.notes if self.whole else [])))

    def empty_rows(self, body: pd.DataFrame) -> NDArray[np.bool_]:
        """The rows with nothing in any column of figures."""
        is_empty = np.ones(len(body), dtype=bool)
        for position in self.figures:
            is_empty &= (body[position] == "").to_numpy()
            if not is_empty.any():
                break
        return is_empty


def arrange(sheet: Sheet, glossary: Glossary) -> Arrangement | None:
    """None for a sheet that holds no table of figures."""
    if not (main := main_header(sheet, glossary)):
        return None
    found = Arrangement(sheet, main, [main])
    if not (figures := _sort_columns(found, glossary)):
        return None
    if not found.is_long:
        labels = {column.position for column in found.labels}
        found.header_rows = header_rows(sheet, main, labels, figures, glossary)
    found.figures = header_cells(sheet, found.header_rows, figures)
    _name_labels(found, glossary)
    if found.labels and not glossary.layout.is_publishers:
        found.sheet = _with_lines_at_the_left(found)
    above = (row for number, row in sheet.top.items() if number < found.header_rows[0])
    apart = {each.position for each in (*found.summed, *found.unread * found.is_long)}
    left = [position for position in range(figures[0]) if position not in apart]
    corner = (sheet.top[number][position] for number in found.header_rows for position in left)
    found.titles = [[cell for cell in row if cell] for row in above if any(row)]
    found.titles += [
        [cell]
        for cell in dict.fromkeys(corner)
        if cell and (not glossary.role(cell) or cell[-1] in ")）")
    ]
    return found


def _with_lines_at_the_left(found: Arrangement) -> Sheet:
    """A heading or a note that is centred over the figures moves to the first column of labels."""
    body, positions, first = found.body, list(found.figures), found.labels[0].position
    unlabelled = body[(body[first] == "").to_numpy()].head(_MOST_NOTES)
    lines: dict[int, str] = {}
    for number, row in zip(unlabelled.index, unlabelled.to_numpy(dtype=object), strict=True):
        texts = set(row) - {""}
        if len(texts) == 1 and texts <= set(row[positions]) and " " in (text := min(texts)):
            lines |= {number: text} if is_wordy(text) else {}
    if not lines:
        return found.sheet
    cells = found.sheet.cells.copy()
    cells.loc[list(lines)] = ""
    cells[first] = cells[first].mask(cells.index.isin(lines), pd.Series(lines, dtype="str"))
    return replace(found.sheet, cells=cells)


def _sample(body: pd.DataFrame) -> list[list[str]]:
    """Each column's filled cells in some of the rows that have figures."""
    step = max(len(body) // _SAMPLED_ROWS, 1)
    picked = sorted({*range(min(len(body), _SAMPLED_ROWS)), *range(0, len(body), step)})
    rows = body.iloc[picked].to_numpy(dtype=object).tolist()
    rows = [row for row in rows if any(map(looks_numeric, row))] or rows
    return [[row[position] for row in rows if row[position]] for position in range(body.shape[1])]


def _is_text(cells: list[str], glossary: Glossary) -> bool:
    counts = Counter(cell for cell in cells if not looks_missing(cell))
    words = (cell for cell in counts if not looks_numeric(cell) and not is_blank(cell, glossary))
    return 2 * sum(counts[word] for word in words) > counts.total()


def _parts(position: int, name: str, glossary: Glossary) -> list[LabelColumn]:
    """The columns of labels that share one cell."""
    if joined := JOINED_HEADER.fullmatch(name):
        mark, named = ",", [(each, glossary.role(each)) for each in joined[1].split(",")]
    else:
        mark, named = " - ", [(name, kind) for kind in (glossary.role(name) or "").split(" - ")]
    return [
        LabelColumn(position, header, kind, (index, len(named), mark))
        for index, (header, kind) in enumerate(named)
        if kind != "ignore" and len(named) > 1
    ]


def _count_years(cells: list[str]) -> bool:
    """Figures may look like years, but they do not run 2018, 2019, 2020, 2021."""
    years = [period.year for cell in cells[:10] if (period := as_period(cell))]
    return len(years) > 3 and set(np.diff(years).tolist()) in ({1}, {-1})


def _is_read(column: LabelColumn, cells: list[str], glossary: Glossary) -> bool:
    """Whether its labels say what the figures are, and do more than tell rows apart."""
    if column.kind in ("fuel", "flow", "unit", "year", "month", "quarter", "value"):
        return True
    kind = column.kind if column.kind in ("region", "sector") else None
    read = [glossary.read(cell, kind) for cell in cells]
    return bool(read) and all(facts and (kind or not facts.region) for facts in read)


def _by_content(
    column: LabelColumn, cells: list[str], roles: list[str | None], glossary: Glossary
) -> str | None:
    """Numbers under "UN code" are no figures, and fuels under "Row" are no numbers of rows."""
    if not _is_text(cells, glossary):
        return column.kind or ("ignore" if _CODE.search(column.header) else None)
    if column.kind == "ignore" and {"fuel", "label"}.isdisjoint(roles):
        kind, share = glossary.kind_of(cells)
        return kind if kind == "fuel" and share >= _LEAST_KNOWN else "ignore"
    return column.kind


def _sort_columns(found: Arrangement, glossary: Glossary) -> list[int]:
    """Note the columns of labels, and return those of figures."""
    header, sample, layout = (
        found.sheet.top[found.main_header],
        _sample(found.body),
        glossary.layout,
    )
    said = [layout.kind_at(position) for position in range(len(header))]
    roles = [own or glossary.role(name) for own, name in zip(said, header, strict=True)]
    laid_down = set(map(layout.column, header))
    is_long, has_years = "value" in roles, any(map(as_period, header))
    found.is_long = is_long
    above = [row for number, row in found.sheet.top.items() if number <= found.main_header]
    figures: list[int] = []
    for position, (name, role, cells) in enumerate(zip(header, roles, sample, strict=True)):
        is_own = bool(said[position] or layout.column(name))
        column, is_text = LabelColumn(position, name, role), _is_text(cells, glossary)
        if layout.sums(name, column.where) and not _is_read(column, cells, glossary):
            found.summed.append(column)
            continue
        if not (is_own or layout.is_publishers):
            role = _by_content(column, cells, roles, glossary) if not figures else role
            column = replace(column, kind=role)
        if role in ("ignore", "note") and not is_own:
            found.asides.append(column)
        if role == "ignore" or (role and role in laid_down and not is_own):
            continue
        if (is_text or is_long) and not is_own and glossary.is_ignored(name):
            continue
        if role == FIGURES:
            figures.append(position)
        elif parts := _parts(position, name, glossary):
            found.labels += parts
        elif role == "calorific_value":
            found.calorific_values = position
        elif role == "value":
            figures.append(position)
        elif role == "year" and has_years and not is_own:  # "Time" heads the row, not the column
            found.labels.append(replace(column, kind=None))
        elif role and (is_own or is_text or role not in ("fuel", "flow", "sector", "label")):
            found.labels.append(column)
        elif is_long and name and (layout.is_bundled or not is_text):
            found.unread.append(column)
        elif is_text and not (figures and name and glossary.read(name)):
            found.labels.append(column)
        elif (
            cells
            and not figures
            and all(map(as_period, cells))
            and (_count_years(cells) or not heads_figures(name, glossary))
        ):
            found.labels.append(replace(column, kind="year"))
        elif (
            layout.is_bundled
            and layout.down
            and figures
            and not any(row[position] for row in above)
        ):
            found.unread += [column] if cells else []  # someone's workings in the margin
        elif not is_long and (name or cells):
            figures.append(position)
        elif not layout.is_publishers and (found.body[position] != "").any():
            found.unread.append(column)  # text beside few or none of the figures
    filled = [position for position in figures if sample[position] and header[position]]
    if is_long or not (found.labels or filled):
        return figures if is_long else []
    # Left of the labels stand the rows' numbers, and empty columns under a word of the title.
    left = [
        each.position for each in found.labels if each.position < min(filled, default=len(header))
    ]
    return [each for each in figures if each > max(left, default=-1) or said[each]]


def _judged(column: LabelColumn, texts: list[str], glossary: Glossary) -> tuple[LabelColumn, float]:
    """With its kind, and the share of its labels that is known. A known header adds 1 to that."""
    kind = column.kind or glossary.layout.down or None
    is_vague = kind in ("flow", "fuel", "label") and not (
        glossary.layout.column(column.header) or glossary.layout.kind_at(column.position)
    )
    if kind is None or (is_vague and not glossary.layout.is_bundled and not glossary.layout.down):
        voted, share = glossary.kind_of(texts)
        kind = voted if share >= _LEAST_KNOWN or kind is None else kind
    else:
        share = sum(glossary.read(text, kind) is not None for text in texts) / len(texts)
    return replace(column, kind=kind), _LEAST_KNOWN if kind == "note" else share + bool(column.kind)


def _name_labels(found: Arrangement, glossary: Glossary) -> None:
    """Give each column of labels its kind, and put aside those that say nothing known."""
    body = found.body
    sample = body.iloc[:: max(len(body) // _SAMPLED_LABELS, 1)]
    judged = [
        (*_judged(column, texts, glossary), any(map(_CHINESE.search, texts[:20])))
        for column in found.labels
        if (
            texts := [text for text in column.cells(sample).unique() if text][:300]
            or [""] * bool(column.kind)
        )
        and (any(texts) or (column.cells(body) != "").any())
    ]
    best = max((share for _, share, _ in judged), default=0)
    in_chinese = {column.kind for column, share, is_chinese in judged if is_chinese and share}
    found.labels = []
    for column, share, is_chinese in judged:
        if glossary.layout.down and share < min(best, 1):
            continue  # the layout has one column of labels, and this is another
        is_translation = not is_chinese and column.kind in in_chinese - {"year", "region"}
        is_read = (share >= _LEAST_KNOWN or share == best) and not is_translation
        (found.labels if is_read else found.unread).append(column)
