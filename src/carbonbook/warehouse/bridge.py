"""A gap of `marts.comparisons` as a bridge from one total to the other. Reads marts only."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import TYPE_CHECKING

from duckdb import DuckDBPyConnection
from tabulate import tabulate

from carbonbook.errors import CarbonbookError, did_you_mean
from carbonbook.records import Record
from carbonbook.warehouse.choosing import narrow
from carbonbook.warehouse.query import Row, frame, query

if TYPE_CHECKING:
    import pandas as pd

MOST_PARTS = 3
_UNDIVIDED = ("fuels", "total")
_KEY = ("inventory", "reference", "region", "year")


@dataclass(frozen=True, repr=False)
class Bridge(Record):
    # The row of `comparisons`, and its gap by driver, fuel and detail.
    comparison: Row
    parts: list[Row]
    notes: list[str]
    # The comparator's own figure for each of its components, in Mt.
    published: dict[str, float] = field(default_factory=dict)

    def __str__(self) -> str:
        title = "{inventory} against {reference}: {region} {year}, Mt of CO2"
        table = _bridge(self.comparison, self.parts, self.published)
        return "\n".join([title.format_map(self.comparison), "", table, "", *self.notes])


def explain(
    connection: DuckDBPyConnection, inventory: str, reference: str, year: int, region: str | None
) -> str:
    """A released name: `bridge`, in words."""
    return str(bridge(connection, inventory, reference, year, region))


def bridge(
    connection: DuckDBPyConnection, inventory: str, reference: str, year: int, region: str | None
) -> Bridge:
    comparison = _find(connection, inventory, reference, year, region)
    parts = query(
        connection,
        """
        select driver, fuel, detail, fsum(co2_mt) as part_mt,
            fsum(part_mt) over (partition by driver) as driver_mt
        from gap_attribution
        where inventory = ? and reference = ? and region = ? and year = ?
        group by driver, fuel, detail
        order by abs(driver_mt) desc, driver, abs(part_mt) desc, fuel, detail
        """,
        [comparison[column] for column in _KEY],
    ).records
    published = dict(
        query(
            connection,
            """
            select component, co2_mt from reference_emissions
            where reference = ? and region = ? and year = ? and co2_mt is not null
            """,
            [comparison[column] for column in _KEY[1:]],
        ).rows
    )
    notes = [*_notes(connection, comparison, parts), *_on_comparator(comparison, parts, published)]
    return Bridge(comparison, parts, notes, published)


def drivers(connection: DuckDBPyConnection, found: Bridge) -> "pd.DataFrame":
    """Its rows of `gap_attribution`, largest first."""
    rows = frame(
        connection,
        """
        from gap_attribution where inventory = ? and reference = ? and region = ? and year = ?
        order by abs(co2_mt) desc, driver, fuel, detail
        """,
        [found.comparison[column] for column in _KEY],
    )
    rows.attrs["notes"] = found.notes
    return rows


def _check_names(connection: DuckDBPyConnection, inventory: str, reference: str) -> None:
    inventories, comparators = (
        sorted(name for (name,) in query(connection, sql).rows)
        for sql in ("select inventory from inventories", "select reference from comparators")
    )
    if inventory in comparators:
        raise CarbonbookError(f'"{inventory}" is a comparator. Name an inventory first.')
    for name, kind, known in (
        (inventory, "inventory", inventories),
        (reference, "inventory or comparator", inventories + comparators),
    ):
        if name not in known:
            mend = did_you_mean(name.lower(), known).strip() or f"There are: {', '.join(known)}."
            raise CarbonbookError(f'unknown {kind} "{name}". {mend}')
    if inventory == reference:
        raise CarbonbookError(f'"{inventory}" is on both sides. Name two different ones.')


def _find(
    connection: DuckDBPyConnection, inventory: str, reference: str, year: int, region: str | None
) -> Row:
    _check_names(connection, inventory, reference)
    sql = "select * from comparisons where inventory = ? and reference = ?"
    shared = query(connection, sql, [inventory, reference]).records
    if not shared:
        raise CarbonbookError(
            f"{inventory} and {reference} have no region, year and scope in common, or are two of "
            "very many inventories. For such a pair, see `carbonbook template compared_pairs`."
        )
    owner = f"the comparison of {inventory} with {reference}"
    return narrow(connection, shared, owner, ("region",), year=year, region=region)[0]


def _decimals(comparison: Row) -> int:
    """Enough for four digits of the larger total, so that a small country shows its drivers."""
    size = max(abs(comparison["inventory_co2_mt"]), abs(comparison["reference_co2_mt"]))
    return next((places for places in range(1, 9) if size * 10**places >= 1000), 1)


def _bridge(comparison: Row, parts: list[Row], published: dict[str, float]) -> str:
    places = _decimals(comparison)

    def signed(value: float) -> str:
        return f"{value:+z.{places}f}"

    lines = [(comparison["reference"], f"{comparison['reference_co2_mt']:.{places}f}", "")]
    for (driver, total), group in groupby(parts, lambda row: (row["driver"], row["driver_mt"])):
        rows = list(group)
        if all(map(_is_located, rows)):
            for row in rows:
                if not round(gap := row["part_mt"], places) and row["detail"] == "no_sector":
                    continue
                name = row["fuel"] if row["detail"] == "all" else row["detail"]
                theirs = published.get(name) if row["detail"] == "all" else None
                sides = f"{theirs + gap:.{places}f} against {theirs:.{places}f}" if theirs else ""
                lines.append((f"  {name.replace('_', ' ')}", signed(gap), sides))
            continue
        if shown := [row for row in rows if round(row["part_mt"], places)]:
            details = [f"{_part_name(row)} {signed(row['part_mt'])}" for row in shown[:MOST_PARTS]]
            if rest := shown[MOST_PARTS:]:
                details.append(f"others {signed(sum(row['part_mt'] for row in rest))}")
            lines.append((f"  {driver.replace('_', ' ')}", signed(total), ", ".join(details)))
    lines.append((comparison["inventory"], f"{comparison['inventory_co2_mt']:.{places}f}", ""))
    share = "" if comparison["gap_pct"] is None else f"{comparison['gap_pct']:+z.1f}%"
    lines.append(("gap", signed(comparison["gap_co2_mt"]), share))
    return tabulate(
        lines,
        tablefmt="plain",
        disable_numparse=True,
        colalign=("left", "right", "left"),
        preserve_whitespace=True,
    )


def _is_located(row: Row) -> bool:
    """Whether it is the gap in one of a comparator's fuels or sectors, whose cause is unknown."""
    driver, fuel, detail = (str(row[name]) for name in ("driver", "fuel", "detail"))
    if detail == "all":
        return driver in ("unexplained", "cement") and fuel not in _UNDIVIDED
    return driver == "unexplained" and fuel == "total" and detail != "as_printed"


