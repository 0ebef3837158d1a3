"""The balance that a reading comes to, and the checks of the table's own totals."""

from typing import Any

import numpy as np
import pandas as pd

from carbonbook.readers.by_layout.totals import TOLERANCE
from carbonbook.readers.finishing import supply_closes
from carbonbook.review.draft import Attempt
from carbonbook.review.figures import in_words

_MOST_LISTED, _MOST_LINES = 300, 80
_WHEN = ["region", "period"]


def balance(attempt: Attempt, wanted: str = "") -> dict[str, Any]:
    """Flows down and fuels across, as printed, for one place and period: else for the latest."""
    figures = attempt.figures
    is_named = figures["fuel"].notna() & figures["flow"].notna() & figures["value"].notna()
    figures = figures[is_named & figures["outcome"].isin(["figure", "problem"])]
    groups = figures.groupby(_WHEN, dropna=False, observed=True).ngroup()
    firsts = figures.loc[~groups.duplicated(), _WHEN]
    firsts = firsts.astype("str").sort_values(["period", "region"], ascending=[False, True])
    names = {
        " ".join(filter(None, map(in_words, when))) or "All figures": groups[index]
        for index, *when in firsts.head(_MOST_LISTED).itertuples()
    }
    shown = wanted if wanted in names else next(iter(names), "")
    rows = figures[groups == names.get(shown)]
    return {
        "choices": list(names),
        "shown": shown,
        **_crossed(rows),
        "checks": [*_supply_check(figures, attempt), *_fuels_check(attempt)],
    }


def _crossed(rows: pd.DataFrame) -> dict[str, Any]:
    sums: dict[str, dict[str, float]] = {}
    for row in rows.to_dict("records"):
        unit = f" ({row['unit']})" if in_words(row["unit"]) else ""
        flow = ": ".join(filter(None, map(in_words, (row["flow"], row["sector"]))))
        line, fuel = sums.setdefault(flow, {}), in_words(row["fuel"]) + unit
        line[fuel] = line.get(fuel, 0) + row["value"]
    fuels = list(dict.fromkeys(fuel for line in sums.values() for fuel in line))[:_MOST_LINES]
    lines = list(sums.items())[:_MOST_LINES]
    return {"fuels": fuels, "lines": [[flow, *map(line.get, fuels)] for flow, line in lines]}


def _supply_check(figures: pd.DataFrame, attempt: Attempt) -> list[dict[str, Any]]:
    if figures.empty:
        return []
    keys = figures.groupby([*_WHEN, "fuel", "unit"], dropna=False, observed=True).ngroup()
    closes = supply_closes(figures, keys, attempt.reading, TOLERANCE)
    if closes.empty:
        return []
    failing = figures.loc[keys.isin(closes.index[~closes]), "fuel"].unique()
    text = (
        f"Production, trade and stocks add up to the printed supply in {closes.sum():,} of "
        f"{len(closes):,} balances."
    )
    if len(failing):
        text += f" Look at: {', '.join(map(in_words, failing[:6]))}."
    return [{"passes": not len(failing), "text": text}]


def _fuels_check(attempt: Attempt) -> list[dict[str, Any]]:
    counts = [table.finding.fuel_totals for table in attempt.tables]
    passing, checked = np.sum([(0, 0), *counts], axis=0).tolist()
    text = f"The fuels agree with the printed total in {passing:,} of {checked:,} places."
    return [{"passes": passing == checked, "text": text}] if checked else []
