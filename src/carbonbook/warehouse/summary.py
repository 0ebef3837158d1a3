"""What a build returns: the user's own results, how far to trust them, and what to do next."""

import shlex
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from duckdb import DuckDBPyConnection

from carbonbook.folder.paths import WAREHOUSE
from carbonbook.folder.verifying import hints
from carbonbook.records import Record
from carbonbook.sheets.faults import counted
from carbonbook.warehouse.changes import changes, in_words
from carbonbook.warehouse.formats import as_table, listed, spans
from carbonbook.warehouse.query import Result, Row, connect, query
from carbonbook.warehouse.state import State, read_state, stand_in_for_missing_marts

if TYPE_CHECKING:
    import pandas as pd

MOST_TOTALS = 12
MOST_YEARS = 5
MOST_REMARKS = 4
_WIDTH = 110

# Countries before their provinces, the latest year first, and the largest first.
_TOTALS = """
    select totals.*, limits.lower_co2_mt, limits.upper_co2_mt,
        trends.lower_pct as lower_growth_pct, trends.upper_pct as upper_growth_pct
    from inventory_totals as totals
    left join regions using (region)
    left join uncertainty as limits using (inventory, region, year)
    left join (from trend_uncertainty where base_year = year - 1) as trends
        using (inventory, region, year)
    where list_contains(?::varchar[], inventory)
    qualify row_number() over (
        partition by inventory, region, year order by limits.method = 'monte_carlo' desc
    ) = 1
    order by inventory, parent_region is not null, year desc, totals.co2_mt desc nulls last, region
"""
_OWN = "select inventory from inventories where is_added"
_BESIDE = """
    select inventory, title, co2_mt from inventory_totals inner join inventories using (inventory)
    where is_beside_headline and region = ? and year = ? and co2_mt is not null
"""
_OWN_KNOWN = "select count(*) from quality_checks where status = 'known' and is_own"
_WARNINGS = """
    select check_name, subject, reason, is_own from quality_checks
    where status = 'warn' order by all
"""


@dataclass(frozen=True, repr=False)
class Summary(Record):
    warehouse: Path
    # False if the warehouse was current already.
    has_changed: bool
    # Whether `rows` are the user's own. Otherwise they are the bundled headline.
    is_own: bool
    # Rows of `inventory_totals`, with their 95% limits.
    rows: list[Row]
    # Own inventories that have no row there.
    without_totals: list[str]
    # The number of checks with each status.
    statuses: dict[str, int]
    # The warnings that name the user's data, and the rest.
    own_warnings: list[Row]
    other_warnings: list[Row]
    state: State
    next_commands: list[str]
    # Totals that this build moved, and files in inputs/ that it did not read.
    remarks: tuple[str, ...] = ()
    # The latest total of the inventory that is shown beside the headline.
    beside: Row | None = None
    # The known misprints and findings that are in the user's own data.
    own_known: int = 0

    @property
    def totals(self) -> "pd.DataFrame":
        import pandas as pd

        return pd.DataFrame(self.rows)

    def __str__(self) -> str:
        blocks = [
            self._results(),
            self._reservations(),
            map(_wrapped, self.remarks),
            self._checks(),
            self._ending(),
        ]
        return "\n\n".join(filter(None, ("\n".join(block) for block in blocks)))

    def _results(self) -> Iterator[str]:
        shown = _to_show(self.rows)
        yield f"{'Your results' if self.is_own else 'The bundled headline'}, in Mt of CO2:\n"
        header = [
            *("inventory", "region", "year", "co2_mt", "95% interval", "growth, %"),
            *("estimated", "held factor", "caution"),
        ]
        cells = [_cells(row) for row in shown]
        filled = [number for number in range(len(header)) if any(row[number] for row in cells)]
        rows = [tuple(row[number] for number in filled) for row in cells]
        yield as_table(Result([header[number] for number in filled], rows))
        if rest := len(self.rows) - len(shown):
            yield f"and {rest:,} more in marts.inventory_totals."
        if self.beside:
            words = "{title} gives {co2_mt:,.0f} in {year}: see the inventory {inventory}."
            yield words.format(**self.beside, year=shown[0]["year"])

    def _reservations(self) -> Iterator[str]:
        """Of every own total, shown or not."""
        if self.without_totals:
            names = listed(self.without_totals)
            yield _wrapped(f"No total: {names}. See what `add` said of its flows and periods.")
        rows = self.rows if self.is_own else _to_show(self.rows)
        for title, column in (("Incomplete", "gaps"), ("Doubtful", "doubts")):
            years = defaultdict(set)
            for row in rows:
                if title.lower() in _cautions(row):
                    years[row["inventory"], row["region"], row[column]].add(row["year"])
            for (inventory, region, words), found in list(years.items())[:MOST_REMARKS]:
                yield _wrapped(f"{title}: {inventory}, {region} {spans(found)}: {words}")
            if rest := sum(map(len, list(years.values())[MOST_REMARKS:])):
                yield f"{title}: {rest:,} more. See `{column}` in marts.inventory_totals."

    def _checks(self) -> Iterator[str]:
        count = Counter(self.statuses)
        # What is known of the bundled data is no news about a user's own.
        known = self.own_known if self.is_own else count["known"]
        explained = f"{known:,} known and explained, " if known else ""
        yield f"Checks: {count['pass']:,} passed, {explained}{counted(count['warn'], 'warning')}."
        by_check = defaultdict(list)
        for warning in self.own_warnings:
            by_check[warning["check_name"]].append(warning)
        for check, (first, *rest) in by_check.items():
            such = f"{1 + len(rest):,} x {check}{', such as' if rest else ':'} {first['subject']}."
            yield _wrapped(f"  Yours: {such} {first['reason'] or ''}")
        if others := Counter(warning["check_name"] for warning in self.other_warnings):
            counts = ", ".join(f"{number:,} x {check}" for check, number in sorted(others.items()))
            yield _wrapped(
                f"  {'Others' if self.own_warnings else 'None names your data'}: {counts}."
            )

    def _ending(self) -> Iterator[str]:
        name = self.warehouse.name
        yield f"Built {name}." if self.has_changed else f"{name} is up to date. Nothing was run."
        if variables := self.state.variables:
            yield f"Variables: {', '.join(f'{key} = {value}' for key, value in variables.items())}."
        if self.state.omissions:
            yield self.state.omissions
        yield "Next:"
        yield from (f"  {command}" for command in self.next_commands)


