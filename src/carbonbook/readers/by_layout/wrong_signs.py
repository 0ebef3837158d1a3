"""Figures with a sign that their flow cannot have. A few among many do not refuse a table."""

from typing import Any

import numpy as np
import pandas as pd

from carbonbook.readers.by_layout.layout import Layout
from carbonbook.readers.protocol import Reading
from carbonbook.sheets.faults import counted

_RARE_SHARE = 0.05


def set_aside(rows: pd.DataFrame, layout: Layout, reading: Reading) -> None:
    """Stores such figures as not estimated. Where they are many, they stay to be refused.

    Nobody can mend a publisher's table of the world, and losses are in no total.
    """
    is_of_world = "region" in layout.leave_unknown
    if not (is_of_world or (rows["value"] < 0).any()):
        return
    names, flows = reading.catalogue.rows("flow_names"), reading.catalogue.rows("flows")
    unsigned = names[names["flow"].isin(flows["flow"][flows["is_signed"] == "false"])]
    is_outflow = rows["flow"].isin(unsigned["name"][unsigned["sign_rule"] == "outflow"])
    signs = pd.Series(np.sign(rows["value"].fillna(0)), index=rows.index, dtype=np.float32)
    is_turned = layout.conventions.get("transformation_input_sign") == "negative"
    # An outflow may have either sign, if it keeps to it.
    is_negative = is_turned if is_of_world else signs.groupby(rows["flow"]).transform("sum") < 0
    is_wrong = rows["flow"].isin(unsigned["name"]) & (
        signs * np.where(is_outflow & is_negative, -1, 1) < 0
    )
    if not is_wrong.any():
        return
    share = is_wrong.where(signs != 0).astype(float).groupby(rows["flow"]).transform("mean")
    is_loss = rows["flow"].isin(unsigned["name"][unsigned["flow"] == "losses"]) & (share < 1)
    is_rare = is_wrong & ((share <= _RARE_SHARE) | is_loss | is_of_world)
    if count := int(is_rare.sum()):
        printed = rows["value"][is_rare].map("Printed as {:g}, which has the wrong sign".format)
        marks: dict[str, Any] = {"note": printed, "notation": "NE"}
        for name, cells in marks.items():
            own = rows[name] if name in rows else pd.Series(index=rows.index, dtype="str")
            rows[name] = own.astype("str").mask(is_rare, cells)
        rows["value"] = rows["value"].mask(is_rare)
        first = rows[is_rare].iloc[0]
        reading.note(
            f"Stored as not estimated: {counted(count, 'figure')} with an impossible sign, such as "
            f"the {first['flow']} of {first['fuel']} in {first['region']}, {first['year']}."
        )
