"""What a reviewer would ask about the country's official submission."""

from carbonbook.report.parts import Panel, Table
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2
from carbonbook.warehouse.query import Row

_MOST_SHOWN = 6
# The report's own submission goes first, and then the nearest year.
_FINDINGS = """
    select *, $inventory in (inventory, inventory || '_by_sector') as is_own
    from submission_findings where region = $region
    order by not is_own, abs(year - $year), year, inventory, finding_number
"""


def verdict(subject: Subject) -> str | None:
    """If the report's total is a submission's."""
    for row in subject.rows(_FINDINGS):
        if row["is_own"] and row["year"] == subject.year and row["kind"] == "verdict":
            return subject.say(row["finding"])
    return None


def findings(subject: Subject) -> Panel | None:
    if not (rows := subject.rows(_FINDINGS)):
        return None
    first, *others = [row for row in rows if row["kind"] == "verdict"]
    found = [
        {"Finding": subject.say(row["finding"]), f"At stake ({CO2})": row["co2_mt"]}
        for row in rows
        if _place(row) == _place(first) and row["kind"] != "verdict"
    ]
    text = f"{subject.region_name} in {first['year']}. {subject.say(first['finding'])}"
    if found:
        text += (
            "\nThe largest question comes first. A figure is positive where "
            "the submission is the higher. Never add them."
        )
    verdicts = [
        {
            "Year": str(row["year"]),
            "Submission": subject.titles[row["inventory"]],
            "Verdict": subject.say(row["finding"]),
        }
        for row in sorted(others, key=_place)
    ]
    tables = [
        Table(found[:_MOST_SHOWN]),
        Table(found[_MOST_SHOWN:], f"Smaller findings ({len(found) - _MOST_SHOWN})"),
        Table(verdicts, f"Other years and submissions ({len(verdicts)})"),
    ]
    return Panel(
        "What would a reviewer ask about the official submission?", text, tables, stands_alone=True
    )


def _place(row: Row) -> tuple[int, str]:
    return row["year"], row["inventory"]
