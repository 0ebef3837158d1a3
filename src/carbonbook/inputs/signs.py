"""Settle the signs that a table leaves unsaid. Each is proved or declared, and never guessed."""

import numpy as np
import pandas as pd

from carbonbook.inputs.assumptions import listed
from carbonbook.inputs.entry import RETYPE, Entry
from carbonbook.inputs.figures import Figures
from carbonbook.readers.finishing import lie_within_net_trade
from carbonbook.readers.units import GROWTH
from carbonbook.sheets.columns import among

_BALANCE = ["region", "year", "first_month", "last_month", "fuel", "unit"]
# How nearly the flows must give a total to prove a sign, as a share of the stock change.
_CLOSENESS = 0.2


def settle(entry: Entry, figures: Figures) -> None:
    _settle_non_energy_use(entry, figures)
    _settle_outflows(entry, figures)
    _settle_plants(entry, figures)
    _settle_stocks(entry, figures)


def _signed(figures: Figures, names: set[str]) -> pd.DataFrame:
    rows = figures.rows
    return rows[among(rows["flow"], names) & ~among(rows["unit"], [GROWTH]) & rows["value"].ne(0)]


def _refuse_mixed(entry: Entry, rows: pd.DataFrame, by: list[str], why: str) -> bool:
    """Refuse the rarer sign in each group of rows that has both."""
    is_mixed = False
    for _, group in rows.groupby(by, observed=True):
        fewer, more = sorted((group[group["value"] < 0], group[group["value"] > 0]), key=len)
        if len(fewer):
            is_mixed = True
            message = why.format(flow=fewer["flow"].iloc[0], row=more["_row"].iloc[0])
            entry.refuse(fewer, message, RETYPE)
    return is_mixed


def _settle_non_energy_use(entry: Entry, figures: Figures) -> None:
    """A rare negative figure is a publisher's own. Where most are negative, it marks an outflow."""
    if "submitted_emissions" in entry.tables:
        return
    rows = _signed(figures, figures.names_with(flow="non_energy_use")).dropna(subset="value")
    for place, own in rows.groupby("_place", observed=True):
        if (is_negative := own["value"] < 0).mean() <= 0.5:
            continue
        outflows = _signed(figures, figures.names_with(sign_rule="outflow"))
        if is_negative.all() and not (outflows["value"][outflows["_place"] == place] > 0).any():
            figures.turn(own.index)
            entry.reading.note("Non-energy use is negative throughout, and counts as an outflow.")
        else:
            why = "non-energy use is negative, and would add to the total. Write it as positive."
            entry.refuse(own[is_negative], why, RETYPE)


def _settle_outflows(entry: Entry, figures: Figures) -> None:
    """An outflow has one sign throughout a file. Where it is not the dataset's, it is turned."""
    is_negative = figures.convention("outflow_sign") == "negative"
    names, kinds = figures.names_with(sign_rule="outflow"), figures.kinds
    values = kinds["value"][kinds["flow"].isin(names)]
    if not (values > 0 if is_negative else values < 0).any():
        return
    outflows = _signed(figures, names).dropna(subset="value")
    if (wrong := outflows[(outflows["value"] > 0) == is_negative]).empty:
        return
    why = (
        "{flow} have mixed signs: this one differs from row {row}. "
        "Write them all positive or all negative."
    )
    _refuse_mixed(entry, outflows, ["_place", "flow"], why)
    if len(wrong) < len(outflows) or not figures.declare(
        outflow_sign="positive" if is_negative else "negative"
    ):
        figures.turn(wrong.index)
    flows = listed(map(str, wrong["flow"].unique())).replace("_", " ")
    entry.reading.note(f"{flows.capitalize()} have one sign throughout, and count as outflows.")


