"""The facts of each row and each column of a table, from the labels that stand beside them."""

import re
from itertools import pairwise

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.readers.by_layout.arrangement import Arrangement, LabelColumn
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.headings import headings
from carbonbook.readers.by_layout.layers import MOST_LABELS, Axis, Layer, filled_down
from carbonbook.readers.by_layout.sums import as_parts
from carbonbook.readers.facts import NONE, Facts
from carbonbook.readers.kinds import split_remark
from carbonbook.readers.places import country_of, is_province_of
from carbonbook.readers.years import FISCAL_YEARS
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.periods import FISCAL, Period, are_dates_of_years, are_fiscal
from carbonbook.sheets.sheet import TYPED, fold

_PLANT_SECTIONS = ("transformation", "transformation_input", "transformation_output", "own_use")
_TOTALS = "world totals"
_USE_SECTIONS = ("final_consumption", "final_energy_use")


def _layer(
    column: LabelColumn,
    where: str,
    cells: pd.Series,
    glossary: Glossary,
    country: str | None,
    is_inner: bool = False,
) -> Layer:
    """`country` is the one that the titles or options name. An inner column divides a region."""
    kind = column.kind
    codes, distinct = pd.factorize(cells)
    texts = [text.removeprefix(TYPED) for text in distinct.tolist()]
    meanings = [glossary.read(text, kind) for text in texts[:MOST_LABELS]]
    meanings += [None] * (len(texts) - len(meanings))
    if kind == "region":
        is_of_states = bool(
            re.search("(?i)^(?:state|province|estado|UF|bundesland)", column.header)
        )
        places = glossary.lexicon.places.among(texts, country, is_of_states)
        is_part = is_inner or country or places.has_home
        is_part = is_part or glossary.layout.sums(where, column.header)
        for index, text in enumerate(texts):
            region = str((meanings[index] or Facts()).region)
            why = places.why_no_statistics(region)
            # Within one country's table, "International aviation" is not the world's.
            if why and is_part:
                meanings[index] = Facts(region=NONE, left_out=why)
            if why or glossary.is_explained(text, kind):
                continue
            if places.has_home and isinstance(place := places.get(text), str):
                meanings[index] = Facts(region=place)
            elif "-" in region[1:] and country not in (None, country_of(region)):
                meanings[index] = None  # "North" in a table of Poland is not Cameroon's
    elif kind == "scale" and re.fullmatch("unitmult|powercode", fold(column.header)):
        powers = zip(texts, meanings, strict=True)  # SDMX gives a scale as a power of ten
        meanings = [
            Facts(scale=10.0 ** int(text)) if re.fullmatch("[0-9]{1,2}", text) else own
            for text, own in powers
        ]
    elif kind in ("fuel", "flow", "sector"):  # the oil field Surrey is not the English county
        for index, facts in enumerate(meanings):
            is_province = facts and "-" in str(facts.region)[1:]
            if facts and is_province and country_of(facts.region) != country:
                meanings[index] = None if list(facts.given) == ["region"] else facts
    dated = [text for text, facts in zip(texts, meanings, strict=True) if facts and facts.period]
    is_fiscal = are_fiscal(dated)
    for index, facts in enumerate(meanings if is_fiscal or are_dates_of_years(dated) else ()):
        if facts and facts.period and facts.period.months:
            # Alone, 2010-11 may as well be November.
            meanings[index] = facts._replace(
                period=Period(facts.period.year),
                notice=FISCAL_YEARS if is_fiscal else None,
                fault=FISCAL if is_fiscal and len(dated) == 1 else None,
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
    section = np.maximum(filled_down(opens[layer.codes], -1), 0)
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


def label_rows(
    found: Arrangement,
    body: pd.DataFrame,
    is_empty: NDArray[np.bool_],
    glossary: Glossary,
    country: str | None,
) -> Axis:
    """`is_empty` marks the rows with nothing in any column of figures."""
    axis = Axis(len(body))
    is_long, is_blank = found.is_long, is_empty
    innermost = next((each for each in reversed(found.labels) if each.kind != "note"), None)
    for column in found.labels:
        cells = column.cells(body)
        is_outer = column is not innermost and column.kind in (
            "region",
            "year",
            "fuel",
            "flow",
        )
        if is_outer and not is_long and not _is_code(column) and (cells == "").any():
            is_merged = (cells == "") & ((innermost or column).cells(body) != "")
            cells = cells.mask(is_merged, cells.mask(cells == "").ffill().fillna(""))
        is_inner = any(each.kind == "region" and not each.is_code for each in axis.layers)
        layer = _layer(
            column, column.where, cells, glossary, country, is_inner and not _is_code(column)
        )
        layer.is_code = _is_code(column)
        if (
            not glossary.layout.is_publishers
            and (is_empty := _alone(found, body, is_blank, column)).any()
        ):
            axis.layers += headings(layer, is_empty, glossary)
        axis.layers.append(layer)
    _settle_regions(axis)
    headers = {column.where: column.header for column in found.labels}
    for layer in [each for each in axis.layers if each.where in headers]:
        is_last = layer.where == found.labels[-1].where
        if glossary.layout.sums(layer.where, headers[layer.where], "value" * is_last):
            axis.add_up(layer)
    _keep_finest_region(axis)
    if found.summed:
        codes, parts = as_parts([each.cells(body) for each in found.summed], glossary.lexicon)
        axis.layers.append(Layer("", None, codes, [""] * len(parts), [*parts]))
    axis.overrule("row", body.index.to_numpy(), glossary)
    return axis


def _alone(
    found: Arrangement, body: pd.DataFrame, is_empty: NDArray[np.bool_], column: LabelColumn
) -> NDArray[np.bool_]:
    """The rows that may be headings. In a long table, others are figures that are missing."""
    is_long = found.is_long or (len(found.figures) == 1 and len(found.labels) > 2)
    if not (is_long and is_empty.any()):
        return is_empty
    others = [(each.cells(body) == "").to_numpy() for each in found.labels if each is not column]
    return np.asarray(np.all([is_empty, *others], axis=0))


def _is_code(column: LabelColumn) -> bool:
    return column.kind == "region" and bool(re.search("(?i)iso|code|代码", column.header))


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


def _keep_finest_region(axis: Axis) -> None:
    """Beside its country, a province is its row's region. A row without one is the whole."""
    layers = [layer for layer in axis.layers if layer.kind == "region"]
    for outer, inner in pairwise(layers):
        inner.codes, pairs = pd.factorize(outer.codes * len(inner.texts) + inner.codes)
        parts = [divmod(pair, len(inner.texts)) for pair in pairs.tolist()]
        inner.meanings = [_finer(outer.meanings[a], inner.meanings[b]) for a, b in parts]
        inner.texts = [inner.texts[b] or outer.texts[a] for a, b in parts]
        axis.layers.remove(outer)


def _finer(outer: Facts | None, inner: Facts | None) -> Facts | None:
    if inner and inner.left_out and not inner.region:  # the total of what is added up
        return inner
    if inner is None or not inner.region or inner.left_out == _TOTALS:
        return inner and outer
    if outer is None or not outer.region or outer.left_out or inner.left_out:
        return inner
    if is_province_of(outer.region, inner.region):
        return outer
    if country_of(outer.region) == country_of(inner.region):
        return inner
    fault = f"the region is given both as {outer.region} and as {inner.region}. Keep one."
    return inner._replace(fault=fault)


def label_columns(found: Arrangement, glossary: Glossary, country: str | None) -> Axis:
    axis = Axis(len(found.figures))
    for index, number in enumerate(found.header_rows):
        texts = [_without_value(cells[index], glossary) for cells in found.figures.values()]
        corner = (glossary.role(found.sheet.top[number][each.position]) for each in found.labels)
        said = next((role for role in corner if role in ("unit", "heat_basis")), None)
        voted = glossary.kind_of(texts)[0]
        kind = said if said and len(found.header_rows) > 1 and voted in (said, None) else voted
        if glossary.layout.across and kind not in ("unit", "year"):
            kind = glossary.layout.across
        layer = _layer(
            LabelColumn(0, "", kind),
            f"row {number}",
            pd.Series(texts, dtype="str"),
            glossary,
            country,
        )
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
