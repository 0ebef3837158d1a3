"""Why the numbers can be trusted: the papers' claims, the checks and the sources."""

from itertools import groupby

import altair as alt

from carbonbook.report.parts import (
    BAR,
    BLUE,
    GREY,
    ROW,
    VERMILION,
    Figure,
    Panel,
    Table,
    chart,
    names_above,
    shades,
    tooltips,
)
from carbonbook.report.subject import Subject
from carbonbook.report.words import capital, names_in
from carbonbook.sheets.faults import counted
from carbonbook.warehouse.query import Row

_MOST_WARNINGS = 50
_VERDICTS = {"Reproduced": BLUE, "Differs": VERMILION, "Not recomputable": GREY}
_KINDS = {
    "independent": "Independent: tested against outside data",
    "arithmetic": "Arithmetic: from the paper's own inputs",
    "circular": "Circular: the number guided our inputs",
}

# The papers are about the headline's country, and say nothing of any other.
_CLAIMS = """
    select publisher, location, description, published, computed, unit, kind, reason,
        upper(verdict[1]) || replace(verdict[2:], '_', ' ') as verdict
    from published_claims inner join sources on paper = source
    where $region in (
        select region from inventory_totals inner join inventories using (inventory)
        where is_headline
    )
    order by publisher, kind != 'independent', kind, location, claim
"""
_OURS = "(from emissions where inventory = $inventory and region = $region)"
_NAMES = f"""
    select $inventory as name
    union select unnest([dataset, from_dataset]) from balance
        semi join {_OURS} using (dataset, region, year)
"""
_FACTORS = (
    f"select distinct unnest([heat_factor, carbon_factor, oxidation_factor]) as name from {_OURS}"
)
_SOURCES = f"""
    select distinct publisher as Publisher, vintage as Edition, licence as Licence,
        copy_read as "Copy that was read"
    from sources
    where source in (
        select unnest([heat_source, carbon_source, oxidation_source]) from {_OURS}
        union
        select source from balance semi join {_OURS} using (dataset, region, year)
    )
    order by all
"""


def claims(subject: Subject) -> Panel | None:
    if not (rows := subject.rows(_CLAIMS)):
        return None
    text = (
        "The numbers that the papers print, beside carbonbook's own. Only an independent test can "
        "bear a paper out: an arithmetic one shows that its sums are right, and a circular one "
        "nothing. A number can differ because statistics were revised or an input is not printed; "
        "each row gives its reason."
    )
    tables = [
        Table([_claim(subject, row) for row in some], paper)
        for paper, some in groupby(rows, lambda row: row["publisher"])
    ]
    return Panel("Published claims", text, [_verdicts(rows), *tables])


def _claim(subject: Subject, row: Row) -> Row:
    return {
        "Claim": f"{subject.say(row['description'])} ({row['location']})",
        "Published": row["published"],
        "Computed": row["computed"],
        "Unit": row["unit"],
        "Verdict": row["verdict"],
        "Test": capital(row["kind"] or ""),
        "Reason": subject.say(row["reason"] or ""),
    }


def _verdicts(claims: list[Row]) -> Figure:
    pairs = [(row["kind"], row["verdict"]) for row in claims]
    rows: list[Row] = [
        {"name": name, "verdict": verdict, "rank": rank, "claims": count}
        for kind, name in (_KINDS | {None: "No test is possible"}).items()
        for rank, verdict in enumerate(_VERDICTS)
        if (count := pairs.count((kind, verdict)))
    ]
    columns = {"name": "Test", "verdict": "Verdict", "claims": "Printed numbers (count)"}
    names = list(dict.fromkeys(row["name"] for row in rows))
    bars = chart(rows).mark_bar(size=BAR)
    bars = bars.encode(
        alt.X("claims:Q", title=columns["claims"]).axis(tickCount=5),
        names_above(names),
        alt.Color("verdict:N", scale=shades(_VERDICTS, (row["verdict"] for row in rows))),
        alt.Order("rank:Q"),
        tooltip=tooltips(columns),
    )
    title = (
        f"Of {sum(verdict == 'Reproduced' for _, verdict in pairs)} numbers that are reproduced, "
        f"{pairs.count(('independent', 'Reproduced'))} are tested against outside data"
    )
    return Figure(title, bars, rows, columns, "The papers below.", ROW * len(names))


def checks(subject: Subject) -> Panel:
    rows = _own_checks(subject)
    counts = [
        {"Check": title}
        | {
            heading: statuses.count(status)
            for status, heading in (("pass", "Passed"), ("warn", "Warned"), ("known", "Misprints"))
        }
        for title, some in groupby(rows, lambda row: row["title"])
        for statuses in [[row["status"] for row in some]]
    ]
    warnings = [
        {
            "Check": row["title"],
            "About": subject.say(row["subject"].replace("/", " · ").rstrip(": "), is_prose=False),
            "Found": subject.say(row["reason"] or row["description"] or ""),
        }
        for row in rows
        if row["status"] == "warn"
    ]
    passed, known = (sum(row[name] for row in counts) for name in ("Passed", "Misprints"))
    text = (
        f"The checks of this inventory, its statistics and its factors for {subject.region_name}: "
        f"{passed:,} passed, and {len(warnings) or 'none'} gave a warning."
    )
    if known:
        text += f" They also met {counted(known, 'known misprint')} in the sources."
    text += " A failure stops the build. `carbonbook datadocs` shows every check of the warehouse."
    shown = "The warnings" if len(warnings) <= _MOST_WARNINGS else "The first warnings"
    tables = [
        Table(warnings[:_MOST_WARNINGS], shown if len(warnings) > 5 else ""),
        Table(counts, "Each check"),
    ]
    return Panel("Checks", text, tables)


def _own_checks(subject: Subject) -> list[Row]:
    """Those that name a factor in use, or the inventory or its statistics and no other region."""
    names, factors, regions = (
        {row["name"] for row in subject.rows(sql)}
        for sql in (_NAMES, _FACTORS, "select region as name from regions where region != $region")
    )
    return [
        row
        for row in subject.rows("from quality_checks where status != 'not_run' order by title")
        for about in [row["subject"]]
        if about in factors
        or ("/" not in about and (named := names_in(about)) & names and not named & regions)
    ]


def sources(subject: Subject) -> Panel:
    rows = subject.rows(_SOURCES)
    text = (
        "The statistics and factors behind this inventory belong to their publishers. Those that "
        "come with carbonbook were transcribed by a language model."
    )
    summary = f"{len(rows)} sources" if len(rows) > 5 else ""
    return Panel("Sources", text, [Table(rows, summary, verbatim=("Copy that was read",))])
