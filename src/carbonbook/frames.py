"""Between a notebook's DataFrames and carbonbook's files and listings."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd

from carbonbook.errors import CarbonbookError


class Entries(pd.DataFrame):
    """What has been added. While that is nothing, it says where the bundled data are."""

    def __repr__(self) -> str:
        if len(self):
            return super().__repr__()
        return (
            "Nothing has been added here: see `carbonbook add --help`. China and the world come "
            "bundled: `carbonbook list --tables`, or `book.tables()`, shows what can be queried."
        )

    def _repr_html_(self) -> str | None:
        return self.to_html() if len(self) else None


@contextmanager
def as_files(items: Sequence[Any]) -> Iterator[list[Any]]:
    """Each DataFrame as a Parquet file, which is then stored as any other file is."""
    with tempfile.TemporaryDirectory() as scratch:
        yield [
            _write(item, Path(scratch, f"frame{f'_{number}' * (number > 1)}.parquet"))
            if isinstance(item, pd.DataFrame)
            else item
            for number, item in enumerate(items, 1)
        ]


def _write(frame: pd.DataFrame, path: Path) -> Path:
    has_labels = any(frame.index.names) or frame.index.dtype.kind not in "iu"
    frame = frame.reset_index(drop=not has_labels)
    if frame.columns.nlevels > 1 or frame.columns.has_duplicates:
        raise CarbonbookError("give each column of the DataFrame one name of its own.")
    # A column of numbers and words together, such as 12.5 and "NE", is text to Parquet.
    mixed = dict.fromkeys(frame.columns[frame.dtypes == "object"], "str")
    frame.astype(mixed).rename(columns=str).to_parquet(path, index=False)
    return path
