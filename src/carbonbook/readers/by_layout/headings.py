"""Rows without figures that speak for the rows below, as "Coal" above "Imports" does."""

import re

import numpy as np
from numpy.typing import NDArray

from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.layers import MOST_LABELS, Layer, filled_down
from carbonbook.readers.facts import LEFT_OUT_BY_LAYOUT, Facts
from carbonbook.readers.phrases import Phrase
from carbonbook.readers.remarks import doubt_of, footnote, is_wordy

_NOTHING = Facts()


def headings(layer: Layer, is_empty: NDArray[np.bool_], glossary: Glossary) -> list[Layer]:
    """A heading names another kind of thing than the rows do. One that is not known is doubted."""
    usual = {
        name
        for code in np.unique(layer.codes[~is_empty])
        for name in (layer.meanings[code] or _NOTHING).given
    }
    usual |= {"flow", "sector"} if usual & {"flow", "sector"} else set()
    rows = np.flatnonzero(
        is_empty & np.array(list(map(is_wordy_or_year, layer.texts)))[layer.codes]
    )
    last = np.flatnonzero(~is_empty).max(initial=-1)
    texts: list[str] = [""]
    meanings: list[Facts | None] = [_NOTHING]
    codes, state, before = np.full(len(is_empty), -1), _NOTHING, -2
    codes[0] = 0
    for row in rows[rows < last][:MOST_LABELS].tolist():
        text = layer.texts[layer.codes[row]]
        facts = _meaning(text, glossary) or layer.meanings[layer.codes[row]]
        if facts is None:
            if (note := footnote(text)) and not note.is_bare:
                continue
            # A heading ends the one above it, unless it stands directly under it.
            state = state if row == before + 1 else state._replace(doubt=None, left_out=None)
            state = state.plus(doubt_of("heading", text))
        elif (set(facts.given) - {"left_out"}) & usual or facts.left_out == LEFT_OUT_BY_LAYOUT:
            continue  # a row that happens to be empty
        else:
            if facts.fuel or facts.region or facts.flow:
                state = state._replace(left_out=None, variety=None, technology=None, component=None)
                state = state._replace(category=None, is_secondary=None)
            if row != before + 1 and not facts.unit:
                state = state._replace(doubt=None)
            state = facts.otherwise(state)
        codes[row], before = len(texts), row
        texts.append(text)
        meanings.append(state)
    if all(each == _NOTHING for each in meanings):
        return []
    return [Layer(f"the headings in {layer.where}", None, filled_down(codes, -1), texts, meanings)]


def is_wordy_or_year(text: str) -> bool:
    return is_wordy(text) or bool(re.match(r"\d{4}", text))


def _meaning(text: str, glossary: Glossary) -> Facts | None:
    """A heading may name its kind, as "Unit: TJ" does."""
    key, *value = re.split(r" ?[:：] ?", text, maxsplit=1)
    kind = glossary.role(key) if value else None
    own = glossary.read(text)
    if own or (kind and kind != "ignore"):
        return own or glossary.read(value[0], kind)
    # It may also be a title again, as "Energy consumption by source, in PJ" is.
    phrase = Phrase.of(text, glossary.lexicon)
    units = [facts for facts in phrase.named if set(facts.given) <= {"unit", "left_out"}]
    others = [facts for facts in phrase.named if facts not in (*units, Facts(flow="consumption"))]
    is_clear = all(piece.facts is not None for piece in phrase.pieces) and not others
    return units[0] if is_clear and len(units) == 1 and "/" not in text else None
