"""A sheet's figures, one a row, each with everything that its labels, titles and options say."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.readers.by_layout import parts, twins, unread
from carbonbook.readers.by_layout.advice import for_cells, mapped, some
from carbonbook.readers.by_layout.arrangement import Arrangement
from carbonbook.readers.by_layout.defaults import Defaults
from carbonbook.readers.by_layout.filling import fill
from carbonbook.readers.by_layout.findings import Finding
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.labelling import label_columns, label_rows
from carbonbook.readers.by_layout.layers import ASPECTS, Axis, Coded, Layer
from carbonbook.readers.facts import Facts
from carbonbook.readers.figures import NA_IS_ZERO, OUTRANKED, has_bare_na, without_notation
from carbonbook.readers.names import specified_fuel
from carbonbook.readers.places import MANY
from carbonbook.readers.protocol import Reading
from carbonbook.sheets import limits
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.numbers import looks_missing
from carbonbook.sheets.sheet import letter
from carbonbook.sheets.table import Table

_MOST_WORDS_TRIED = 200


@dataclass
class Cells:
    """`table` has one row for each figure, and ties faults to the sheet's rows."""

    table: Table
    values: pd.Series
    notation: pd.Series | None
    place: Coded
    time: Coded
    series: Coded
    # Whether fuels cross flows, so that an empty cell is more likely nothing than unknown.
    is_matrix: bool
    calorific_column: str | None = None

    @property
    def carries(self) -> NDArray[np.bool_]:
        return self.table.is_kept & (self.values.fillna(0) != 0).to_numpy()


def read_cells(found: Arrangement, glossary: Glossary, reading: Reading, finding: Finding) -> Cells:
    body = _without_repeated_headers(found)
    is_empty = found.empty_rows(body)
    layout, defaults = glossary.layout, Defaults(found, glossary, reading.options, finding)
    country = None if layout.is_publishers else defaults.country
    axes = (
        label_rows(found, body, is_empty, glossary, country),
        label_columns(found, glossary, country),
    )
    if not (layout.is_publishers and layout.leave_unknown):
        _find_parts(axes, found, body, reading, layout.is_publishers)
    for axis, is_filled in zip(axes, (~is_empty, np.ones(axes[1].count, dtype=bool)), strict=True):
        for layer in axis.layers:
            finding.saw(layer)
            if (layer.kind or "label") in layout.leave_unknown or _is_among_many(layer):
                _pass_over_unknown(layer, set(pd.unique(layer.codes[is_filled]).tolist()), finding)
    rows, columns = (axis.facts() for axis in axes)
    kept_rows = _kept_rows(rows, is_empty, found, reading)
    if is_empty.any():  # a row with no figure and no fact of its own is no missing figure
        own = [each.coded for each in axes[0].layers if each.kind]
        has_facts = np.any([~is_empty, *(each.where(lambda f: f.given) for each in own)], axis=0)
        kept_rows = kept_rows[has_facts[kept_rows]]
    kept_columns = _kept_columns(columns, found, finding)
    if not len(kept_columns):  # or the refusal could not say why
        reading.left_out[next(iter(finding.columns_left_out))] += len(kept_rows)
    limits.refuse_beyond(
        limits.ROWS, len(kept_rows) * len(kept_columns), "figures", found.sheet.place
    )
    positions = np.array(list(found.figures))[kept_columns].tolist()
    table = reading.track(
        Table.of_figures(found.sheet, body, kept_rows, positions, reading.options.decimal_mark)
    )
    texts, notation = without_notation(table.raw("value"), glossary.layout.marks)
    if has_bare_na(table.raw("value"), notation):
        reading.note(NA_IS_ZERO)
    table.cells[0] = texts
    if glossary.layout.is_bundled:
        table.trust_publishers_point(positions)
    values = table.numbers(texts)
    at = (
        np.tile(np.arange(len(kept_rows), dtype=np.int32), len(kept_columns)),
        np.arange(len(kept_columns), dtype=np.int32).repeat(len(kept_rows)),
    )
    aspects = {
        name: rows[name]
        .take(kept_rows)
        .take(at[0])
        .join(columns[name].take(kept_columns).take(at[1]), Facts.plus)
        for name in ASPECTS
    }
    is_matrix = all(
        any(each.fuel or each.flow or each.sector for each in axis["series"].facts)
        for axis in (rows, columns)
    )
    cells = Cells(
        table, values, notation, aspects["place"], aspects["time"], aspects["series"], is_matrix
    )
    for axis, kept, index in zip(axes, (kept_rows, kept_columns), at, strict=True):
        _refuse_unknown(cells, axis, kept, index, finding)
    if not glossary.layout.is_bundled:
        _refuse_other_tables(cells, found, glossary, finding)
    fill(cells, defaults, finding, glossary.lexicon.places)
    percent = reading.lexicon.units.of("growth_pct")
    cells.values = table.in_units(
        cells.values, lambda: cells.series.where(lambda f: f.unit in percent)
    )
    if not layout.is_publishers:
        sides = [(axes[0], kept_rows, at[0]), (axes[1], kept_columns, at[1])]
        unread.account(cells, sides, defaults.titles, glossary, finding)
        twins.advise_on_rows(axes[0], rows, ~is_empty, finding)
        twins.advise_on_columns(axes[1], columns, np.ones(axes[1].count, dtype=bool), finding)
        _refuse_lone_quarters(cells, found, glossary, finding)
    finding.mends += for_cells(table, cells.values, reading)
    if found.calorific_values is not None:
        table.append("calorific_value", body[found.calorific_values].take(kept_rows[at[0]]).array)
        cells.calorific_column = letter(found.calorific_values)
    return cells


