"""The answer, with all that a reader should know before citing it."""

from collections.abc import Iterator
from dataclasses import dataclass

from carbonbook.report import submission
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2, capital, joined, number, percent, plain
from carbonbook.warehouse.query import Row

_METHODS = {"monte_carlo": "Monte Carlo simulation", "propagation": "error propagation"}
_APPROACHES = {
    "reference": "The reference approach, which counts the carbon in each fuel's supply",
    "sectoral": "The sectoral approach, which counts the fuel that each sector burns",
}
_TOTAL = """
    select totals.*, uncertainty.* exclude (inventory, region, year, co2_mt, is_complete)
    from inventory_totals as totals left join uncertainty using (inventory, region, year)
    where inventory = $inventory and region = $region and year = $year
    order by method limit 1
"""


@dataclass(frozen=True)
class Statement:
    heading: str
    text: str
    is_warning: bool = False


@dataclass(frozen=True)
class Answer:
    total: str
    statements: list[Statement]


def answer(subject: Subject) -> Answer:
    [total] = subject.rows(_TOTAL)
    statements = [
        *_warnings(subject, total),
        Statement("Covers", _covers(subject, total)),
        Statement("95% interval", _interval(total)),
        *_change(total),
        Statement("Method", _method(subject)),
        Statement("Rests on", _basis(subject, total)),
    ]
    if verdict := submission.verdict(subject):
        statements.append(Statement("Verdict", verdict))
    if total["assumptions"]:
        statements.append(Statement("Assumes", subject.say(total["assumptions"])))
    if not total["doubts"]:
        statements.append(Statement("Doubts", "No test of plausibility speaks against it."))
    return Answer(f"{number(total['co2_mt'])} {CO2}", statements)


def _warnings(subject: Subject, total: Row) -> Iterator[Statement]:
    if total["doubts"]:
        yield Statement("Doubts", subject.say(total["doubts"]), is_warning=True)
    if total["lacks"] and not subject.only_fuel_group:
        text = f"It has no {plain(total['lacks'])}, which another estimate shows to be burned here."
        yield Statement("Lacks", text, is_warning=True)
    if not total["is_complete"]:
        text = f"It holds only what is known. {capital(subject.say(total['gaps'] or ''))}"
        yield Statement("Incomplete", text.rstrip(". ") + ".", is_warning=True)


def _covers(subject: Subject, total: Row) -> str:
    fuels = [group for group in subject.fuel_groups if group != "cement"]
    has_cement = "cement" in subject.fuel_groups
    covered = [f"burning {joined(fuels)}"] * bool(fuels) + ["making cement"] * has_cement
    left_out = [
        *(["all other fuels"] if subject.only_fuel_group else []),
        "other industrial processes" if has_cement else "cement and other industrial processes",
        "fugitive emissions",
        "land use",
        "other greenhouse gases",
    ]
    text = (
        f"CO₂ from {', and from '.join(covered) or 'fossil fuels'}. That is not all that "
        f"{subject.region_name} emits: it leaves out {joined(left_out)}, and international "
        "shipping and aviation as far as the statistics show them."
    )
    if total["biomass_co2_mt"]:
        text += f" Biomass, at {number(total['biomass_co2_mt'])} {CO2}, is outside it too."
    if total["reductant_co2_mt"]:
        text += (
            f" It includes {number(total['reductant_co2_mt'])} {CO2} from blast furnaces, which "
            "official inventories count partly as an industrial process."
        )
    return text


def _interval(total: Row) -> str:
    if total["lower_co2_mt"] is None:
        return "None was computed."
    text = (
        f"{number(total['lower_co2_mt'])} to {number(total['upper_co2_mt'])} {CO2}, "
        f"by {_METHODS[total['method']]}."
    )
    if total["doubts"] or total["assumptions"] or not total["is_complete"]:
        text += " It does not allow for figures that are missing, taken as zero or misread."
    return text


def _change(total: Row) -> Iterator[Statement]:
    if total["growth_pct"] is not None:
        join = " A series changes its source in this year." if total["has_join"] else ""
        yield Statement("Change", f"{percent(total['growth_pct'])} on {total['year'] - 1}.{join}")


def _method(subject: Subject) -> str:
    [inventory] = subject.rows("from inventories where inventory = $inventory")
    description, is_added = inventory["description"] or "", inventory["is_added"]
    told = subject.publishers if is_added else subject.say(description).rstrip(".")
    sentences = [_APPROACHES[inventory["approach"]], f"Statistics: {told}" if is_added else told]
    if "factors" not in told:
        sentences.append(f"Factors: {inventory['factor_set_title']}")
    return " ".join(f"{sentence}." for sentence in sentences if sentence)


def _basis(subject: Subject, total: Row) -> str:
    if share := total["estimated_share"]:
        text = f"{number(100 * share)}% of it is estimated, where no figure is published."
    elif total["assumptions"]:
        text = "The statistics as given, and the assumptions below."
    else:
        text = "The statistics as given. None of it is estimated."
    if any(row["is_bundled"] for row in subject.statistics):
        text += (
            " The bundled statistics were transcribed by a language model, mostly from "
            "second-hand copies: check a figure against its source before you cite it."
        )
    return text
