"""What can be settled only when all files of an entry are read, since they are one table."""

import re
from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd

from carbonbook.contracts.catalogue import seed
from carbonbook.readers.categories import follow_categories
from carbonbook.readers.facts import ASSUMED_UNIT, MADE_HERE
from carbonbook.readers.falls import doubt_falls
from carbonbook.readers.protocol import Reading, repeated
from carbonbook.readers.repeats import without_repeats
from carbonbook.readers.units import Units
from carbonbook.sheets.columns import group_numbers
from carbonbook.sheets.files import File

BALANCE = ["region", "year", "fuel", "unit"]
_LEAST_COAL_IN_10_4_T = 1000
_LIQUEFACTION = ("gas_to_liquids", "coal_liquefaction")
_CLOSING_TOLERANCE = 1e-4
# The flows without which a total is void or incomplete, as they are stored when they are zero.
_ZEROS = ("production", "imports", "exports", "bunkers", "stock_draw")


def finish(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """An entry's statistics, as they are checked and stored."""
    rows = follow_categories(rows, reading)
    rows = without_repeats(rows, reading)
    rows = _mark_liquids_made_here(rows, reading)
    rows = _rescale_chinas_coal(rows, reading)
    rows = _follow_footnotes(rows, reading)
    rows = _take_btu_as_gross(rows, reading)
    rows = _part_kerosene_from_jet_fuel(rows, reading)
    rows = doubt_falls(rows, reading)
    if "unknown" in reading.conventions.get("absent_flow", ()):
        rows = _settle_absent_flows(rows, reading)
    return rows


def _has(column: pd.Series, names: Collection[str]) -> bool:
    """Without a pass over the rows, where the names are categories."""
    distinct = column.cat.categories if column.dtype == "category" else column.unique()
    return not set(names).isdisjoint(distinct)


def _mark_liquids_made_here(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Oil that is made from gas or coal is printed as a receipt, and would count twice."""
    if not ("technology" in rows and _has(rows["technology"], _LIQUEFACTION)):
        return rows
    when = pd.util.hash_pandas_object(rows[["region", "year"]], index=False)
    is_input = rows["technology"].isin(_LIQUEFACTION) & (rows["value"].fillna(0) != 0)
    fuels = reading.catalogue.keyed("fuels", "fuel")
    is_made = rows["fuel"].isin(fuels.index[fuels["fuel_group"] == "oil"])
    is_made &= (rows["flow"] == "receipts") & when.isin(when[is_input])
    # A table that shows what plants make keeps its receipts for recovered fuel.
    is_made &= ~when.isin(when[rows["flow"] == "transformation_output"])
    note = rows.get("note", pd.Series(index=rows.index)).astype("str")
    flow = rows["flow"].astype("str").mask(is_made, "other_supply")
    return rows.assign(flow=flow, note=note.mask(is_made, MADE_HERE))


def _rescale_chinas_coal(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """NBS's table of industrial output states no unit, and has coal alone in 10^8 t."""
    if "note" not in rows or not _has(rows["note"], [ASSUMED_UNIT]):
        return rows
    is_coal = rows["fuel"].isin(("coal", "raw_coal")) & (rows["flow"] == "production")
    is_coal &= (rows["note"] == ASSUMED_UNIT) & (rows["region"] == "CHN")
    is_coal &= rows["last_month"].isna() if "last_month" in rows else True
    if not rows["value"][is_coal].max() < _LEAST_COAL_IN_10_4_T:
        return rows
    reading.note("China's yearly coal output is too small for 10^4 t, and was read as 10^8 t.")
    return rows.assign(unit=rows["unit"].astype("str").mask(is_coal, "10^8 t"))


def _follow_footnotes(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    for place, fuels in reading.gross_fuels.items():
        basis = rows.get("heat_basis", pd.Series(index=rows.index)).astype("str")
        is_gross = (rows["_place"] == place) & rows["fuel"].isin(fuels) & basis.isna()
        is_gross &= rows["unit"].isin(reading.lexicon.units.of("PJ", "Mtce"))
        if (is_gross := is_gross & reading.has_net_ratio(rows["fuel"], is_gross)).any():
            named = ", ".join(sorted(set(rows["fuel"][is_gross])))
            reading.note(
                f"The heat of {named} is gross, as a footnote says. --heat net changes that."
            )
            rows = rows.assign(heat_basis=basis.mask(is_gross, "gross"))
    return rows


def _take_btu_as_gross(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    btu = [unit for unit in Units(reading.catalogue).of("PJ") if re.search("Btu|therms", unit)]
    if not _has(rows["unit"], btu):
        return rows
    basis = rows.get("heat_basis", pd.Series(index=rows.index)).astype("str")
    is_unsaid = rows["unit"].isin(btu) & basis.isna()
    is_unsaid &= reading.has_net_ratio(rows["fuel"], is_unsaid)
    if not is_unsaid.any():
        return rows
    reading.note(
        "Therms and Btu are taken as gross heat, as in the US. If they are net, give --heat net."
    )
    return rows.assign(heat_basis=basis.mask(is_unsaid, "gross"))


def _part_kerosene_from_jet_fuel(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Only beside both of its members is "Kerosene" their total."""
    if not (_has(rows["fuel"], ["kerosene"]) and _has(rows["fuel"], ["jet_kerosene"])):
        return rows
    fuel = rows["fuel"].astype("str")
    jet, other = (set(rows["region"][fuel == name]) for name in ("jet_kerosene", "other_kerosene"))
    is_other = (fuel == "kerosene") & rows["region"].isin(jet - other)
    if is_other.any():
        reading.note(
            "Kerosene stands beside jet fuel, so it is read as other_kerosene and both count. "
            "If it holds the jet fuel, give the rest as other_kerosene."
        )
    return rows.assign(fuel=fuel.mask(is_other, "other_kerosene"))


def _settle_absent_flows(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Where the given flows add up to the publisher's own supply, the others are zero.

    Publishers print nothing both for none and for unknown, and a download may hold only some flows.
    """
    names = reading.catalogue.keyed("flow_names", "name")
    wanted = [*_ZEROS, "reported_supply", "non_energy_use", *_supply_signs()]
    supply = rows[rows["flow"].isin(names.index[names["flow"].isin(wanted)])]
    if "last_month" in supply:
        supply = supply[supply["last_month"].isna()]
    if not len(supply):
        return rows
    flow = supply["flow"].map(names["flow"]).astype("str")
    balance = pd.Series(group_numbers(supply[BALANCE]), index=supply.index)
    is_closed = (
        supply_closes(supply, balance, reading).reindex(balance, fill_value=False).to_numpy()
    )
    is_blank = supply["value"].isna() & supply.get("notation", supply["value"]).isna()
    # Supply says nothing of non-energy use, but a download with any of it has all of it.
    is_whole = True in reading.conventions.get("omits_nil", ())
    has_non_energy_use = is_whole or ((flow == "non_energy_use") & ~is_blank).any()
    flows = [*_ZEROS, *["non_energy_use"] * bool(has_non_energy_use)]
    is_settled = is_closed & is_blank & flow.isin([*flows, *_supply_signs()])
    is_total = is_closed & (flow == "reported_supply")
    totals = supply[is_total][~balance[is_total].duplicated()]
    totals = totals.drop(columns=["technology", "notation", "_column"], errors="ignore")
    # Two spellings of one flow would make the search for duplicates take the long way.
    spelt = {"stock_draw": "stock_change"} if (supply["flow"] == "stock_change").any() else {}
    zeros = [
        totals[~balance[totals.index].isin(balance[(flow == name) & ~is_blank])].assign(
            flow=spelt.get(name, name), value=0.0, note="Not printed; the balance closes without it"
        )
        for name in flows
    ]
    return stack([rows.drop(index=supply.index[is_settled]), *zeros])


def _supply_signs() -> dict[str, float]:
    flows = seed("flows").query("is_in_printed_supply == 'true'")
    return dict(zip(flows["flow"], flows["supply_sign"].astype(float), strict=True))


def lie_within_net_trade(flow: pd.Series, balance: pd.Series) -> pd.Series:
    """Imports and exports whose balance also prints net imports, so that a sum takes them once."""
    net_flow = flow.map(seed("flows").set_index("flow")["net_flow"])
    return net_flow.notna() & balance.isin(balance[flow.isin(net_flow.dropna().unique())])


def supply_closes(
    rows: pd.DataFrame, balance: pd.Series, reading: Reading, tolerance: float = _CLOSING_TOLERANCE
) -> pd.Series:
    """For each balance that prints its supply: whether its flows add up to that.

    Where the sign of a stock change is not declared, either will do.
    """
    names = reading.catalogue.keyed("flow_names", "name")
    flow, rule = (rows["flow"].map(names[name]).astype("str") for name in ("flow", "sign_rule"))
    value = rows["value"].where(rule != "outflow", rows["value"].abs())
    term = value * flow.map(_supply_signs()).astype(float) * np.where(rule == "opposite", -1, 1)
    term = term.mask(lie_within_net_trade(flow.where(value.notna()), balance))
    parts = {
        "flows": term.where(rule != "stock_change"),
        "change": term.where(rule == "stock_change"),
        "size": term.abs(),
        "total": value.where(flow == "reported_supply"),
    }
    sums = pd.DataFrame(parts).groupby(balance).sum(min_count=1).dropna(subset="total").fillna(0)
    meanings = reading.conventions.get("stock_change_means") or {reading.options.stock_change}
    signs = [sign for sign, other in ((1, "build"), (-1, "draw")) if meanings != {other}]
    gaps = [(sums["flows"] + sign * sums["change"] - sums["total"]).abs() for sign in signs]
    return pd.concat(gaps, axis=1).min(axis=1) <= tolerance * sums["size"]


def stack(frames: list[pd.DataFrame]) -> pd.DataFrame:
    """As `pandas.concat`, but a column of categories stays one, which is many times smaller."""
    frames = [frame for frame in frames if len(frame)] or frames[:1]
    if len(frames) == 1:
        return frames[0].reset_index(drop=True)
    columns: dict[str, Any] = {}
    for name in dict.fromkeys(name for frame in frames for name in frame):
        dtypes = [frame[name].dtype for frame in frames if name in frame]
        parts = [
            frame[name] if name in frame else pd.Series(index=frame.index, dtype=dtypes[0])
            for frame in frames
        ]
        if any(dtype == "category" for dtype in dtypes):
            coded = [part.astype("category").cat for part in parts]
            names = pd.Index([each for part in coded for each in part.categories], dtype="str")
            parts = [part.set_categories(names.unique()) for part in coded]
        columns[str(name)] = pd.concat(parts, ignore_index=True)
    return pd.DataFrame(columns, copy=False)


def locate(rows: pd.DataFrame, files: list[File]) -> pd.DataFrame:
    """With the file, sheet, row and column in which each figure stood."""
    sheets = {place: (file.name, name) for file in files for place, name in file.places.items()}
    places = rows["_place"].astype("category")
    found = {}
    for index, column in enumerate(("file", "sheet")):
        names = {place: sheets.get(place, ("", ""))[index] for place in places.cat.categories}
        if len(set(names.values())) > 1:
            found[column] = places.map(lambda place, names=names: names[place] or None)
        elif name := next(iter(names.values()), ""):
            found[column] = pd.Series(repeated(name, len(rows)), index=rows.index)
    numbers = rows["_row"].to_numpy(np.int32)
    found["row_number"] = pd.Series(pd.arrays.IntegerArray(numbers, numbers == 0), index=rows.index)
    if "_column" in rows:
        found["column_name"] = rows["_column"]
    return rows.assign(**found)
