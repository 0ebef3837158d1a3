"""A fuel that falls to zero at the end of its series: such figures are often not yet published."""

from functools import partial

import numpy as np
import pandas as pd

from carbonbook.readers.facts import both_doubts
from carbonbook.readers.protocol import Reading
from carbonbook.sheets.columns import group_numbers

# A fuel below this share of its region's fuels, in the same unit, may well have gone out of use.
_LEAST_SHARE = 0.05
# With fewer months before the zeros, or any zero among them, the fuel may be a seasonal one.
_MONTHS_BEFORE = 6


def doubt_falls(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """A publisher's own zeros, in a file of a bundled layout, are believed."""
    if not reading.unvouched or not (is_zero := rows["value"] == 0).any():
        return rows
    month = rows["last_month"].fillna(0) if "last_month" in rows else 0
    when = (rows["year"] * 100 + month).to_numpy(np.int32, na_value=0)
    region = group_numbers(rows[["region"]].assign(is_monthly=when % 100 > 0))
    last = np.zeros(region.max() + 1, dtype=np.int32)
    np.maximum.at(last, region, when)
    is_suspect = is_zero & (when == last[region]) & rows["_place"].isin(reading.unvouched)
    if not is_suspect.any():
        return rows
    is_recent = np.isin(region, region[is_suspect]) & (when > last[region] - 300)
    recent = rows.loc[is_recent, ["fuel", "unit", "value"]].assign(
        region=region[is_recent], when=when[is_recent]
    )
    sizes = (
        recent["value"]
        .abs()
        .groupby([recent[name] for name in ("region", "unit", "fuel", "when")], observed=True)
        .sum(min_count=1)
    )
    totals = sizes.groupby(level=["region", "unit", "when"], observed=True).transform("sum")
    table = pd.DataFrame({"size": sizes, "share": sizes / totals}).reset_index()
    keys = ["region", "fuel"]
    table = table.groupby([*keys, "when"], observed=True).max(numeric_only=True).reset_index()
    ends = table[(table["when"] == last[table["region"]]) & (table["size"] == 0)]
    doubts = rows.get("doubt", pd.Series(index=rows.index, dtype="str")).astype("str")
    for (place, fuel), series in table.merge(ends[keys]).groupby(keys, observed=True):
        given = series[series["size"] > 0]
        if given.empty or given["share"].iloc[-1] < _LEAST_SHARE or fuel in reading.lexicon.biomass:
            continue
        zeros = series["when"][series["when"] > given["when"].iloc[-1]]
        is_monthly = zeros.iloc[0] % 100 > 0
        is_steady = len(given) + len(zeros) == len(series) and len(given) >= _MONTHS_BEFORE
        if is_steady if is_monthly else len(zeros) == 1:
            name, span = str(fuel).replace("_", " "), "months" if is_monthly else "year"
            doubt = f"The {name} falls to zero in its last {span}, which may not be published yet"
            is_it = (region == place) & (rows["fuel"] == fuel) & np.isin(when, zeros)
            doubts = doubts.mask(is_it, doubts[is_it].fillna("").map(partial(both_doubts, doubt)))
            reading.note(f"Doubt: {doubt}. If so, leave those cells empty.")
    return rows.assign(doubt=doubts.astype("category")) if doubts.notna().any() else rows
