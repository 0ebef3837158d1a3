"""Each figure of a reading as one row: where it stands, what it was taken for, and its outcome."""

import numpy as np
import pandas as pd

from carbonbook.inputs.entry import Entry
from carbonbook.readers.by_layout.cells import Cells
from carbonbook.readers.by_layout.defaults import TOTAL

FACTS = ("region", "period", "fuel", "flow", "sector", "unit")
_COLUMNS = ["sheet", "row", "column", *FACTS, "value", "left_out", "doubt", "outcome"]


def figures_of(cells: Cells, is_refused: bool) -> pd.DataFrame:
    """`outcome` is figure, total, left-out or problem."""
    table, series = cells.table, cells.series
    is_total = series.having("left_out", TOTAL)
    is_left_out = series.where(lambda facts: facts.left_out)
    # While the table is refused, figures beside an unknown label are set aside, and not left out.
    is_left_out |= cells.place.where(lambda facts: facts.left_out) if is_refused else ~table.is_kept
    outcome = np.select([is_total, is_left_out, ~table.is_sound], [1, 2, 3])
    periods = pd.Categorical([str(each.period or "") or None for each in cells.time.facts])
    return pd.DataFrame(
        {
            "sheet": table.sheet.name,
            "row": table.row_numbers,
            "column": table.letters(),
            "region": cells.place.column("region"),
            "period": periods.take(cells.time.codes),
            **{name: series.column(name) for name in ("fuel", "flow", "sector", "unit")},
            "value": cells.values.to_numpy(),
            "left_out": series.column("left_out"),
            "doubt": series.column("doubt"),
            "outcome": pd.Categorical.from_codes(
                outcome, pd.Index(["figure", "total", "left-out", "problem"])
            ),
        }
    )


def stored_figures(entry: Entry | None) -> pd.DataFrame:
    """The same for a file that is read without a layout, such as a tidy table."""
    if entry is None or "statistics" not in entry.tables:
        return pd.DataFrame(columns=_COLUMNS)
    rows = entry.whole("statistics").rename(columns={"row_number": "row", "column_name": "column"})
    months = (
        ", months " + rows["first_month"].astype("str") + "-" + rows["last_month"].astype("str")
    )
    return rows.assign(
        sheet=rows["sheet"].fillna(""),
        row=rows["row"].fillna(0).astype(int),
        period=rows["year"].astype("str") + months.fillna(""),
        left_out=None,
        outcome="figure",
    )[_COLUMNS]


def in_words(name: object) -> str:
    """hard_coal is "hard coal", and a fact that is not known is nothing."""
    return name.replace("_", " ") if isinstance(name, str) and name != "-" else ""
