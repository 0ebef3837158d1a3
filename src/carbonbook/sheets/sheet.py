"""A grid of text cells: what every file becomes before a reader sees it."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property, lru_cache

import numpy as np
import pandas as pd

# Marks a fraction that the file stored as a number, so that its point is never in doubt.
TYPED = "\u2063"
SPACES = " \t\r\n\u00a0\u2009\u200b\u202f\u3000\ufeff"
HEADER_ROWS = 100
# How a footnote, a comment or a source line starts.
NOTE = (
    r"(?i)^(?:[#*†]|\(\w\)|\d\)|(?:data |foot)?(?:notes?|sources?|doi)\b.*[:：]|\(note"
    r"|(?:备?注释?|说明|(?:数据|资料)?来源) ?\d?[:：])"
)


@dataclass(frozen=True)
class Sheet:
    """Trimmed cells, "" where empty. The index is the row number that a spreadsheet shows."""

    place: str
    cells: pd.DataFrame
    delimiter: str | None = None
    name: str = ""
    # What to tell whoever adds the sheet, each with the cells that it is about.
    notices: dict[str, list[str]] = field(default_factory=dict)
    # The raised footnote marks that were taken off figures and years, by row and column.
    marks: dict[tuple[int, int], str] = field(default_factory=dict)

    @cached_property
    def top(self) -> dict[int, list[str]]:
        """The rows among which titles and a header may be, by number."""
        head = self.cells.head(HEADER_ROWS)
        return dict(zip(head.index, head.to_numpy(dtype=object).tolist(), strict=True))

    @cached_property
    def folded_top(self) -> str:
        """What it is known by: its name and first cells, as printed and folded, one a line."""
        rows = ([self.name], *list(self.top.values())[:25])
        cells = dict.fromkeys(cell[:200] for row in rows for cell in row[:500])
        return "\n".join(["", *cells, *map(fold, cells), ""])

    def find_row(self, matches: Callable[[list[str]], object]) -> int | None:
        return next((number for number, row in self.top.items() if any(row) and matches(row)), None)

    def text_above(self, row_number: int) -> list[str]:
        return [
            cell for number, row in self.top.items() if number < row_number for cell in row if cell
        ]


@lru_cache(maxsize=1 << 14)
def fold(text: str) -> str:
    """What is left of a name without its case, accents, spaces and punctuation."""
    plain = unicodedata.normalize("NFKD", text.replace("&", "and")).casefold()
    return re.sub(r"[\W_]", "", plain)


def letter(position: int) -> str:
    """A column as a spreadsheet names it: 0 is A, and 26 is AA."""
    rest, last = divmod(position, 26)
    return (letter(rest - 1) if rest else "") + chr(ord("A") + last)


def as_text(cell: object) -> str:
    if cell is None:
        return ""
    if isinstance(cell, float):
        return f"{cell:.0f}" if cell.is_integer() else f"{TYPED}{cell!r}"
    if isinstance(cell, date | datetime):
        return cell.isoformat()[:10]
    return str(cell).strip(SPACES)


def grid_of(rows: Iterable[Sequence[object]], numbers: Sequence[int] | None = None) -> pd.DataFrame:
    """Rows of any length and type as a grid, without the empty columns at their end."""
    texts = [[as_text(cell) for cell in row] for row in rows]
    for row in texts:
        while row and not row[-1]:
            row.pop()
    width = max(map(len, texts), default=0)
    padded = [row + [""] * (width - len(row)) for row in texts]
    index = range(1, len(texts) + 1) if numbers is None else numbers
    return pd.DataFrame(padded, index=np.array(index, dtype=int), dtype="str")
