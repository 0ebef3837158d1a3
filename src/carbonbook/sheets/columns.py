"""Three questions that readers often put to columns, whose answers they want as plain arrays."""

from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray


def distinct(column: pd.Series) -> list[Any]:
    """The values that occur, without null."""
    return list(column.dropna().unique().tolist())


def among(column: "pd.Series | pd.Index", names: Collection[Any]) -> NDArray[np.bool_]:
    return np.array(column.isin(list(names)))


def group_numbers(columns: pd.DataFrame) -> NDArray[Any]:
    """One number for each kind of row, from 0. Null is a value like any other."""
    groups = columns.groupby(list(columns), dropna=False, observed=True, sort=False)
    return groups.ngroup().to_numpy()
