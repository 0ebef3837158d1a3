"""The tables of one sheet: those that a layout names by their cells, or those found in it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, takewhile

import numpy as np
import pandas as pd

from carbonbook.errors import CarbonbookError
from carbonbook.readers.by_layout.advice import at_place
from carbonbook.readers.by_layout.arrangement import Arrangement, arrange
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.header import heads_figures, is_figure
from carbonbook.readers.by_layout.layout import Layout, is_blanked
from carbonbook.readers.by_layout.positions import Area, ranges
from carbonbook.readers.facts import LEFT_OUT_BY_LAYOUT
from carbonbook.readers.protocol import Reading
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.numbers import looks_numeric
from carbonbook.sheets.periods import as_period
from carbonbook.sheets.sheet import Sheet

_MOST_TABLES, _MOST_TITLES = 500, 8


def tables_in(sheet: Sheet, glossary: Glossary, reading: Reading) -> list[Arrangement]:
    sheet, layout = edited(sheet, glossary.layout, reading), glossary.layout
    whole = arrange(sheet, glossary)
    if not layout.blocks:
        return list(_split(whole, glossary, reading)) if whole else []
    tables = []
    for block in layout.blocks:
        if block.get("sheet", sheet.name).strip().casefold() != sheet.name.strip().casefold():
            continue
        if not (found := _block(sheet, ranges(block["cells"]), whole, glossary)):
            raise CarbonbookError(
                f"{sheet.place}: the cells {quoted(block['cells'])} hold no figures beside labels. "
                "Take in the table's labels and its header, as in --cells A3:K40."
            )
        found.given = {name: text for name, text in block.items() if name not in ("cells", "sheet")}
        found.whole = whole
        tables.append(found)
    return tables


def _within(cells: pd.DataFrame, area: Area) -> np.ndarray:
    rows = (cells.index >= area.rows.start) & (cells.index < area.rows.stop)
    return np.outer(rows, [position in area.columns for position in range(cells.shape[1])])


def edited(sheet: Sheet, layout: Layout, reading: Reading) -> Sheet:
    """With the cells that the layout writes anew, and without the rows that it leaves out."""
    cells = sheet.cells
    for area, meaning in layout.edits:
        if not area.lies_in(sheet.place):
            continue
        is_in = _within(cells, area)
        if area.kind == "row" and (count := (is_in & (cells != "").to_numpy()).any(axis=1).sum()):
            reading.left_out[LEFT_OUT_BY_LAYOUT] += int(count)
        text = "" if is_blanked(meaning) else ".." if meaning == "missing" else str(meaning)
        cells = cells.mask(is_in, text)
    return sheet if cells is sheet.cells else replace(sheet, cells=cells)


def _block(
    sheet: Sheet, areas: list[Area], whole: Arrangement | None, glossary: Glossary
) -> Arrangement | None:
    """A block takes the lines just above it as titles, or the sheet's header if it has none."""
    cells = sheet.cells
    is_in = np.logical_or.reduce([_within(cells, area) for area in areas])
    own = cells.where(is_in, "")[is_in.any(axis=1)]
    rows = own.head(_MOST_TITLES).to_numpy(dtype=object).tolist()
    above = list(takewhile(lambda row: not any(map(is_figure, row)), rows))
    is_headless = all(sum(map(bool, row)) < 2 for row in above)
    if whole and is_headless and len(own) and own.index[0] > whole.header_rows[-1]:
        is_in |= np.outer(cells.index.isin(whole.header_rows), is_in.any(axis=0))
        own = cells.where(is_in, "")[is_in.any(axis=1)]
    if own.empty or not (found := arrange(replace(sheet, cells=own), glossary)):
        return None
    before = cells.loc[: own.index[0] - 1].tail(_MOST_TITLES)
    beside = before.loc[:, is_in.any(axis=0)]
    for lines in map(_last_lines, (beside, before)):
        if lines:
            found.titles[:0] = lines
            break
    return found


def _last_lines(cells: pd.DataFrame) -> list[list[str]]:
    """The lines of text under the last figure."""
    rows = cells.to_numpy(dtype=object).tolist()[::-1]
    lines = takewhile(lambda row: not any(map(is_figure, row)), rows)
    return [[cell for cell in row if cell] for row in lines if any(row)][::-1]


def _split(whole: Arrangement, glossary: Glossary, reading: Reading) -> Iterator[Arrangement]:
    """A header among the rows starts another table, and the lines above it are its titles."""
    layout, sheet = glossary.layout, whole.sheet
    is_settled = layout.is_publishers or layout.header_rows
    if is_settled or not (starts := _starts(whole, glossary)):
        yield whole
        return
    for first, end in pairwise([sheet.cells.index[0], *starts, sheet.cells.index[-1] + 1]):
        if not (found := arrange(replace(sheet, cells=sheet.cells.loc[first : end - 1]), glossary)):
            reading.mends.append(at_place(reading, sheet.place, f"row {first}-{end - 1}"))
            raise CarbonbookError(
                f"{sheet.place}: rows {first} to {end - 1} seem to be a table of their own, but "
                "not one that can be read. Leave them out, or name each table with --cells."
            )
        found.whole = whole
        yield found


def _starts(whole: Arrangement, glossary: Glossary) -> list[int]:
    body, positions = whole.body, list(whole.figures)
    if not (is_empty := whole.empty_rows(body)).any():
        return []
    header = whole.sheet.top[whole.header_rows[0]]
    starts = []
    filled = np.flatnonzero(~is_empty)
    gaps = np.flatnonzero(np.diff(filled) > 1)[:_MOST_TABLES]
    for last, at in zip(filled[gaps].tolist(), filled[gaps + 1].tolist(), strict=True):
        row = body.iloc[at].tolist()
        is_blank = (body.iloc[last + 1 : at] == "").all(axis=1).tolist()
        if all(row[each] == header[each] for each in positions):
            if all(is_blank):
                continue  # the same table goes on, as after a page break
        elif not _is_header([row[each] for each in positions if row[each]], glossary):
            continue
        # Lines above the last blank row are the footnotes of the table before.
        while is_blank and is_blank[-1]:
            is_blank.pop()
        notes = max((number for number, blank in enumerate(is_blank, 1) if blank), default=0)
        starts.append(int(body.index[last + 1 + notes]))
    return starts


def _is_header(cells: list[str], glossary: Glossary) -> bool:
    years = [period.year for cell in cells if (period := as_period(cell))]
    if len(years) == len(cells) > 1:
        return all(0 < abs(later - year) <= 10 for year, later in pairwise(years))
    named = sum(heads_figures(cell, glossary) for cell in cells)
    return not any(map(looks_numeric, cells)) and 2 * named >= len(cells)
