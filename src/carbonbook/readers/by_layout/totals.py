"""A table's own totals against its parts. Where most of them fail, it was not understood."""

import numpy as np
import pandas as pd

from carbonbook.readers.by_layout.advice import mapped
from carbonbook.readers.by_layout.cells import Cells
from carbonbook.readers.by_layout.defaults import OF_SECTORS, TOTAL
from carbonbook.readers.by_layout.findings import Finding
from carbonbook.readers.by_layout.layers import Coded
from carbonbook.readers.facts import NONE, Facts
from carbonbook.readers.finishing import BALANCE, supply_closes
from carbonbook.readers.protocol import Reading

TOLERANCE = 0.02
# Fewer failures than this are stored, and are warnings of the build.
_FEWEST_TO_REFUSE = 3
_CAUSES = "Its figures may be shifted against their labels, or a label may mean something else."


def check_supply(rows: pd.DataFrame, reading: Reading) -> None:
    """A whole balance's supply is the sum of its flows. A download may hold only some of them."""
    absent = {reading.options.absent_flow} - {None} or reading.conventions.get("absent_flow", set())
    if not reading.layouts or "unknown" in absent:
        return
    rows = rows[rows["_place"].astype("str").str.startswith(tuple(reading.layouts))]
    keys = [name for name in (*BALANCE, "first_month", "last_month") if name in rows]
    balance = rows.groupby(keys, observed=True, dropna=False, sort=False).ngroup()
    is_supply = rows["flow"].isin(reading.lexicon.supply_flows - {"non_energy_use"})
    given = balance[is_supply & (rows["value"].fillna(0) != 0)]
    closes = supply_closes(rows, balance, reading, TOLERANCE)
    closes = closes[
        closes.index.isin(given) & ~closes.index.isin(balance[is_supply & rows["value"].isna()])
    ]
    failing = closes.index[~closes]
    if len(failing) >= _FEWEST_TO_REFUSE and 2 * len(failing) > len(closes):
        is_total = rows["flow"].isin(["reported_supply", "available_supply"])
        first = rows[(balance == failing[0]) & is_total].iloc[0]
        reading.faults.add(
            first["_place"],
            f"production, trade and stocks do not add up to the table's own supply in "
            f"{len(failing)} of its {len(closes)} balances, such as this one of {first['fuel']}. "
            f"{_CAUSES} If it holds only some flows, give --absent-flow unknown.",
            [int(first["_row"])],
        )
        reading.mends.append("--absent-flow unknown")


def check_sectors(cells: Cells, finding: Finding, reading: Reading) -> None:
    """Sectors that add up to more than the total beside them overlap, and would count twice."""
    series, values = cells.series, cells.values.abs().to_numpy()
    if not (is_total := series.having("left_out", OF_SECTORS)).any():
        return
    kept = {facts for facts in series.facts if facts.sector and not facts.left_out}
    wholes = {facts.sector for facts in kept if not facts.technology}

    def is_outermost(facts: Facts) -> bool:
        wider = reading.lexicon.sector_lineage(facts.sector)[not facts.technology :]
        return facts in kept and wholes.isdisjoint(wider)

    is_part = series.where(is_outermost) & cells.table.is_sound
    keys = [cells.place.codes, cells.time.codes, series.only(("fuel", "variety", "unit")).codes]
    total = pd.Series(np.where(is_total, values, np.nan)).groupby(keys).transform("max")
    parts = pd.Series(np.where(is_part, values, np.nan)).groupby(keys)
    rounding = 0.5 * parts.transform("count")
    is_over = (parts.transform("sum") > (1 + TOLERANCE) * total + rounding).to_numpy() & is_part
    if is_over.any():
        doubt = "The sectors add up to more than the table's own total, so some may overlap"
        finding.doubts.setdefault(doubt, "")
        doubted = Coded(is_over.astype(np.int8), [Facts(), Facts(doubt=doubt)])
        cells.series = series.join(doubted, Facts.plus)


def check_fuels(cells: Cells, finding: Finding, reading: Reading) -> None:
    """The fuels against the total beside them. With electricity left out, they may fall short."""
    series, values = cells.series, cells.values.to_numpy()
    is_total = series.where(lambda facts: facts.left_out == TOTAL) & ~np.isnan(values)
    if not is_total.any():
        return
    fuels = {facts.fuel for facts in series.facts if not facts.left_out}
    top = {fuel for fuel in fuels if fuels.isdisjoint(reading.lexicon.lineage(fuel)[1:])}
    is_part = series.where(lambda facts: not facts.left_out and facts.fuel in top)
    flows = series.only(("flow", "sector", "unit"))
    if len({facts.unit for facts in series.facts if facts.unit}) > 1:
        return
    parts = {"total": is_total, "parts": is_part & cells.table.is_sound}
    sums = pd.DataFrame({name: np.where(mask, values, np.nan) for name, mask in parts.items()})
    sums["row"] = np.where(is_total, cells.table.row_numbers, np.nan)
    sums = (
        sums.groupby([cells.place.codes, cells.time.codes, flows.codes]).sum(min_count=1).dropna()
    )
    gap = sums["parts"].abs() - sums["total"].abs()
    if finding.columns_left_out or any(facts.left_out for facts in finding.known.values()):
        is_use = flows.where(lambda facts: facts.flow in ("production", "imports", "consumption"))
        gap = gap.where(sums.index.get_level_values(2).isin(flows.codes[is_use]), 0).clip(lower=0)
    failing = sums[gap.abs() > TOLERANCE * sums["total"].abs() + 0.5 * len(top)]
    finding.fuel_totals = len(sums) - len(failing), len(sums)
    if len(failing):
        first = failing.iloc[0]
        cause = (
            f"the fuels do not add up to the table's own total in {len(failing)} of {len(sums)} "
            f"places: in row {first['row']:.0f}, {first['parts']:g} against {first['total']:g}."
        )
        if len(failing) >= _FEWEST_TO_REFUSE and 2 * len(failing) > len(sums):
            totals = [
                text
                for (_, text), facts in finding.known.items()
                if facts.fuel == NONE and facts.component == "total"
            ]
            finding.refuse(
                f"{cause} {_CAUSES} If the total is of more, leave it out.",
                *(mapped(text, "leave out") for text in totals),
            )
        else:
            reading.note(f"{finding.place}: {cause}")
