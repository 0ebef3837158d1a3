"""What a sheet says once for all its figures: in its titles, its name, or an option."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from carbonbook.readers.by_layout.arrangement import Arrangement
from carbonbook.readers.by_layout.findings import OPTIONS
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.facts import EMISSIONS, NONE, Facts
from carbonbook.readers.names import heat_bases_in, word
from carbonbook.readers.phrases import Phrase, Piece
from carbonbook.readers.places import is_province_of
from carbonbook.readers.remarks import MOST_LINES, doubt_of, footnote
from carbonbook.sheets.faults import quoted

# Lines that tell of the file, and not of its figures.
_ASIDE = re.compile(
    r"(?i)^\W*(?:notes?\b|sources?\b|data (?:source|extracted)|last |updated|published|release"
    r"|generated|exported|created|downloaded|cite|doi|http|©|\(\d\)|\*|fuentes?\b|fontes?\b|quellen?\b|notas?\b"
    r"|next update|注|说明|(?:数据|资料)?来源)"
)
_SEPARATOR, _BRACKETS = re.compile(r"\s*[:：=]\s*"), re.compile(r"^[(（](.*)[)）]$")
_CLAUSES = re.compile(r"[;；,，()（）:：。]|\.(?: |$)")
_FUEL_IN_UNIT = re.compile(
    r"(?i)(?:(?:and|but|except(?: for)?) )?(.+?)(?: is| are)?(?: given| shown| measured)?"
    r"(?: in |(?:的?单位)?为)(.+)"
)
_NAMES = ("unit", "region", "period", "fuel", "flow")
_MOST_TITLES = 4
# A layout may give a line of this length by its start alone.
_LONG_LINE = 100
ALONG = {
    "flow": ("sector", "technology", "rank", "subtotal"),
    "fuel": ("variety", "is_secondary", "subtotal", "rank"),
    "unit": ("rank", "scale"),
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
    leaving_line: str | None = None
    scale: float | None = None
    # The unit that they give for one fuel, by that fuel.
    units: dict[str, str] = field(default_factory=dict)
    # For `cautions`: the titles and footnotes that no layout explains, those of them that say what
    # the table is about, and what is wrong with any that cannot be followed.
    lines: list[str] = field(default_factory=list)
    subjects: list[str] = field(default_factory=list)
    unclear: dict[str, str] = field(default_factory=dict)
    # By fact: why what a title seems to say of it is refused, or doubted, if it is needed.
    halves: dict[str, str] = field(default_factory=dict)
    hedges: dict[str, dict[str, Facts]] = field(default_factory=lambda: defaultdict(dict))
    # Facts that come from a line which is not wholly understood. An option overrules those.
    guesses: set[str] = field(default_factory=set)
    # For `unread`: doubts by their line, lines that are no titles, notes that were followed, and
    # the words of titles that were not read.
    doubts: dict[str, Facts] = field(default_factory=dict)
    asides: list[str] = field(default_factory=list)
    followed: set[str] = field(default_factory=set)
    unread: list[str] = field(default_factory=list)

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
            if not (self.sure[name] or self.found[name] or name in {*self.unknown, *self.halves}):
                self.found[name], self.hedges[name] = first.choices(name), first.hedges[name]
                self.halves |= {name: first.halves[name]} if name in first.halves else {}
                self.guesses.add(name)
        self.unread += [words for words in first.unread if words not in self.unread]
        self.doubts = first.doubts | self.doubts
        self.units = first.units | self.units

    def choices(self, name: str) -> list[Facts]:
        sure, found = self.sure[name], self.found[name]
        # A sheet that was copied for the next year often keeps the last one's title.
        if name in ("region", "period") and len(found) == 1 and found[0] not in sure:
            return [*sure, *found]
        if name == "region":  # "Bavaria, Germany"
            regions = [each.region for each in found]
            found = [
                each
                for each in found
                if not any(is_province_of(own, each.region) for own in regions)
            ]
        if name == "flow":
            found = self._flows(found)
            if any(str(each.flow).startswith("final") for each in found):  # the finer of the two
                found = [each for each in found if each.flow != "consumption"]
        if name == "unit":
            found = [each for each in found if each.unit not in self.units.values()] or found
        real = [each for each in found if getattr(each, name) != NONE]
        return sure or real or found


def read_titles(arrangement: Arrangement, glossary: Glossary) -> Titles:
    titles = Titles()
    name = [[arrangement.sheet.name]] if arrangement.sheet.name else []
    scanned = 0
    is_publishers = glossary.layout.is_publishers
    for text in () if is_publishers else arrangement.notes[-MOST_LINES:]:
        if not _is_explained(text, titles, glossary):
            _read_remark(text, titles, glossary)
    for line in [*name, *arrangement.titles]:
        is_split = (
            not is_publishers and arrangement.sheet.delimiter == "," and line[0].count(" ") > 2
        )
        if is_split or any(cell.count("(") > cell.count(")") for cell in line):  # by a comma
            line = [", ".join(line)]
        text = " ".join(line)
        is_settled = _is_explained(text, titles, glossary) or is_publishers
        if not is_settled:
            _read_remark(text, titles, glossary)
            if scanned <= _MOST_TITLES and not _ASIDE.match(text):
                titles.subjects.append(text)
        for basis in heat_bases_in(" ".join(line)):
            titles.offer(Facts(heat_basis=basis), is_sure=True)
        key, *value = line if len(line) > 1 else _SEPARATOR.split(_BRACKETS.sub(r"\1", line[0]), 1)
        kind = glossary.role(key.rstrip(":：")) if len(value) == 1 else None
        is_marked = not is_publishers and (note := footnote(text)) and not note.is_bare
        if kind in ("ignore", "note") or _ASIDE.match(line[0]) or is_marked:
            titles.asides.append(text)
            continue
        if kind and ":" not in value[0]:
            _read_pair(kind, value[0], titles, glossary)
            continue
        known = len(titles.unread)
        for cell in line:
            is_cell_settled = is_settled or glossary.is_ignored(cell)
            _read_title(cell, titles, glossary, scanned > _MOST_TITLES, is_cell_settled)
        if line in name:
            del titles.unread[known:]
        scanned += 1
    return titles


def _is_explained(text: str, titles: Titles, glossary: Glossary) -> bool:
    """Whether the layout says what a line means. A title is still read for its other facts."""
    layout = glossary.layout
    if not (meaning := layout.meaning("label", text, is_exact=len(text) < _LONG_LINE)):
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
            titles.followed.add(text)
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


def _read_title(
    text: str, titles: Titles, glossary: Glossary, is_prose: bool, is_settled: bool
) -> None:
    """Far below the first title, text explains the table, and only its unit is looked for.

    A line that the layout settles is read for what it names, and its other words do not matter.
    """
    phrase = Phrase.of(text, glossary.lexicon, glossary.is_ignored)
    if not is_settled and phrase.names_partner:
        titles.unclear[text] = "are trade with one partner, and not all of a place's own"
    if (whole := glossary.lexicon.read(text)) and not (whole.left_out or whole.doubt):
        titles.offer(whole, is_sure=True)
        return
    sectors = {facts.sector for facts in phrase.named if facts.sector} - {"all"}
    for piece in phrase.pieces:
        if not (facts := piece.facts) or (is_prose and not facts.unit):
            continue
        if facts.fuel and phrase.is_one_of_several(piece):
            continue
        if (is_settled or phrase.unread) and not facts.unit:
            titles.guesses.update(facts.given)
        if not is_settled and not _is_whole_match(phrase, piece, facts, text, titles):
            continue
        if facts.unit and is_settled:
            titles.guesses.add("unit")
            if glossary.layout.is_publishers and any(map(_changes_unit, phrase.around_unit(piece))):
                continue
        is_use = len(sectors) == 1 and facts.flow in ("consumption", "final_consumption")
        titles.offer(facts._replace(sector=min(sectors)) if is_use else facts, is_sure=False)
        if list(facts.given) == ["left_out"] and not (glossary.layout.name or is_settled):
            titles.left_out = f"{facts.left_out}, as its title says"
            titles.leaving_line = text
    if is_settled:
        return
    flows = {str(facts.flow) for facts in phrase.named}
    has_bunkers = len(flows - {"None"}) > 1 and any("bunkers" in flow for flow in flows)
    if any(facts.doubt for facts in phrase.named) or phrase.has("limit") or has_bunkers:
        titles.doubts[text] = doubt_of("title", text)
    elif is_prose:
        titles.asides.append(text)
    elif phrase.unread:
        titles.unread.append(text)


def _changes_unit(words: str) -> bool:
    return words.isdigit() or any(word(kind, words) for kind in ("scale", "per"))


def _is_whole_match(phrase: Phrase, piece: Piece, facts: Facts, line: str, titles: Titles) -> bool:
    """Half a match is no match: "t SKE" are no tonnes, and "Upper Austria" is not Austria."""
    name = next((name for name in _NAMES if getattr(facts, name) not in (None, NONE)), None)
    if name is None:
        return True
    near, why = phrase.beside(piece), None
    if name == "unit":
        near = phrase.around_unit(piece)
    if name == "period" and phrase.is_of_edition(piece):
        why = f"the year {piece.text} may be that of the edition"
    elif near and (name == "unit" or (name == "region" and piece.text.isascii())):
        why = f"the {name} {quoted(piece.text)} stands with {quoted(near[0])}, which is not known"
    elif (
        name == "region"
        and (phrase.beside(piece, skips_joints=True) or phrase.within(piece))
        or near
        and name in ("fuel", "flow")
    ):
        titles.hedges[name][line] = doubt_of("title", line)
    if why:
        titles.halves[name] = f"in the title {quoted(line)}, {why}."
    return not why
