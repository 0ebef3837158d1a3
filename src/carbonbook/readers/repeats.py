"""Figures that a publisher prints twice: in another form, within a subtotal, or by variety."""

import re
from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.contracts.trees import ancestors
from carbonbook.readers.facts import OF_FUELS, OF_PLANTS
from carbonbook.readers.figures import OUTRANKED
from carbonbook.readers.protocol import Reading
from carbonbook.readers.units import GROWTH
from carbonbook.sheets.columns import among, group_numbers

_CELL = ["fuel", "flow", "sector", "technology", "region", "year", "first_month", "last_month"]
_PLANTS_THAT_BURN = ("power", "chp", "heat", "autoproducers")
# Parts that make this share of their subtotal are all there.
_WHOLE = 0.98
# What parts the subtotals of one group of fuels.
_FORMS = "(peat|waste|(?<=oven_)gas|(?<=works_)gas|(?<=furnace_)gas|$)"
_SUMMED = "The sum of several printed fuels"
Mask = NDArray[np.bool_]


def without_repeats(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Readers mark such rows in `_rank`, where the lowest is kept, and in `_subtotal`."""
    if {"_rank", "_subtotal"} & set(rows.columns):
        rows = _without_marked(rows, reading)
    return _with_varieties_summed(rows, reading) if "_variety" in rows else rows


def _without_marked(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    marks = (
        rows["_subtotal"].fillna(0).to_numpy(np.int8)
        if "_subtotal" in rows
        else np.zeros(len(rows), np.int8)
    )
    is_out = _outranked(rows, marks, reading) if "_rank" in rows else np.zeros(len(rows), bool)
    if marks.any():
        is_out |= _needless_beside_subtotals(rows, marks, ~is_out, reading)
    rows = rows.drop(columns=["_rank", "_subtotal"], errors="ignore")
    return rows[~is_out].reset_index(drop=True) if is_out.any() else rows


def _outranked(rows: pd.DataFrame, marks: NDArray[Any], reading: Reading) -> Mask:
    """Heat stays beside a quantity, but a blank does not stay beside a figure."""
    figure = group_numbers(
        rows.filter(["_variety", *_CELL]).assign(is_growth=rows["unit"] == GROWTH, mark=marks)
    )
    is_blank = (rows["value"].isna() & rows.get("notation", rows["value"]).isna()).to_numpy()
    is_out = is_blank & (np.bincount(figure, ~is_blank) > 0)[figure]
    form = 2 * figure + rows["unit"].isin(reading.lexicon.units.of("PJ")).to_numpy()
    rank = np.where(is_out, np.float32(np.inf), rows["_rank"].fillna(0).to_numpy(np.float32))
    best = np.full(form.max() + 1, np.inf, dtype=np.float32)
    np.minimum.at(best, form, rank)
    is_out |= rank > best[form]
    if count := int((is_out & ~is_blank).sum()):
        reading.left_out[OUTRANKED] += count
    return np.asarray(is_out)


def _needless_beside_subtotals(
    rows: pd.DataFrame, marks: NDArray[Any], is_kept: Mask, reading: Reading
) -> Mask:
    """Such a subtotal is no parent in our trees. It stands in where its parts fall short."""
    fuels = reading.catalogue.keyed("fuels", "fuel")
    when = group_numbers(rows[["region", "year"]])
    size = rows["value"].abs().fillna(0).to_numpy()

    def total(mask: Mask) -> NDArray[Any]:
        return np.bincount(when[mask], size[mask], when.max() + 1)

    def kept(column: str, names: Collection[str]) -> Mask:
        return is_kept & among(rows[column], names)

    is_out, is_of_fuels = np.zeros(len(rows), dtype=bool), marks & OF_FUELS > 0
    for fuel in rows["fuel"][is_of_fuels].unique():
        members, others = _parts_of(fuel, fuels)
        is_it, is_part = (
            is_of_fuels & kept("fuel", [fuel]),
            ~is_of_fuels & kept("fuel", members | others),
        )
        is_whole = (total(is_part) >= _WHOLE * total(is_it)) & (np.bincount(when, is_part) > 0)
        is_short = (~is_whole & (total(is_it) > 0))[when]
        is_out |= is_it & is_whole[when] | is_short & is_part & kept("fuel", others)
    if (is_of_plants := marks & OF_PLANTS > 0).any():
        is_part = kept("sector", _PLANTS_THAT_BURN) & kept("flow", ["transformation"])
        is_out |= is_of_plants & (np.bincount(when, is_part) > 0)[when]
    if count := int((is_out & (size > 0)).sum()):
        reading.left_out["subtotals beside their parts, or parts that fall short of them"] += count
    return is_out


def _with_varieties_summed(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """Printed fuels that are one fuel here become one figure, at the cell of the largest.

    `technology` cannot tell them apart, since it marks the parts of a flow's total.
    """
    is_varied = rows["fuel"].isin(rows["fuel"][rows["_variety"].notna()].unique())
    varied = rows[is_varied]
    _refuse_unlike_units(varied, reading)
    varied = varied.iloc[np.argsort(-varied["value"].abs().fillna(-1).to_numpy(), kind="stable")]
    cell = varied.filter(["dataset", "unit", "heat_basis", *_CELL])
    # A variety that is printed twice stays a duplicate.
    copy = varied.groupby(group_numbers(cell.assign(variety=varied["_variety"]))).cumcount()
    figure = pd.Series(group_numbers(cell.assign(copy=copy)), index=varied.index)
    notation = varied.get("notation", pd.Series(index=varied.index, dtype="str"))
    is_missing = varied["value"].isna() & ~notation.isin(["NO", "NA", "IE"])
    sums = varied["value"].groupby(figure).transform("sum", min_count=1)
    # "LPG" that equals "Propane" and "Butane" together is their total, and no third variety.
    plain = varied["value"].where(varied["_variety"].isna()).groupby(figure).transform("sum")
    is_total = ((2 * plain - sums).abs() <= (1 - _WHOLE) * plain.abs()) & (plain != 0)
    is_total &= (varied["value"].fillna(0) != 0).groupby(figure).transform("sum") > 2
    sums = sums.mask(is_total, plain)
    is_sum = (varied["value"].fillna(0) != 0).groupby(figure).transform("sum") > 1
    rows = rows.drop(columns="_variety")
    rows.loc[varied.index, "value"] = sums.mask(is_missing.groupby(figure).transform("any"))
    if is_sum.any():
        notes = rows.get("note", pd.Series(index=rows.index, dtype="str")).astype("category")
        rows["note"] = notes.cat.add_categories(_SUMMED).mask(
            rows.index.isin(varied.index[is_sum]), _SUMMED
        )
    return rows.drop(index=varied.index[figure.duplicated()]).reset_index(drop=True)


def _refuse_unlike_units(varied: pd.DataFrame, reading: Reading) -> None:
    """Tonnes of one variety beside the heat of another would pass for one figure in two units."""
    given = varied[varied["value"].fillna(0) != 0]
    for fuel, rows in given.groupby("fuel", observed=True):
        units = rows.groupby("_variety", dropna=False, observed=True)["unit"].unique()
        measures = {frozenset(map(reading.lexicon.units.measure_of, each)) for each in units}
        if not frozenset.intersection(*measures):
            reading.faults.add(
                rows["_place"].iloc[0],
                f"the kinds of {fuel} come in units that cannot be added up. Make one a fuel of "
                "its own: see `carbonbook template fuels`.",
            )


def _parts_of(fuel: str, fuels: pd.DataFrame) -> tuple[set[str], set[str]]:
    """Its members in the tree, and the other fuels that the publisher counts in it."""
    members = {name for name, wider in ancestors(fuels["parent_fuel"]).items() if fuel in wider}
    forms = pd.Series({name: re.findall(_FORMS, name)[0] for name in fuels.index})
    form = forms[fuel]
    is_kin = (fuels["fuel_group"] == fuels.loc[fuel, "fuel_group"]) & (forms == form)
    kin = set(fuels.index[is_kin & (~fuels["is_primary"].astype(bool) | bool(form))])
    return members, kin - members | {fuel}