def _settle_plants(entry: Entry, figures: Figures) -> None:
    """No power station makes fuel and no plant a primary one, so such rows show an input's sign."""
    names = figures.names_with(flow="transformation")
    if not names or "transformation_input_sign" in entry.reading.conventions:
        return
    values = figures.kinds["value"][figures.kinds["flow"].isin(names)]
    if figures.convention("transformation_input_sign") != "negative" and not (values < 0).any():
        return
    rows = _signed(figures, names).dropna(subset="value")
    sectors, fuels = figures.table("sectors", "sector"), figures.table("fuels", "fuel")
    burns = sectors["is_plant"].eq(True).fillna(False) & sectors["counted_in"].notna()
    burns &= ~sectors.index.isin(sectors["parent_sector"][sectors["counted_in"].isna()])
    # An aggregate such as petroleum_total holds products too.
    is_raw = fuels["is_primary"].eq(True).fillna(False)
    is_raw &= ~fuels.index.isin(fuels["parent_fuel"][~is_raw & (fuels["fuel_group"] == "oil")])
    proofs = rows[figures.sectors(rows).isin(sectors.index[burns])]
    others = rows[~rows["_place"].isin(proofs["_place"]) & rows["fuel"].isin(fuels.index[is_raw])]
    proofs = pd.concat([proofs, others])
    why = (
        "the inputs of plants have mixed signs: this one differs from row {row}, and no plant "
        "makes this fuel. Write all inputs positive, or all negative."
    )
    if _refuse_mixed(entry, proofs, ["_place"], why):
        return
    follows = rows["flow"].isin(figures.names_with(sign_rule="transformation"))
    is_negative = figures.convention("transformation_input_sign") == "negative"
    has_negative_inputs = rows["_place"].isin(proofs["_place"][proofs["value"] < 0])
    is_wrong = rows["_place"].isin(proofs["_place"]) & (
        has_negative_inputs != (follows & is_negative)
    )
    if not is_wrong.any():
        return
    if is_wrong.all() and not is_negative and figures.declare(transformation_input_sign="negative"):
        figures.rename_flow("transformation", "transformation_input")
        figures.turn(rows.index[~follows & (rows["flow"] != "transformation")])
    else:
        figures.turn(rows.index[is_wrong])
    first = proofs[proofs["_place"].isin(rows["_place"][is_wrong])].iloc[0]
    entry.reading.note(
        f"A {'negative' if first['value'] < 0 else 'positive'} figure of transformation is an "
        f"input, since that plant makes no {first['fuel']} (row {first['_row']})."
    )


def _settle_stocks(entry: Entry, figures: Figures) -> None:
    """Only one sign of a stock change lets the flows add up to the table's own total."""
    if not figures.names_with(sign_rule="stock_change"):
        return
    proofs = _stock_proofs(figures)
    if proofs.empty:
        return
    stated, proved = figures.convention("stock_change_means"), proofs.mode().iloc[0]
    share = (proofs == proved).mean()
    if stated is None and share > 0.9 and figures.declare(stock_change_means=proved):
        entry.reading.note(
            f"A positive stock change is a {proved}: only so do the flows give the table's total."
        )
    elif stated and stated != proved and share > 0.9:
        entry.refuse(
            figures.rows.loc[proofs.index[proofs == proved]],
            f"a positive stock change is said to be a {stated}, but the flows give the table's own "
            f"total only if it is a {proved}. Leave --stock-change out, or mend the figures.",
            f"--stock-change {proved}" if entry.reading.options.stock_change else RETYPE,
        )


def _stock_proofs(figures: Figures) -> pd.Series:
    """`build` or `draw`, by the row of each stock change whose balance closes only one way."""
    totals = figures.names_with(flow="reported_supply") or figures.names_with(flow="consumption")
    if not totals:
        return pd.Series(dtype="str")
    flows = figures.flow_names
    is_term = flows["is_in_printed_supply"] == "true"
    terms = flows.index[is_term | (flows["flow"] == "statistical_difference")]
    rows = _signed(figures, {*terms, *totals})
    rows = rows[~(rows["flow"].isin(totals) & (figures.sectors(rows) != "all"))]
    flow, rule, sign = (
        rows["flow"].map(flows[name]).astype(flows[name].dtype)
        for name in ("flow", "sign_rule", "supply_sign")
    )
    value = rows["value"].where(rule != "outflow", rows["value"].abs())
    keys = [rows[name] for name in _BALANCE if name in rows]
    balance = rows.groupby(keys, dropna=False, observed=True).ngroup()
    value = value.mask(lie_within_net_trade(flow, balance))
    is_change, is_total = rule == "stock_change", rows["flow"].isin(totals)
    is_use = not figures.names_with(flow="reported_supply")
    parts = pd.DataFrame(
        {
            "flows": (value * sign * np.where(rule == "opposite", -1, 1)).where(~is_change),
            "change": value.where(is_change),
            "total": value.where(is_total),
            "difference": value.where((flow == "statistical_difference") & is_use),
            "row": pd.Series(rows.index, index=rows.index).where(is_change),
        }
    )
    groups = parts.groupby(balance)
    sums = groups.sum(min_count=1).assign(row=groups["row"].min())
    sums = sums.dropna(subset=["change", "total"]).fillna(0).set_index("row")
    implied = (sums["total"] + sums["difference"] - sums["flows"]) / sums["change"]
    proofs = pd.Series(np.where(implied > 0, "draw", "build"), index=sums.index.astype(int))
    # Use is no identity of supply, so it proves a sign only where it fits exactly.
    return proofs[((implied.abs() - 1).abs() <= _CLOSENESS / (20 if is_use else 1)).to_numpy()]
