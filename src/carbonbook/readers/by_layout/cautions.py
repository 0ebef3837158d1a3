"""Titles and footnotes by which a table's figures are not what its labels would make them.

Such a line refuses the table as an unknown label does, until --map or a layout says what it means.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
from pathlib import Path

from carbonbook.contracts.catalogue import read_text_table
from carbonbook.readers.by_layout.findings import Finding
from carbonbook.readers.by_layout.titles import Titles
from carbonbook.readers.facts import NONE, Facts
from carbonbook.readers.names import word
from carbonbook.readers.units import plain
from carbonbook.sheets.faults import quoted

_MULTIPLE = re.compile(r"[kMG]t|thousand|[mb]illion|10\^|bcm")
_TRADE = {"imports", "exports"}


@cache
def _cautions() -> list[dict[str, str]]:
    """Each holds only where the labels lack something, or always if `lacking` is empty."""
    table = read_text_table(Path(__file__).parents[1] / "labels" / "cautions.csv").fillna("")
    return [{str(name): cell for name, cell in row.items()} for row in table.to_dict("records")]


def _matching(lacking: str, lines: Iterable[str]) -> Iterator[tuple[str, str]]:
    for line, row in product(lines, _cautions()):
        if (
            row["lacking"] == lacking
            and re.search(row["pattern"], plain(line), re.IGNORECASE)
            and not (row["unless"] and re.search(row["unless"], plain(line), re.IGNORECASE))
        ):
            yield line, row["the_figures"]


def heed(lacking: str, lines: Iterable[str], finding: Finding) -> None:
    for line, why in _matching(lacking, lines):
        _refuse(line, why, finding)


def lone_scales(lines: Iterable[str], units: Iterable[str]) -> list[tuple[str, str]]:
    """Lines such as "Figures in thousands", unless the units are multiples already."""
    if all(map(_MULTIPLE.match, units)):
        return []
    lines = list(lines)
    bare = [line for line in lines if word("scale", line) and any(map(str.isalpha, line))]
    why = next(row["the_figures"] for row in _cautions() if row["lacking"] == "scale")
    return [
        *_matching("scale", lines),
        *((line, why) for line in bare if word("scale", line) != "1"),
    ]


def heed_all(
    places: list[Facts], times: list[Facts], series: list[Facts], titles: Titles, finding: Finding
) -> None:
    """Once the figures have all their facts."""
    series = [facts for facts in series if not facts.left_out]
    units = {facts.unit for facts in series if facts.unit}
    heed("", titles.subjects, finding)
    if not any(facts.period and facts.period.months for facts in times):
        heed("period", titles.subjects, finding)
    if not any("per day" in unit for unit in units):
        heed("day", titles.subjects, finding)
    for line, why in (*lone_scales(titles.lines, units), *titles.unclear.items()):
        _refuse(line, why, finding)
    named = {facts.region for facts in titles.choices("region")} - {NONE}
    regions = {str(facts.region) for facts in places if facts.region and not facts.left_out}
    is_trade = series and {facts.flow for facts in series} <= _TRADE
    is_abroad = regions and not named & regions and not any("-" in each for each in regions)
    if is_trade and is_abroad and len(named) == 1 and titles.subjects:
        why = f"are trade between {min(map(str, named))} and its partners, and not each place's own"
        _refuse(max(titles.subjects, key=len), why, finding)


def of_tidy(
    titles: list[str], lines: list[str], units: list[str], has_months: bool
) -> list[tuple[str, str]]:
    """A tidy table's columns say what its figures are, but not that they are multiples or rates."""
    found = lone_scales(lines, units)
    titles = [title for title in titles if not title.startswith("#")]
    found += [] if has_months else _matching("period", titles)
    found += [] if any("per day" in unit for unit in units) else _matching("day", titles)
    return found


def cause(line: str, why: str) -> str:
    return (
        f"by the words {quoted(line)}, the figures {why}. "
        "If the words do not hold for them, say that they mean `ignore`."
    )


def _refuse(line: str, why: str, finding: Finding) -> None:
    finding.unknown.setdefault(("label", line), 0)
    finding.causes.setdefault(("label", line), cause(line, why))
