"""A submission's cells as they are printed, from which the models make its findings."""

import re
from typing import Any

import pandas as pd

from carbonbook.readers.protocol import Reading
from carbonbook.readers.unfccc_lines import Line
from carbonbook.readers.unfccc_sheets import Cell
from carbonbook.sheets.sheet import Sheet


class Cells:
    """One country's year."""

    def __init__(self, reading: Reading, region: str, year: int, titles: list[str]) -> None:
        self._reading, self._rows = reading, list[dict[str, Any]]()
        self._shared: dict[str, Any] = {"inventory": reading.name, "region": region, "year": year}
        self._shared["edition"] = _edition(titles)

    def add(
        self,
        sheet: Sheet,
        row: int,
        cells: dict[str, tuple[Cell, str]],
        **names: str | None,
    ) -> None:
        """`cells` are the row's figures by quantity, each with its column."""
        for quantity, (cell, column) in cells.items():
            if cell is not None:
                figure = {"value" if isinstance(cell, float) else "notation": cell}
                place = {"sheet": sheet.name or sheet.place, "cell": f"{column}{row}"}
                origin = {"measured": quantity, "_place": sheet.place, "_row": row}
                self._rows.append({"category": "1.A"} | names | figure | place | origin)

    def add_headings(self, table: str, headings: dict[str, Line]) -> None:
        for code, heading in headings.items():
            wider = [each for each in headings if code.startswith(f"{each}.")]
            wider = [each for each in wider if headings[each].fuels or headings[each].has_cells]
            names = {"table_name": table, "category": code, "category_name": heading.label}
            for line in (heading, *heading.fuels):
                self.add(
                    line.sheet,
                    line.row,
                    {name: (cell, line.letters[name]) for name, cell in line.cells.items()},
                    **names,
                    parent_category=max(wider, key=len, default=None),
                    label=line.label if line.group else None,
                    fuel=line.group.fuel if line.group else "all",
                    fuel_group=line.group.fuel_group if line.group else None,
                )

    def store(self) -> None:
        self._reading.store_frame(
            "submitted_cells", pd.DataFrame(self._rows).assign(**self._shared)
        )


def _edition(titles: list[str]) -> str | None:
    """From "Submission 2024 v2" or "ITA-CRT-2025-V0.2", so that a later one sorts after."""
    for title in titles:
        if found := re.search(r"(?i)(?:submission |-CRT-)(\d{4})(?:\W*v(\d+)(?:\.(\d+))?)?", title):
            return f"{found[1]} v{int(found[2] or 0):02}.{int(found[3] or 0):02}"
    return None