def summarise(folder: Path, has_changed: bool = True) -> Summary:
    with connect(folder) as connection:
        stand_in_for_missing_marts(connection)
        own = {name for (name,) in query(connection, _OWN).rows}
        rows = _totals(connection, own)
        is_own = bool(rows)
        if not is_own:
            headline = query(connection, "select inventory from inventories where is_headline").rows
            rows = _totals(connection, {name for (name,) in headline})
        statuses = query(connection, "select status, count(*) from quality_checks group by all")
        warnings = query(connection, _WARNINGS).records
        own_warnings = [row for row in warnings if row["is_own"]]
        known = (row for row in rows if is_own and row["co2_mt"] is not None)
        return Summary(
            folder / WAREHOUSE,
            has_changed,
            is_own,
            rows,
            sorted(own - {row["inventory"] for row in rows}),
            dict(statuses.rows),
            own_warnings,
            [row for row in warnings if not row["is_own"]],
            read_state(connection) or State(),
            list(_next_commands(connection, next(known, None), bool(own_warnings))),
            (*(_moved(connection) if has_changed else ()), *hints(folder)),
            None if is_own else _beside(connection, rows),
            query(connection, _OWN_KNOWN).rows[0][0],
        )


def _beside(connection: DuckDBPyConnection, rows: list[Row]) -> Row | None:
    found = rows and query(connection, _BESIDE, [rows[0]["region"], rows[0]["year"]]).records
    return found[0] if found else None


def _moved(connection: DuckDBPyConnection) -> Iterator[str]:
    if (read_state(connection) or State()).has_new_totals and (moved := changes(connection).moved):
        count = "1 total" if len(moved) == 1 else f"{len(moved):,} totals, most of all"
        yield f"This build moved {count}: {in_words(moved[0][0])}. `carbonbook diff` says why."


def _totals(connection: DuckDBPyConnection, inventories: set[str]) -> list[Row]:
    return query(connection, _TOTALS, [sorted(inventories)]).records


def _to_show(rows: list[Row]) -> list[Row]:
    """Each inventory gets its share of the lines, for its latest years or its largest regions."""
    by_inventory = defaultdict(list)
    for row in rows:
        by_inventory[row["inventory"]].append(row)
    share = min(MOST_YEARS, max(1, MOST_TOTALS // max(1, len(by_inventory))))
    return [row for each in by_inventory.values() for row in each[:share]][:MOST_TOTALS]


def _cautions(row: Row) -> list[str]:
    return ["incomplete"] * (not row["is_complete"]) + ["doubtful"] * bool(row.get("doubts"))


def _cells(row: Row) -> tuple[str, ...]:
    """The total and its limits have the same decimals: enough for four digits of the total."""
    total, lower, upper = row["co2_mt"], row["lower_co2_mt"], row["upper_co2_mt"]
    places = next((n for n in range(9) if abs(total or 1000) * 10**n >= 1000), 9)
    return (
        row["inventory"],
        row["region"],
        str(row["year"]),
        "unknown" if total is None else f"{total:,.{places}f}",
        "" if lower is None or upper is None else f"{lower:,.{places}f} to {upper:,.{places}f}",
        _growth(row),
        *(
            f"{row[share]:.1%}" if row[share] else ""
            for share in ("estimated_activity_share", "held_factor_share")
        ),
        ", ".join(_cautions(row)),
    )


def _growth(row: Row) -> str:
    """Never without its interval, which only a simulated inventory has."""
    figures = row["growth_pct"], row["lower_growth_pct"], row["upper_growth_pct"]
    return "" if None in figures else "{:+z.1f} ({:+z.1f} to {:+z.1f})".format(*figures)


def _wrapped(text: str) -> str:
    return textwrap.fill(
        text, _WIDTH, subsequent_indent="    ", break_long_words=False, break_on_hyphens=False
    )


def _next_commands(
    connection: DuckDBPyConnection, total: Row | None, is_warned: bool
) -> Iterator[str]:
    if not total:
        yield 'carbonbook sql "from reporting.national_co2"'
        yield "carbonbook report"
        yield "carbonbook add FILE"
    else:
        inventory, region, year = total["inventory"], total["region"], total["year"]
        where = ["--year", str(year), "--region", region]
        yield 'carbonbook sql "from reporting.national_co2"'
        yield shlex.join(["carbonbook", "trace", inventory, *where])
        references = query(
            connection,
            """
            select reference from comparisons inner join comparators using (reference)
            where inventory = ? and region = ? and year = ? order by all limit 1
            """,
            [inventory, region, year],
        ).rows
        for (reference,) in references:
            yield shlex.join(["carbonbook", "explain", inventory, reference, *where])
        yield shlex.join(["carbonbook", "report", "--inventory", inventory])
    if is_warned:
        yield "carbonbook sql warnings"
