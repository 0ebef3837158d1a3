"""What a reader should know before citing the total."""

from collections.abc import Iterator

from carbonbook.report import submission
from carbonbook.report.opening import TOTAL
from carbonbook.report.parts import Panel, Statement, Statements
from carbonbook.report.subject import Subject
from carbonbook.report.words import CO2, joined, number, share
from carbonbook.warehouse.query import Row

_METHODS = {"monte_carlo": "Monte Carlo simulation", "propagation": "error propagation"}
_APPROACHES = {
    "reference": "The reference approach, which counts the carbon in each fuel's supply",
    "sectoral": "The sectoral approach, which counts the fuel that each sector burns",
}
_LATER = """
    select inventory, year, co2_mt from inventory_totals inner join inventories using (inventory)
    where region = $region and is_complete and only_fuel_group is null and is_added and year > (
        select max(year) from inventory_totals where inventory = $inventory and region = $region
    )
    order by year desc, approach != 'sectoral', inventory limit 1
"""


def basis(subject: Subject) -> Panel:
    [total] = subject.rows(TOTAL)
    statements = [
        Statement("Covers", _covers(subject, total)),
        Statement("Method", _method(subject)),
        Statement("Rests on", _basis(subject, total)),
        Statement("Interval", _interval(total)),
        *_remarks(subject, total),
    ]
    return Panel("Before you cite it", "", [Statements(statements)])


def _remarks(subject: Subject, total: Row) -> Iterator[Statement]:
    if total["assumptions"]:
        yield Statement("Assumes", subject.say(total["assumptions"]))
    if total["has_join"]:
        text = (
            f"Some statistics of {subject.year} come from another source than those of the year "
            "before, which may cause part of the change."
        )
        yield Statement("Sources", text)
    if verdict := submission.verdict(subject):
        yield Statement("Review", verdict)
    for later in subject.rows(_LATER):
        text = (
            f"“{subject.titles[later['inventory']]}” has {number(later['co2_mt'])} {CO2} for "
            f"{later['year']}. Its report takes `--inventory {later['inventory']}`."
        )
        yield Statement("Later years", text)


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
        f"By {_METHODS[total['method']]}. It does not allow for figures that are missing, taken "
        "as zero or misread."
    )
    if total["growth_pct"] is not None and total["lower_growth_pct"] is None:
        text += (
            " No rate of growth is given, since its interval needs a simulation: "
            "`carbonbook template simulations` shows how to ask for one."
        )
    return text


def _method(subject: Subject) -> str:
    [inventory] = subject.rows("from inventories where inventory = $inventory")
    description, is_added = inventory["description"] or "", inventory["is_added"]
    told = subject.publishers if is_added else subject.say(description).rstrip(".")
    sentences = [_APPROACHES[inventory["approach"]], f"Statistics: {told}" if is_added else told]
    if "factors" not in told:
        sentences.append(f"Factors: {subject.factors}")
    return " ".join(f"{sentence}." for sentence in sentences if sentence)


def _basis(subject: Subject, total: Row) -> str:
    amounts, factors = total["estimated_activity_share"], total["held_factor_share"]
    if amounts or factors:
        sentences = {
            "of it rests on amounts that are estimated, where none is published.": amounts,
            "uses a factor that is taken from other years, such as coal's heat per tonne.": factors,
        }
        text = " ".join(f"{share(100 * part)} {words}" for words, part in sentences.items() if part)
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
