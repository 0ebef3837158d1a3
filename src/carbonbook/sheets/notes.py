"""Telling a table's notes from its rows of data."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.sheets.sheet import TYPED


def holds_figures(
    cells: pd.DataFrame, is_doubtful: NDArray[np.bool_], width: int
) -> NDArray[np.bool_]:
    """Rows that start like a footnote, yet are filled as others are. A # makes a comment."""
    if not is_doubtful.any():
        return is_doubtful
    rest = cells.iloc[:, 1:width]
    is_filled = rest != ""
    shared = (rest.apply(lambda column: column.duplicated(keep=False)) & is_filled).sum(axis=1)
    is_alike = (shared >= 2) | (is_filled.all(axis=1) & (width > 3))
    return np.asarray(is_doubtful & is_alike & ~cells[0].str.startswith("#"), dtype=bool)


def in_footer(cells: pd.DataFrame, width: int) -> NDArray[np.bool_]:
    """Rows at the end that hold a few cells of prose, as when a comma splits a footnote."""
    is_footer = np.zeros(len(cells), dtype=bool)
    for back, row in enumerate(cells.tail(50).to_numpy(dtype=object)[::-1], 1):
        filled = [cell for cell in row if cell]
        if filled and (len(filled) > width / 2 or len(filled[0].split()) < 3):
            break
        if len(filled) < 2 or any(not cell.strip("-+.,0123456789" + TYPED) for cell in filled):
            continue
        is_footer[-back] = True
    return is_footer