def _find_parts(
    axes: tuple[Axis, Axis],
    found: Arrangement,
    body: pd.DataFrame,
    reading: Reading,
    is_settled: bool,
) -> None:
    of_sectors = [
        axis
        for axis in axes
        if 2 < axis.count <= parts.MOST_LINES
        and not (is_settled and axis.is_known.all())
        and (
            not axis.is_known.all()
            or any(facts and facts.sector for layer in axis.layers for facts in layer.meanings)
        )
        and any(layer.kind in parts.KINDS for layer in axis.layers)
    ]
    with_twins = [
        axis
        for axis in axes
        if not is_settled and 2 < axis.count <= parts.MOST_LINES and twins.has_synonyms(axis)
    ]
    if not (of_sectors or with_twins):
        return
    rows = np.arange(min(len(body), parts.MOST_LINES))
    positions = list(found.figures)
    table = Table.of_figures(found.sheet, body, rows, positions, reading.options.decimal_mark)
    values = table.numbers("value").to_numpy().reshape(len(positions), len(rows))
    for axis in of_sectors if values.size else ():
        parts.find_parts(axis, values.T if axis is axes[0] else values, reading.lexicon, is_settled)
    for axis in with_twins if values.size else ():
        parts.add_up_twins(axis, values.T if axis is axes[0] else values, reading.lexicon)


def _refuse_lone_quarters(
    cells: Cells, found: Arrangement, glossary: Glossary, finding: Finding
) -> None:
    """Quarters that make no year give no total, so the user is to say that they are wanted."""
    periods = {facts.period for facts in cells.time.facts if facts.period}
    most = max(Counter(period.year for period in periods).values(), default=0)
    for column in found.labels:
        if column.kind == "quarter" and most < 4 and not glossary.layout.column(column.header):
            finding.refuse(
                f"the column {quoted(column.header)} has no year with all four quarters, so there "
                "would be no total. To store them even so, say that it holds quarters.",
                mapped(column.header, "quarter"),
            )


def _is_among_many(layer: Layer) -> bool:
    """Whether it lists so many places, or years with a line each, that an odd one refuses none."""
    known = sum(bool(facts and (facts.region or facts.period)) for facts in layer.meanings)
    if layer.kind == "year":
        is_yearly = not any(
            facts and facts.period and facts.period.months for facts in layer.meanings
        )
        counts = np.bincount(layer.codes)[[bool(text) for text in layer.texts]]
        return is_yearly and known >= 2 * MANY and counts.max() == 1
    return layer.kind == "region" and known >= max(MANY, len(layer.meanings) / 2)


def _without_repeated_headers(found: Arrangement) -> pd.DataFrame:
    """Another word in the corner of a repeated header stays, as a heading of what follows."""
    body, positions = found.body, list(found.figures)
    for number in found.header_rows:
        header = np.array(found.sheet.top[number], dtype=object)
        named = [position for position in positions if header[position]]
        if named and (is_same := (body[named[-1]] == header[named[-1]]).to_numpy(copy=True)).any():
            is_header = np.zeros(body.shape, dtype=bool)
            is_header[is_same] = body[is_same].to_numpy(dtype=object) == header
            is_header &= is_header[:, positions].all(axis=1, keepdims=True)
            body = body.mask(is_header, "") if is_header.any() else body
    return body


