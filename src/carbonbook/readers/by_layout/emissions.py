"""Figures of CO2 or carbon, as the layout reader found them, into a comparator."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from carbonbook.contracts.catalogue import seed
from carbonbook.readers.by_layout.cells import Cells
from carbonbook.readers.by_layout.layout import Layout
from carbonbook.readers.by_layout.totals import TOLERANCE
from carbonbook.readers.categories import by_edition
from carbonbook.readers.facts import NONE, Facts
from carbonbook.readers.protocol import Reading

_WHEN = ["region", "year"]
_OUTSIDE = ("bunkers", "total")


def store(cells: Cells, is_wanted: NDArray[np.bool_], layout: Layout, reading: Reading) -> None:
    """The rows are gathered into components once all files are read, by `summed`."""
    table = cells.table
    if not is_wanted.any():
        return
    fuels = reading.catalogue.keyed("fuels", "fuel")
    series = cells.series.map(lambda facts: _as_component(facts, fuels["fuel_group"].to_dict()))
    is_given = is_wanted & cells.values.notna().to_numpy()
    is_wanted = is_given | is_wanted & _is_gap(cells, is_given, layout)
    table.leave_out(
        is_wanted & cells.time.where(lambda each: each.period and each.period.months),
        "months, since a comparator is yearly",
    )
    table.leave_out(
        is_wanted & series.where(lambda each: each.component == "biomass"), "biomass, a memo item"
    )
    at = np.flatnonzero(is_wanted & table.is_sound)
    series = series.take(at)
    rows = {
        "region": cells.place.take(at).column("region"),
        "year": cells.time.take(at).numbers(
            lambda each: each.period.year if each.period else 0, int
        ),
        "value": cells.values.to_numpy()[at],
        **{name: series.column(name) for name in ("component", "unit")},
        **{f"_{name}": series.column(name) for name in ("fuel", "sector", "technology")},
        "_is_part": 1.0,
    }
    if any(facts.category for facts in series.facts):
        named = (
            pd.Series(series.column(name), index=at, dtype="str") for name in ("sector", "category")
        )
        rows["_sector"] = by_edition(*named)
    reading.store_rows(
        "published_emissions",
        table,
        pd.DataFrame(rows, index=pd.Index(at)).assign(reference=reading.name),
    )
    reading.declare(
        **{name: layout.conventions.get(name) or None for name in ("approach", "total_covers")}
    )


def _is_gap(cells: Cells, is_given: NDArray[np.bool_], layout: Layout) -> NDArray[np.bool_]:
    """Blanks in a series that has figures elsewhere. A sum with one of them is not known."""
    if layout.is_bundled or layout.blank == "nothing" or (cells.is_matrix and not layout.blank):
        return np.zeros(len(is_given), dtype=bool)
    is_gap = pd.Series(is_given).groupby(cells.series.codes).transform("any")
    if cells.notation is not None:
        is_gap &= ~cells.notation.isin(["NO", "NA", "IE"])
    return is_gap.to_numpy()


def _as_component(facts: Facts, groups: dict[object, str]) -> Facts:
    fuel = None if facts.fuel == NONE else facts.fuel
    component = groups.get(fuel) or facts.component or "total"
    sector = None if facts.sector == "all" else facts.sector
    if facts.technology == "cement" and not fuel:
        return Facts(component="cement", unit=facts.unit)
    if str(sector).startswith("international"):
        component, sector, fuel = "bunkers", None, f"{fuel} {sector}"
    return Facts(
        component=component,
        fuel=fuel,
        sector=sector,
        category=facts.category,
        technology=" ".join(filter(None, (facts.variety, facts.technology))),
        unit=facts.unit,
    )


def summed(rows: pd.DataFrame, reading: Reading) -> pd.DataFrame:
    """One figure for each component, and a total. A parent beside its members counts once."""
    if "_is_part" not in rows:
        return rows
    rows = _with_published_sectors(rows)
    tidy, rows = rows[rows["_is_part"].isna()], rows[rows["_is_part"].notna()]
    parts = ["_fuel", "_sector", "_technology"]
    rows = rows.assign(**{name: rows[name].astype("str").fillna("") for name in parts})
    for column, table, parent in (
        ("_sector", "sectors", "parent_sector"),
        ("_fuel", "fuels", "parent_fuel"),
    ):
        tree = reading.catalogue.keyed(table, table[:-1])[parent]
        rows = _without_members(rows, column, tree.dropna().to_dict(), reading)
    if sectors := sorted(set(rows["_sector"].unique()) - {""}):
        reading.note(f"Emissions are summed over these sectors alone: {', '.join(sectors)}.")
        if "cement" in set(rows["component"].unique()):  # the sectors then hold only what is burned
            rows.loc[(rows["_sector"] != "") & (rows["component"] == "total"), "component"] = (
                "fuel_combustion"
            )
    cell = [*_WHEN, "component", "unit"]
    # Rows that repeat one another stay apart, to be found as duplicates.
    rows["_copy"] = rows.groupby([*cell, *parts]).cumcount()
    if rows.duplicated([*cell, "_copy"]).any():
        rows["value"] = rows.groupby([*cell, "_copy"])["value"].transform("sum", skipna=False)
        rows = rows.drop_duplicates([*cell, "_copy"])
    rows = rows.drop(columns=[*parts, "_copy"])
    components = set(rows["component"].unique())
    counted = rows[~rows["component"].isin(_OUTSIDE)]
    if "total" not in components and (
        "fuel_combustion" in components or len(components & {"coal", "oil", "gas"}) > 1
    ):
        total = counted.groupby([*_WHEN, "unit"])["value"].transform("sum", skipna=False)
        totals = counted.assign(component="total", value=total).drop_duplicates([*_WHEN, "unit"])
        rows = pd.concat([rows, totals], ignore_index=True)
        reading.note(
            "The table has no total, so it is the sum of "
            f"{', '.join(sorted(set(counted['component'].unique())))}."
        )
    elif reading.formats.get(next(iter(reading.layouts), "")) == Layout.title:
        _check_total(rows, counted, reading)
    if (is_gap := rows["value"].isna()).any():
        years = ", ".join(map(str, sorted(set(rows["year"][is_gap]))[:5]))
        reading.note(
            f"An empty cell is a missing figure, and so is any sum with it, as in {years}. "
            "If it is nothing, write 0."
        )
        rows = rows[~is_gap]
    _define(components, reading)
    return pd.concat([tidy, rows], ignore_index=True)[[name for name in rows if name != "_is_part"]]


def _with_published_sectors(rows: pd.DataFrame) -> pd.DataFrame:
    """Sectors that can explain a gap are kept beside their printed total, and not summed."""
    is_total = rows["component"] == "total"
    labels = rows["_technology"].astype("str").fillna("")
    is_kept = is_total & labels.isin(seed("published_sectors")["published_sector"])
    if not is_kept.any() or not (is_total & (labels == "")).any():
        return rows
    sectors = labels.where(is_kept, rows.get("sector"))
    return rows.assign(sector=sectors, _is_part=rows["_is_part"].mask(is_kept))


def _check_total(rows: pd.DataFrame, parts: pd.DataFrame, reading: Reading) -> None:
    """The total may hold more than its fuels, such as cement, and is stored as it is printed."""
    if not {"coal", "oil", "gas"} <= set(parts["component"]):
        return
    cell = [*_WHEN, "unit"]
    parts = parts[parts["component"] != "fuel_combustion"]
    sums = pd.DataFrame(
        {
            "parts": parts.groupby(cell)["value"].sum(skipna=False),
            "total": rows[rows["component"] == "total"].groupby(cell)["value"].first(),
        }
    ).dropna()
    if len(apart := sums[(sums["parts"] - sums["total"]).abs() > TOLERANCE * sums["total"]]):
        (region, year, _), first = apart.index[0], apart.iloc[0]
        reading.note(
            f"The parts do not add up to the table's own total in {len(apart)} of {len(sums)} "
            f"places: in {region}, {year}, {first['parts']:g} against {first['total']:g}."
        )


def _without_members(
    rows: pd.DataFrame, column: str, parents: dict[object, str], reading: Reading
) -> pd.DataFrame:
    """Leave out a sector or fuel whose parent, or the whole, is printed for the same cell."""
    if rows[column].nunique() < 2:
        return rows
    cell = rows.groupby([*_WHEN, "component", *(["_fuel"] if column == "_sector" else [])]).ngroup()
    whole = (rows["_technology"] == "") | (column == "_sector") & (rows[column] == "")
    printed = pd.MultiIndex.from_arrays([cell[whole], rows[column][whole]])
    is_member = pd.MultiIndex.from_arrays([cell, rows[column]]).isin(printed) & ~whole
    above = rows[column]
    while (above != "").any():
        has_parent = above != ""
        above = above.map(parents).fillna("").replace("all", "")
        is_member |= has_parent & pd.MultiIndex.from_arrays([cell, above]).isin(printed)
    if is_member.any():
        reading.left_out[f"emissions by {column[1:]}, beside their total"] += int(is_member.sum())
    return rows[~is_member]


def _define(components: set[str], reading: Reading) -> None:
    said = {
        name: next(iter(reading.conventions.get(name, set()) - {None}), None)
        for name in ("approach", "total_covers")
    }
    if not said["total_covers"]:
        has_processes = "other" in components
        said["total_covers"] = (
            "fuels+processes"
            if has_processes
            else "fuels+cement"
            if "cement" in components
            else "fuels"
        )
        reading.note(
            f"The total is taken to cover {said['total_covers']}. To say otherwise, give "
            "total_covers among a layout's conventions: fuels, fuels+cement or fuels+processes."
        )
    reading.define(
        "comparators", reference=reading.name, **{name: text for name, text in said.items() if text}
    )
