"""What must travel with totals into a format that has no column for words."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from duckdb import DuckDBPyConnection

from carbonbook.warehouse.formats import year_runs
from carbonbook.warehouse.freshness import stamp

_SCOPE = (
    "A total is CO2 from burning fossil fuels, with cement's process where its line says so. "
    "It never holds land use, biomass, fugitive emissions, other industrial processes or waste "
    "that is burned without recovering energy. International bunkers are left out as far as the "
    "statistics show them. Inventories are alternative estimates: never add them together."
)
_STATEMENTS = """
    with covered as (
        select inventory, region, year,
            string_agg(distinct replace(fuel_group, '_', ' '), ', ' order by
                replace(fuel_group, '_', ' ')) as covers
        from emissions
        where fuel_group != 'biomass' and co2_mt is not null
        group by all
    )
    select inventory, region, list(year), words
    from inventory_totals
    inner join regions using (region)
    left join covered using (inventory, region, year)
    cross join unnest([
        'Covers ' || covers || '.', 'Lacks ' || lacks || '.', 'Incomplete: ' || gaps || '.',
        'Doubt: ' || doubts
    ]) with ordinality as statements (words, position)
    where words is not null and ({})
    group by inventory, region, position, words
    order by inventory, region, position, min(year)
"""
_CREDITS = """
    select licence, string_agg(distinct publisher, '; ' order by publisher) from sources
    where source in (
        select source from balance semi join emissions using (dataset, region)
        union select unnest([heat_source, carbon_source, oxidation_source]) from emissions
    )
    group by licence order by licence
"""


def notes(connection: DuckDBPyConnection, opening: str, condition: str = "true") -> str:
    """What each total covers and lacks, and every doubt of it, for the totals that are written."""
    return (
        "\n".join(
            [
                opening,
                _SCOPE,
                stamp(connection),
                *_lines(connection, condition),
                *credits(connection),
            ]
        )
        + "\n"
    )


def write_notes(
    connection: DuckDBPyConnection, path: Path, opening: str, condition: str = "true"
) -> None:
    path.write_text(notes(connection, opening, condition), "utf-8")


def credits(connection: DuckDBPyConnection) -> list[str]:
    """The publishers of the statistics and factors behind the totals, by licence."""
    rows = connection.execute(_CREDITS).fetchall()
    return ["\nSources, by licence", *(f"  {licence}: {names}" for licence, names in rows)]


def _lines(connection: DuckDBPyConnection, condition: str) -> Iterator[str]:
    rows = connection.execute(_STATEMENTS.format(condition)).fetchall()
    for (inventory, region), statements in groupby(rows, lambda row: row[:2]):
        yield f"\n{inventory}, {region}"
        for *_, years, words in statements:
            yield f"  {', '.join(year_runs(set(years)))}: {words}"


def doubted(connection: DuckDBPyConnection) -> list[str]:
    [(count,)] = connection.execute("select count(doubts) from inventory_totals").fetchall()
    remark = f"{count:,} of the totals may be wrong. The export gives the reasons in words."
    return [remark] if count else []
