"""The answer: the total with its interval, its growth, and what speaks against it."""

from collections.abc import Iterator

from carbonbook.report import official, per_person
from carbonbook.report.parts import Answer, Statement
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2, capital, number, percent, plain
from carbonbook.warehouse.query import Row

TOTAL = """
    select totals.*, limits.method, limits.lower_co2_mt, limits.upper_co2_mt,
        trends.lower_pct as lower_growth_pct, trends.upper_pct as upper_growth_pct
    from inventory_totals as totals
    left join (from uncertainty where is_preferred) as limits using (inventory, region, year)
    left join (from trend_uncertainty where base_year = year - 1) as trends
        using (inventory, region, year)
    where inventory = $inventory and region = $region and year = $year
"""
# Where a total stands for its country, its doubts also name the fuels that only the Budget has.
_REPORTED_DOUBTS = """
    select doubts from national_co2
    where inventory = $inventory and region = $region and year = $year and not is_complete
"""


def answer(subject: Subject) -> Answer:
    [total] = subject.rows(TOTAL)
    statements = [*_interval(total), *_growth(subject, total), *_warnings(subject, total)]
    if subject.companion:
        statements += _companion(subject, subject.companion)
    statements += [*per_person.statement(subject), *official.statement(subject)]
    origin = f"Inventory: {subject.titles[subject.inventory]}"
    return Answer(f"{number(total['co2_mt'])} {CO2}", origin, statements)


def _interval(total: Row) -> Iterator[Statement]:
    if total["lower_co2_mt"] is not None:
        limits = f"{number(total['lower_co2_mt'])} to {number(total['upper_co2_mt'])} Mt"
        yield Statement("95% interval", f"{limits}.")


def _growth(subject: Subject, total: Row) -> Iterator[Statement]:
    """A rate without its interval would be cited as if it were known, so there is none."""
    if total["growth_pct"] is None:
        return
    if total["lower_growth_pct"] is None:
        [before] = subject.rows(TOTAL, year=subject.year - 1)
        yield Statement("The year before", f"{number(before['co2_mt'])} Mt.")
        return
    lower, upper = total["lower_growth_pct"], total["upper_growth_pct"]
    text = (
        f"{percent(total['growth_pct'])} on {subject.year - 1} "
        f"(95% interval: {percent(lower)} to {percent(upper)})."
    )
    yield Statement("Growth", text + " It may have risen or fallen." * (lower < 0 < upper))


def _warnings(subject: Subject, total: Row) -> Iterator[Statement]:
    doubts = total["doubts"]
    if total["is_complete"] and not total["lacks"]:
        doubts = next((row["doubts"] for row in subject.rows(_REPORTED_DOUBTS)), doubts)
    if doubts:
        yield Statement("Doubts", subject.say(doubts), is_warning=True)
    if total["lacks"] and not subject.only_fuel_group:
        text = f"It has no {plain(total['lacks'])}, which another estimate shows to be burned here."
        yield Statement("Lacks", text, is_warning=True)
    if not total["is_complete"]:
        text = f"It holds only what is known. {capital(subject.say(total['gaps'] or ''))}"
        yield Statement("Incomplete", text.rstrip(". ") + ".", is_warning=True)


def _companion(subject: Subject, companion: str) -> Iterator[Statement]:
    for other in subject.rows(TOTAL, inventory=companion):
        if other["co2_mt"] is not None:
            text = f"{number(other['co2_mt'])} Mt in “{subject.titles[companion]}”"
            text += ", which is incomplete" * (not other["is_complete"])
            yield Statement("Beside it", f"{text}.")
