"""From another estimate's total to this inventory's, one cause at a time."""

from itertools import islice

import altair as alt

from carbonbook.report.parts import (
    BAR,
    BLUE,
    INK,
    ROW,
    VERMILION,
    Figure,
    Panel,
    chart,
    names_above,
    shades,
    tooltips,
)
from carbonbook.report.place import BUDGET
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2, capital, number, plain, scope
from carbonbook.warehouse.bridge import unlike_coal
from carbonbook.warehouse.choosing import narrow
from carbonbook.warehouse.query import Row

_MOST_STEPS = 8
_LEAST_GAP_PCT = 1
_DIRECTIONS = {"Raises the total": VERMILION, "Lowers the total": BLUE}
_COLUMNS = {"name": "Step", "change": f"Effect ({CO2})", "end": f"Running total ({CO2})"}
_CAUSES = {
    "activity": "amount burned",
    "all": "",
    "as_printed": "printed total against its tables",
    "bunkers": "international bunkers",
    "per_unit_of_fuel": "",
    "secondary_trade": "trade in products",
    "stock_draw": "stock changes",
    "unexplained": "cause unknown",
}

# A submission is best set against independent statistics, even those of another of its years.
# Else the companion says most, because there the factors of both sides are known.
_COMPARISONS = f"""
    with submitted as (
        select unnest([inventory, inventory || '_by_sector']) from submission_findings
        where region = $region
    ),
    pairs as (
        select comparisons.*, theirs.approach is null as is_published,
            ours.approach = theirs.approach as is_same_approach,
            theirs.approach is not null and (comparisons.inventory in (from submitted))
                != (reference in (from submitted)) as is_independent
        from comparisons inner join inventories as ours using (inventory)
        left join inventories as theirs on reference = theirs.inventory
        where region = $region and gap_co2_mt is not null
    )
    from pairs
    where inventory = $inventory
        or is_independent and inventory in (from submitted) and $inventory in (from submitted)
    qualify row_number()
        over (partition by inventory, reference order by abs(year - $year), year) = 1
    order by not is_independent, inventory != $inventory, abs(year - $year),
        reference is distinct from $companion, is_published,
        is_independent and not is_same_approach, inventory, reference != '{BUDGET}',
        not (is_like_for_like and is_complete),
        coalesce(has_unlike_fuels, false), abs(gap_co2_mt) desc, reference
"""
_CAUSES_OF_GAP = """
    select fuel_group, driver, detail, fsum(co2_mt) as change
    from gap_attribution
    where inventory = $ours and region = $region and reference = $reference and year = $compared
    group by all order by all
"""


def bridge(subject: Subject) -> Panel | None:
    pairs = subject.rows(_COMPARISONS, companion=subject.companion)
    if subject.reference is not None:
        pairs = [row for row in pairs if row["inventory"] == subject.inventory]
        names = [row["reference"] for row in pairs]
        known = [{"reference": name} for name in names]
        narrow(subject.connection, known, subject.inventory, reference=subject.reference)
        pairs = [row for row in pairs if row["reference"] == subject.reference]
    else:
        pairs = list(islice((row for row in pairs if _is_worth_a_bridge(subject, row)), 1))
    if not pairs or not (steps := _steps(subject, pair := pairs[0])):
        return None
    titles = {side: subject.titles[pair[side]] for side in ("inventory", "reference")}
    called = {pair[side]: f"“{title}”" for side, title in titles.items()}
    called[subject.inventory] = "this inventory"
    text = (
        f"The steps lead from one total to the other, on what both cover: {scope(pair['scope'])}."
    )
    if pair["year"] != subject.year:
        text += f" The nearest year with both is {pair['year']}."
    for side in titles:
        if extra := pair[f"only_in_{side}"]:
            text += f" Only {called[pair[side]]} includes {plain(extra)}."
    if pair["has_unlike_fuels"]:
        coal = unlike_coal(subject.connection, pair, called.__getitem__)
        text += f" Their coal is not the same: {coal}."
    if not pair["is_complete"]:
        text += " At least one of the two totals is incomplete."
    ends = "a submission and independent statistics" if pair["is_independent"] else "two estimates"
    title = (
        f"In {pair['year']}, {called[pair['inventory']]} is {number(abs(pair['gap_co2_mt']))} "
        f"{CO2} {'above' if pair['gap_co2_mt'] > 0 else 'below'} {called[pair['reference']]}"
    )
    figure = _waterfall(title, pair, titles, steps)
    return Panel(f"The bridge between {ends}", text, [figure], is_asked_for=bool(subject.reference))


