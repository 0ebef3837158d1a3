"""What a sheet says once for all its figures: in its titles, its name, or an option."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from carbonbook.readers.by_layout.arrangement import Arrangement
from carbonbook.readers.by_layout.findings import OPTIONS
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.facts import EMISSIONS, NONE, Facts
from carbonbook.readers.names import heat_bases_in
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.table import footnotes

# Lines that tell of the file, and not of its figures.
_ASIDE = re.compile(
    r"(?i)^\W*(?:notes?\b|sources?\b|data (?:source|extracted)|last |updated|published|release"
    r"|generated|exported|created|downloaded|cite|doi|http|©|\(\d\)|\*|注|说明|(?:数据|资料)?来源)"
)
_SEPARATOR, _BRACKETS = re.compile(r"\s*[:：=]\s*"), re.compile(r"^[(（](.*)[)）]$")
_CLAUSES = re.compile(r"[;；,，()（）:：。]|\.(?: |$)")
_FUEL_IN_UNIT = re.compile(
    r"(?i)(?:(?:and|but|except(?: for)?) )?(.+?)(?: is| are)?(?: given| shown| measured)?"
    r"(?: in |(?:的?单位)?为)(.+)"
)
_MOST_TITLES = 4
ALONG = {
    "flow": ("sector", "technology", "rank", "subtotal"),
    "fuel": ("variety", "is_secondary", "subtotal", "rank"),
    "unit": ("rank",),
}


@dataclass
class Titles:
    """For each fact, what the titles offer: `sure` are whole cells, and `found` are within text."""

    sure: dict[str, list[Facts]] = field(default_factory=lambda: defaultdict(list))
    found: dict[str, list[Facts]] = field(default_factory=lambda: defaultdict(list))
    # As in "Product: Unobtainium", by the fact that they would give.
    unknown: dict[str, tuple[str, str]] = field(default_factory=dict)
    # Why the whole sheet is not wanted.
    left_out: str | None = None
    scale: float | None = None
    # The unit that they give for one fuel, by that fuel.
    units: dict[str, str] = field(default_factory=dict)
    # For `cautions`: the titles and footnotes that no layout explains, those of them that say what
    # the table is about, and what is wrong with any that cannot be followed.
    lines: list[str] = field(default_factory=list)
    subjects: list[str] = field(default_factory=list)
    unclear: dict[str, str] = field(default_factory=dict)

    @property
    def speak_of_emissions(self) -> bool:
        """Only then does "CO2" in a title say what the figures are."""
        return {each.flow for each in self._flows(self.sure["flow"] + self.found["flow"])} <= {
            EMISSIONS
        }

    def _flows(self, offers: list[Facts]) -> list[Facts]:
        """ "CO2 emissions from fuel consumption" are emissions."""
        if self.choices("gas") and any(each.flow == EMISSIONS for each in offers):
            return [each for each in offers if each.flow != "consumption" or each.sector]
        return offers

    def offer(self, facts: Facts, is_sure: bool) -> None:
        for name in (*OPTIONS, "gas"):
            if getattr(facts, name) is not None:
                along = [name, *ALONG.get(name, ()), *["left_out"] * (getattr(facts, name) == NONE)]
                own = Facts(**{each: getattr(facts, each) for each in along})
                if own not in (offers := (self.sure if is_sure else self.found)[name]):
                    offers.append(own)

    def inherit(self, first: "Titles") -> None:
        """What the titles at the top of a sheet say holds for a later table that does not say."""
        for name in (*OPTIONS, "gas"):
            if not (self.sure[name] or self.found[name] or name in self.unknown):
                self.found[name] = first.choices(name)
        self.units = first.units | self.units

    def choices(self, name: str) -> list[Facts]:
        sure, found = self.sure[name], self.found[name]
        # A sheet that was copied for the next year often keeps the last one's title.
        if name in ("region", "period") and len(found) == 1 and found[0] not in sure:
            return [*sure, *found]
        if name == "flow":
            found = self._flows(found)
        if name == "unit":
            found = [each for each in found if each.unit not in self.units.values()] or found
        real = [each for each in found if getattr(each, name) != NONE]
        return sure or real or found


def read_titles(arrangement: Arrangement, glossary: Glossary) -> Titles:
    titles = Titles()
    name = [[arrangement.sheet.name]] if arrangement.sheet.name else []
    scanned = 0
    is_publishers = glossary.layout.is_bundled or glossary.layout.extends
    for text in () if is_publishers else footnotes(arrangement.sheet):
        if not _is_explained(text, titles, glossary):
            _read_remark(text, titles, glossary)
    for line in [*name, *arrangement.titles]:
        if not (is_publishers or _is_explained(text := " ".join(line), titles, glossary)):
            _read_remark(text, titles, glossary)
            if scanned <= _MOST_TITLES and not _ASIDE.match(text):
                titles.subjects.append(text)
        for basis in heat_bases_in(" ".join(line)):
            titles.offer(Facts(heat_basis=basis), is_sure=True)
        key, *value = line if len(line) > 1 else _SEPARATOR.split(_BRACKETS.sub(r"\1", line[0]), 1)
        kind = glossary.role(key.rstrip(":：")) if len(value) == 1 else None
        if kind in ("ignore", "note") or _ASIDE.match(line[0]):
            continue
        if kind:
            _read_pair(kind, value[0], titles, glossary)
            continue
        for text in line:
            _read_title(text, titles, glossary, is_prose=scanned > _MOST_TITLES)
        scanned += 1
    return titles


def _is_explained(text: str, titles: Titles, glossary: Glossary) -> bool:
    """Whether the layout says what a line means. A title is still read for its other facts."""
    if not (meaning := glossary.layout.meaning("label", text, is_exact=True)):
        return False
    facts = glossary.facts(meaning, "label", text)
    titles.offer(facts, is_sure=True)
    titles.scale, titles.left_out = facts.scale or titles.scale, titles.left_out or facts.left_out
    return True


def _read_remark(text: str, titles: Titles, glossary: Glossary) -> None:
    """Any line may give one fuel a unit of its own."""
    titles.lines.append(text)
    for clause in _CLAUSES.split(text[:500]):
        if not (found := _FUEL_IN_UNIT.fullmatch(clause.strip())):
            continue
        facts, units = glossary.lexicon.read(found[1], "fuel"), glossary.lexicon.units
        if not facts or facts.fuel in (None, NONE):
            continue
        if unit := units.get(found[2]):
            titles.units[str(facts.fuel)] = unit.name
        elif doubt := units.doubt(found[2]):
            titles.unclear[text] = f"of {facts.fuel} are in an ambiguous unit. {doubt.rstrip('.')}"


def _read_pair(kind: str, text: str, titles: Titles, glossary: Glossary) -> None:
    """As "Product: Natural gas", in one cell or two."""
    if (facts := glossary.read(text, kind)) is not None:
        titles.offer(facts, is_sure=True)
        titles.left_out = titles.left_out or facts.left_out
    elif kind != "fuel" and kind in glossary.layout.leave_unknown:
        what = kind.replace("label", "flow of a fuel")
        titles.left_out = f"{quoted(text)}, which is no known {what}"
    else:
        titles.unknown["period" if kind == "year" else kind] = (kind, text)


def _read_title(text: str, titles: Titles, glossary: Glossary, is_prose: bool) -> None:
    """Far below the first title, text explains the table, and only its unit is looked for."""
    if (whole := glossary.lexicon.read(text)) and not whole.left_out:
        titles.offer(whole, is_sure=True)
        return
    pieces = [piece for piece in glossary.lexicon.scan(text) if piece.unit or not is_prose]
    sectors = {piece.sector for piece in pieces if piece.sector} - {"all"}
    for piece in pieces:
        is_use = len(sectors) == 1 and piece.flow in ("consumption", "final_consumption")
        titles.offer(piece._replace(sector=min(sectors)) if is_use else piece, is_sure=False)
        if list(piece.given) == ["left_out"] and not glossary.layout.name:
            titles.left_out = f"{piece.left_out}, as its title says"
