"""What all readers of statistics share: notation keys in place of figures."""

import re
from collections.abc import Mapping
from functools import lru_cache

import pandas as pd

from carbonbook.contracts.catalogue import seed
from carbonbook.sheets.columns import among
from carbonbook.sheets.sheet import TYPED
from carbonbook.sheets.table import Table

QUANTITIES = ("Mt", "bcm", "PJ", "Mtce", "Mbbl", "growth_pct")
OUTRANKED = "figures that are also printed in another unit or form"
NA_IS_ZERO = (
    'A value of "NA" is the notation key for not applicable, and counts as zero. '
    "If it means not available, leave the cell empty."
)
# Eurostat's marks for confidential and not applicable, among whatever other flags.
_FLAGGED = {r":[a-z]*(?:c[a-z]*|@C)": "C", r":[a-z]*z[a-z]*": "NA"}


@lru_cache(maxsize=10_000)
def notation_of(text: str) -> str | None:
    """Notation keys as they are stored, such as "NO,NA", if the cell holds nothing else."""
    for flags, key in _FLAGGED.items():
        if re.fullmatch(flags, re.sub(r"[\s()]", "", text)):
            return key
    keys = re.split(r"\s*[,;，]\s*|\s+", text.upper())
    return ",".join(keys) if set(keys) <= set(seed("notation_keys")["notation"]) else None


def without_notation(
    cells: pd.Series, marks: Mapping[str, str] | None = None
) -> tuple[pd.Series, pd.Series | None]:
    """Cells with their notation keys taken out, and the keys. None if no cell has any.

    `marks` are a publisher's own, each with the cell that it stands for.
    """
    if marks and (is_mark := among(cells, marks)).any():
        cells = cells.mask(is_mark, cells[is_mark].map(marks))
    wordy = cells[cells > ":"]
    wordy = wordy[~wordy.str.startswith(TYPED)]
    keys = {cell: key for cell in wordy.unique() if (key := notation_of(cell))}
    if not keys:
        return cells, None
    is_key = cells.isin(list(keys))
    return cells.mask(is_key, ""), cells.where(is_key).astype("category").map(keys).astype("str")


def has_bare_na(cells: pd.Series, notation: pd.Series | None) -> bool:
    """R and many publishers write NA for a figure that is missing."""
    return notation is not None and bool(cells[notation == "NA"].str.upper().eq("NA").any())


def values_and_notation(
    table: Table, column: str | int, marks: Mapping[str, str] | None = None
) -> tuple[pd.Series, pd.Series | None]:
    """A column in which notation keys may stand for numbers."""
    if not marks and (values := table.plain_numbers(column)) is not None:
        return values, None
    cells, notation = without_notation(table.raw(column), marks)
    return table.numbers(cells), notation