def _refuse_other_tables(
    cells: Cells, found: Arrangement, glossary: Glossary, finding: Finding
) -> None:
    """A second table, beside or below, would be read under the labels of the first."""
    first, rows = min(found.figures), found.sheet.cells.index
    left = {column.kind for column in found.labels if column.position < first}
    top, last = found.header_rows[0], letter(found.sheet.cells.shape[1] - 1)
    for column in () if found.is_long else found.labels:
        if column.position > first and column.kind in left - {"unit", "note"}:
            finding.refuse(
                f"another table starts in {column.where}.",
                f"--cells A{top}:{letter(column.position - 1)}{rows[-1]}",
                f"--cells {letter(column.position)}{top}:{last}{rows[-1]}",
            )
            return
    texts = cells.table.raw("value")[cells.values.isna()]
    for text in texts.unique()[:_MOST_WORDS_TRIED].tolist():
        if len(text) > 2 and not looks_missing(text) and glossary.read(text):
            row = cells.table.row_numbers[texts.index[texts == text][0]]
            finding.refuse(
                f"row {row} has the label {quoted(text)} among its figures.",
                f"--cells A{top}:{last}{row - 1}",
                f"--cells A{row}:{last}{rows[-1]}",
            )
            return


def _pass_over_unknown(layer: Layer, used: set[int], finding: Finding) -> None:
    """In a publisher's download of anything, one new label need not refuse the file."""
    unknown = [index for index in sorted(used) if layer.meanings[index] is None]
    names = some([layer.texts[index] for index in unknown])
    for index in unknown:
        text = layer.texts[index]
        finding.passed_over.setdefault((layer.kind or "label", text))
        if layer.kind == "fuel":
            layer.meanings[index] = Facts(fuel=specified_fuel(text))
        elif layer.kind == "region":
            layer.meanings[index] = Facts(left_out=f"unknown area {quoted(text)}")
        elif layer.kind == "year":
            layer.meanings[index] = Facts(left_out=f"labels that name no single year: {names}")
        else:
            layer.meanings[index] = Facts(
                left_out=f"labels that name no known flow of a fuel: {names}"
            )


def _kept_rows(
    rows: dict[str, Coded], is_empty: NDArray[np.bool_], found: Arrangement, reading: Reading
) -> NDArray[np.intp]:
    series = rows["series"]
    is_out = series.where(lambda facts: facts.left_out)
    counts = np.bincount(series.codes[is_out & ~is_empty], minlength=len(series.facts))
    for facts, count in zip(series.facts, counts.tolist(), strict=True):
        if count:
            reading.left_out[str(facts.left_out)] += count
    ranks = {facts.rank or 0 for facts in series.facts if not facts.left_out}
    if len(ranks) > 1 and len(found.figures) > 1:
        # Eurostat prints its whole balance in three units, and two need not be parsed.
        units = reading.lexicon.units
        same = series.map(
            lambda facts: facts._replace(rank=None, unit=units.measure_of(facts.unit))
        )
        rank = pd.Series(series.numbers(lambda facts: facts.rank or 0)).mask(is_out | is_empty)
        best = rank.groupby([same.codes, rows["place"].codes, rows["time"].codes]).transform("min")
        is_twice = (rank > best).to_numpy()
        reading.left_out[OUTRANKED] += int(is_twice.sum())
        is_out |= is_twice
    return np.flatnonzero(~is_out)


def _kept_columns(
    columns: dict[str, Coded], found: Arrangement, finding: Finding
) -> NDArray[np.intp]:
    series = columns["series"]
    for (position, cells), code in zip(found.figures.items(), series.codes.tolist(), strict=True):
        if reason := series.facts[code].left_out:
            finding.columns_left_out.setdefault(reason, []).append(
                cells[found.header_rows.index(found.main_header)] or letter(position)
            )
    return np.flatnonzero(~series.where(lambda facts: facts.left_out))


def _refuse_unknown(
    cells: Cells, axis: Axis, kept: NDArray[np.intp], at: NDArray[Any], finding: Finding
) -> None:
    """A label that is not known matters only if a figure stands beside it."""
    for layer in axis.layers:
        if (is_unknown := axis.is_unknown(layer)[kept]).any():
            is_unknown = is_unknown[at]
            carrying = np.flatnonzero(is_unknown & (cells.values.fillna(0) != 0).to_numpy())
            codes, firsts = np.unique(layer.codes[kept][at[carrying]], return_index=True)
            for code, row in zip(
                codes.tolist(), cells.table.row_numbers[carrying[firsts]].tolist(), strict=True
            ):
                row = int(layer.where[4:]) if layer.where.startswith("row") else row
                finding.unknown.setdefault((layer.kind or "label", layer.texts[code]), row)
            cells.table.leave_out(is_unknown, None)
