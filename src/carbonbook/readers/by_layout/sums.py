"""Rows that add up to one figure, as those of a country's power plants do."""

import re
from collections.abc import Sequence
from functools import cache

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.readers.facts import Facts
from carbonbook.readers.lexicon import Lexicon
from carbonbook.readers.names import label_rows
from carbonbook.readers.places import WORLD
from carbonbook.sheets.columns import group_numbers
from carbonbook.sheets.sheet import TYPED, fold


def as_parts(
    columns: Sequence[pd.Series], lexicon: Lexicon
) -> tuple[NDArray[np.intp], list[Facts]]:
    """Each row's cells in these columns as its technology, which makes it a part of its flow.

    A row that says "Total" or "World" in all of them is the whole, and in only some a subtotal.
    """
    frame = pd.concat(list(columns), axis=1, ignore_index=True)
    _, firsts, codes = np.unique(group_numbers(frame), return_index=True, return_inverse=True)
    meanings = []
    for texts in frame.iloc[firsts].to_numpy(dtype=object).tolist():
        totals = [_is_total(text, lexicon) for text in texts]
        if all(totals):
            meanings.append(Facts())
        elif any(totals):
            meanings.append(Facts(left_out="subtotals of the rows that are added up"))
        else:
            names = (re.sub(r"\s+", "_", text.removeprefix(TYPED).lower()) for text in texts)
            meanings.append(Facts(technology=", ".join(name or "unnamed" for name in names)))
    return codes, meanings


@cache
def _words_of_totals() -> re.Pattern[str]:
    rows = (*label_rows("sectors"), *label_rows("places"))
    labels = (fold(row["label"]) for row in rows if row["name"] in ("all", WORLD))
    return re.compile("|".join(["^all", *labels]))


def _is_total(text: str, lexicon: Lexicon) -> bool:
    """Reading a label takes time, so one that lacks every such word is not read."""
    if not _words_of_totals().search(fold(text)):
        return False
    is_world = lexicon.places.beyond_countries(text) == WORLD
    return is_world or (lexicon.read(text, "sector") or Facts()).sector == "all"