def _is_worth_a_bridge(subject: Subject, pair: Row) -> bool:
    """Not to one of our own variants, nor over a tiny gap, nor if no cause is known."""
    is_outside = pair["is_published"] or pair["is_independent"]
    is_wide = abs(pair["gap_pct"] or 0) >= _LEAST_GAP_PCT
    if not is_wide or not (is_outside or pair["reference"] == subject.companion):
        return False
    steps = _steps(subject, pair)
    return len(steps) > 1 or not any(_CAUSES["unexplained"] in step["name"] for step in steps)


def _steps(subject: Subject, pair: Row) -> list[Row]:
    changes: dict[str, float] = {}
    key = {"ours": pair["inventory"], "reference": pair["reference"], "compared": pair["year"]}
    for row in subject.rows(_CAUSES_OF_GAP, **key):
        detail, driver = (_CAUSES.get(row[k], plain(row[k])) for k in ("detail", "driver"))
        parts = dict.fromkeys([plain(row["fuel_group"]), detail or driver])
        name = capital(": ".join(parts))
        changes[name] = changes.get(name, 0) + row["change"]
    ranked = sorted(changes.items(), key=lambda cause: -abs(cause[1]))
    rest = ("Everything else", sum(change for _, change in ranked[_MOST_STEPS:]))
    return [
        {"name": name, "change": change}
        for name, change in (*ranked[:_MOST_STEPS], rest)
        if abs(change) > 1e-9
    ]


def _waterfall(title: str, pair: Row, titles: dict[str, str], steps: list[Row]) -> Figure:
    level = pair["reference_co2_mt"]
    for step in steps:
        start, level = level, level + step["change"]
        direction = list(_DIRECTIONS)[step["change"] < 0]
        label = number(step["change"], "+")
        step |= {"start": start, "end": level, "direction": direction, "label": label}
    first, last = (
        {
            "name": f"{word}: {titles[side]}",
            "start": total,
            "end": total,
            "label": number(total, digits=4),
        }
        for word, side in (("From", "reference"), ("To", "inventory"))
        for total in [pair[f"{side}_co2_mt"]]
    )
    rows = [row | {"right": max(row["start"], row["end"])} for row in (first, *steps, last)]
    y = names_above((row["name"] for row in rows), has_grid=True)

    def x(field: str) -> alt.X:
        position = alt.X(f"{field}:Q", title=f"Emissions ({CO2})")
        position = position.axis(tickCount=5, labelFlush=24)  # or a phone cuts the first label
        return position.scale(zero=False, padding=10, nice=False)

    bars = chart(steps).mark_bar(size=BAR)
    bars = bars.encode(
        x("start"),
        y,
        alt.X2("end:Q"),
        alt.Color("direction:N", scale=shades(_DIRECTIONS, (step["direction"] for step in steps))),
        tooltip=tooltips(_COLUMNS),
    )
    totals = chart([first, last]).mark_tick(color=INK, thickness=4, size=BAR, opacity=1)
    labels = chart(rows).mark_text(align="left", dx=7, fontSize=12)
    layers = alt.layer(
        bars, totals.encode(x("end"), y), labels.encode(x("right"), y, text="label:N")
    )
    note = f"The largest step is “{steps[0]['name']}”. The axis does not start at zero."
    source = "The two estimates named."
    return Figure(title, layers, rows, _COLUMNS, source, ROW * len(rows), note)
