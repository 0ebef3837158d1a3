"""A dataset's conventions, as its files' layouts and the user's options declare them."""

from typing import Any

import pandas as pd

from carbonbook.contracts.catalogue import contracts
from carbonbook.inputs.entry import Entry

# The option that states each column of `datasets`, what its choices mean, and words for a clash.
_OPTIONS: dict[str, tuple[str, dict[str, object], str]] = {
    "stock_change_means": (
        "stock_change",
        {"build": "build", "draw": "draw"},
        "a positive stock change cannot be both a build and a draw",
    ),
    "sectors_hold_non_energy_use": (
        "non_energy_use",
        {"within": True, "beside": False},
        "non-energy use cannot stand both within the sectors and beside them",
    ),
    "gas_holds_lng": (
        "lng",
        {"within": True, "beside": False},
        "LNG cannot stand both within natural gas and beside it",
    ),
}
# Where files differ in these, this value is the safe one for all of them.
_MERGED: dict[str, object] = {"absent_flow": "unknown", "has_bunkers_in_trade": True}


def declared(entry: Entry, rows: pd.DataFrame) -> dict[str, Any]:
    """The columns of the dataset of these rows. A clash is a fault."""
    options, found = entry.reading.options, {}
    for column in contracts()["datasets"].dtypes:
        values = set(entry.reading.conventions.get(column, ()))
        option, meanings, clash = _OPTIONS.get(column, ("", {}, f"the files differ in {column}"))
        if choice := getattr(options, option, None):
            values.add(meanings[choice])
        if len(values) > 1 and column in _MERGED:
            values = {_MERGED[column]}
        elif len(values) > 1:
            mend = f"leave --{option.replace('_', '-')} out, or " if choice else ""
            entry.reading.contradicted.update([option] if choice else [])
            entry.refuse(
                rows.head(1).assign(_row=0),
                f"{clash}. A publisher's format fixes its own, so {mend}add the files apart.",
            )
        if values:
            found[column] = values.pop()
    found["absent_flow"] = options.absent_flow or found.get("absent_flow", "zero")
    return found