def _part_name(row: Row) -> str:
    detail = row["detail"].replace("_", " ")
    if row["fuel"] == "total" and row["driver"] == "scope":
        return str(detail)
    return str(row["fuel"] if detail in ("all", row["driver"]) else f"{row['fuel']} ({detail})")


def unlike_coal(
    connection: DuckDBPyConnection, comparison: Row, named: Callable[[str], str] = str
) -> str:
    """Which side counts coal as mined (raw), and which after washing (commercial)."""
    sql = """
        select tonnes_definition, factor_definition from coal_definitions
        where inventory = $name and region = $region and year = $year
        union all
        select coal_definition, coal_definition from comparators where reference = $name
    """
    sides = []
    for name in (comparison["inventory"], comparison["reference"]):
        key = {"name": name, "region": comparison["region"], "year": comparison["year"]}
        tonnes, factor = (each or "undeclared" for each in query(connection, sql, key).rows[0])
        with_factor = "" if factor == tonnes else f" with a factor for {factor} coal"
        sides.append(f"{named(name)} counts {tonnes} coal{with_factor}")
    return ", and ".join(sides)


def _notes(connection: DuckDBPyConnection, comparison: Row, parts: list[Row]) -> Iterator[str]:
    places = _decimals(comparison)
    yield f"Compared on: {comparison['scope']}."
    for side in ("inventory", "reference"):
        sql = "select co2_mt from inventory_totals where inventory = ? and region = ? and year = ?"
        key = [comparison[side], comparison["region"], comparison["year"]]
        for total in query(connection, sql, key).records:
            if rest := round(total["co2_mt"] - comparison[f"{side}_co2_mt"], places):
                yield f"{comparison[side]} has {rest:.{places}f} more outside that scope."
    for side in ("inventory", "reference"):
        if extra := comparison[f"only_in_{side}"]:
            yield f"Not like for like: {comparison[side]} also holds {extra}."
    if comparison["has_unlike_fuels"]:
        yield f"Unlike fuels: {unlike_coal(connection, comparison)}."
    if not comparison["is_complete"]:
        yield "Incomplete: a figure or a factor is missing. See `gaps` in inventory_totals."


def _on_comparator(comparison: Row, parts: list[Row], published: dict[str, float]) -> Iterator[str]:
    """How far the comparator's own tables let the gap be split."""
    name, places = comparison["reference"], _decimals(comparison)
    ends = {(row["fuel"], row["detail"]) for row in parts if row["driver"] == "unexplained"}
    if comparison["scope"].startswith(("coal", "gas", "oil")):
        left_out = [
            f"{published[component]:.{places}f} {words}"
            for component, words in (("flaring", "of flaring"), ("other", "of other processes"))
            if round(published.get(component, 0), places)
        ]
        if left_out:
            yield f"{name} has {' and '.join(left_out)} outside that scope."
    if ("total", "fuel_combustion") in ends:
        yield f"{comparison['inventory']} has no sectors, so fuel combustion is not split further."
    elif ("total", "no_sector") in ends:
        yield f"{name} gives no factors, so the split ends at its sectors."
    elif ("total", "all") in ends and "processes" in (comparison["only_in_reference"] or ""):
        yield (
            f"Only the total of {name} is stored. For a split by sector and scope, add EDGAR's "
            "CO2 workbook: `carbonbook add FILE --dataset edgar_by_sector`."
        )
    elif any(detail == "all" for _, detail in ends):
        yield f"{name} gives no factors, so the split ends at its fuels."
