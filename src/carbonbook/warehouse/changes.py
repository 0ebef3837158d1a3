"""What a build changed, or what differs from a warehouse that was kept, by fuel and cause."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import duckdb

from carbonbook.errors import CarbonbookError
from carbonbook.records import Record
from carbonbook.warehouse.analyses import analyses, resolve
from carbonbook.warehouse.formats import as_table, spans
from carbonbook.warehouse.query import Result, Row, query

if TYPE_CHECKING:
    import pandas as pd

MOST_TOTALS, MOST_CAUSES = 12, 5
_PREVIOUS = "builds.previous_emissions"
_COLUMNS = [
    "inventory",
    "region",
    "year",
    "fuel",
    "cause",
    "change_co2_mt",
    "old_total_co2_mt",
    "new_total_co2_mt",
]


@dataclass(frozen=True, repr=False)
class Changes(Record):
    # One row for each total, fuel and cause. The changes of a total add up to its own.
    rows: list[Row]
    since: str

    @property
    def frame(self) -> "pd.DataFrame":
        import pandas as pd

        return pd.DataFrame(self.rows, columns=_COLUMNS)

    @property
    def moved(self) -> list[list[Row]]:
        """The rows of each total that both versions have, the largest change first."""
        totals = defaultdict(list)
        for row in self.rows:
            if None not in (row["old_total_co2_mt"], row["new_total_co2_mt"]):
                totals[row["inventory"], row["region"], row["year"]].append(row)
        return sorted(totals.values(), key=lambda rows: -abs(_change(rows[0])))

    def __str__(self) -> str:
        if not self.rows:
            return f"No total has changed since {self.since}."
        return "\n".join([f"Changes since {self.since}, in Mt of CO2:", *self._lines()])

    def _lines(self) -> Iterator[str]:
        moved = self.moved
        for rows in moved[:MOST_TOTALS]:
            causes = [(row["fuel"], row["cause"], f"{row['change_co2_mt']:+.4g}") for row in rows]
            if rest := rows[MOST_CAUSES:]:
                change = sum(row["change_co2_mt"] for row in rest)
                causes[MOST_CAUSES:] = [("the rest", f"{len(rest)} more", f"{change:+.4g}")]
            yield f"\n{in_words(rows[0])}"
            yield as_table(Result(["fuel", "cause", "change"], list(causes)))
        if len(moved) > MOST_TOTALS:
            yield f"\nAnd {len(moved) - MOST_TOTALS:,} more totals. --format csv gives all."
        years = defaultdict(set)
        for row in self.rows:
            if row["cause"] in ("new total", "total removed"):
                years[row["cause"], row["inventory"]].add(row["year"])
        if years:
            yield ""
        for (cause, inventory), found in years.items():
            yield f"{cause.capitalize()}: {inventory}, {spans(found)}."


def _change(row: Row) -> float:
    return float(row["new_total_co2_mt"] - row["old_total_co2_mt"])


def in_words(row: Row) -> str:
    old, new = row["old_total_co2_mt"], row["new_total_co2_mt"]
    share = f" ({_change(row) / old:+.2%})" if old > 0 else ""
    return f"{row['inventory']}, {row['region']} {row['year']}: {old:,.6g} to {new:,.6g}{share}"


def attach_kept(connection: duckdb.DuckDBPyConnection, kept: Path) -> None:
    """Open an earlier warehouse beside this one, as `kept`."""
    if not kept.is_file():
        raise CarbonbookError(f"{kept}: no such file. Name a copy of an earlier carbonbook.duckdb.")
    try:
        path = str(kept.absolute()).replace("'", "''")
        connection.execute(f"attach '{path}' as kept (read_only, type duckdb)")
        connection.execute("from kept.marts.emissions limit 0")
    except duckdb.Error as error:
        raise CarbonbookError(f"{kept} is no other warehouse of carbonbook: {error}") from error


def changes(connection: duckdb.DuckDBPyConnection, kept: Path | None = None) -> Changes:
    sql = resolve(str(analyses()["what_changed"]))
    if kept:
        attach_kept(connection, kept)
        sql = sql.replace(_PREVIOUS, "kept.marts.emissions")
    elif not query(connection, "from duckdb_tables() where table_name = 'previous_emissions'").rows:
        raise CarbonbookError(
            "only `carbonbook build` keeps the previous results. Name a copy of an earlier "
            "warehouse, as in `carbonbook diff old.duckdb`."
        )
    since = kept.name if kept else "the build before the last one that computed emissions"
    return Changes(query(connection, sql).records, since)
