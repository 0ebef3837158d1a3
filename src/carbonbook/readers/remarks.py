"""Text around a table's figures that is not read: it is quoted in a doubt, or else listed.

A doubt is stored beside the figures that the text governs, and travels with their totals.
"""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from carbonbook.readers.facts import Facts
from carbonbook.readers.lexicon import Lexicon
from carbonbook.readers.names import heat_bases_in
from carbonbook.readers.phrases import Phrase
from carbonbook.readers.years import in_english
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.numbers import looks_missing, looks_numeric

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵖ"
_SIGN = rf"\*+|[†‡§]|[{_RAISED}]+\)?|\(?\w{{1,2}}\)|\[(?:note )?\w{{1,2}}\]"
_FOOTNOTE = re.compile(
    rf"(?is)(?:not[ae]s? ?: ?)?(?:(?P<sign>{_SIGN})|(?:note )?(?P<bare>\d\d?|[a-z])(?:[.:/=] ?| ))"
    r"[\s:.=-]*(?P<text>\D.*|\d.*[^\W\d].*)"
)
_MARKS = re.compile(
    rf"(?i)\*+|[†‡§]|[{_RAISED}]+|\(?\b\w{{1,2}}\)|(?<=\w)\d\)|\[(?:note )?\w{{1,2}}\]"
    r"|(?<=[a-z)] )\w$|(?<=[a-z)])\d\d?$|(?<=\d{4}) ?[a-z]$|\b\d\d?(?=/$)"
)
_PART_OF_YEAR = re.compile(
    r"(?i)\b(?:Jan(?: ?[-–] ?| to | through )(?:Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov)"
    r"|(?:up to|until|through|to end|hasta|até|jusqu'à) (?:Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov)"
    r"|(?:first \w+|[2-9]|1[01]|three|six|nine|ten|eleven) (?:months|quarters)|"
    r"(?:first|second) (?:half|quarter)|year.to.date|YTD"
    r"|part(?:ial| of the| of a)?.year)\b|1 ?[-–—~至] ?(?:[2-9]|1[01])月|上半年|前.季度"
)
_RATE = re.compile(
    r"(?i)^(?:month|quarter|week|dai)ly$|\b(?:month|quarter|week|dai)ly (?:averages?|means?|rates?)"
    r"|\baverage (?:month|quarter|week|dai)ly|\bper (?:month|quarter|week)\b"
)
_SOURCE = re.compile(r"(?i)\W*(?:(?:data )?sources?|fuentes?|fontes?|quellen?|http|©|.{0,2}来源)")
MOST_LINES = 200


class Footnote(NamedTuple):
    mark: str
    text: str
    # A bare number or letter may only count the notes off.
    is_bare: bool


def _key(mark: str) -> str:
    return re.sub(r"note|[\s()\[\]]", "", unicodedata.normalize("NFKC", mark).lower())


def footnote(line: str) -> Footnote | None:
    if not (found := _FOOTNOTE.fullmatch(line)):
        return None
    return Footnote(_key(found["sign"] or found["bare"]), found["text"], not found["sign"])


def marks_in(label: str) -> set[str]:
    """What may refer to a footnote, as the "*" of "2023*" and the "1" of "Fuel oil 1)"."""
    return {_key(mark) for mark in _MARKS.findall(label)}


def is_wordy(cell: str) -> bool:
    return any(map(str.isalpha, cell)) and not looks_missing(cell) and not looks_numeric(cell)


def doubt_of(what: str, text: str) -> Facts:
    shown = " ".join("".join(char if char.isprintable() else " " for char in text).split())
    shown = shown if len(shown) <= 160 else f"{shown[:157]}..."
    return Facts(doubt=f'The {what} "{shown}" may change what the figures are')


def doubt_of_column(header: str, cell: str | None) -> Facts:
    name = f"column {quoted(header)}" if header else "column of text"
    says = f", which says {quoted(cell)}," if cell else ""
    return Facts(doubt=f"The {name}{says} was not read, and may change what the figures are")


@dataclass
class Remarks:
    """Judges the notes of one table. `units` are those in which its figures are read."""

    lexicon: Lexicon
    units: Collection[str]
    has_months: bool

    def is_harmless(self, text: str) -> bool:
        """As "Provisional" is, or a source, or a basis of heat, which is read elsewhere."""
        phrase = Phrase.of(text, self.lexicon)
        if self.is_telling(text):
            return False
        is_of_heat = heat_bases_in(text) and len(phrase.unread) <= 1
        return bool(_SOURCE.match(text) or is_of_heat or not (phrase.unread or phrase.named))

    def is_telling(self, text: str) -> bool:
        """Whether it has words that are known to change figures, even where it marks none."""
        if _SOURCE.match(text):  # only what follows the name of a source can tell
            text = text.partition(";")[2]
        if not self.has_months and _RATE.search(text):
            return True
        phrase = Phrase.of(text, self.lexicon)
        return bool(_PART_OF_YEAR.search(in_english(text))) or any(
            facts.doubt or "bunkers" in str(facts.flow) or (facts.unit not in (None, *self.units))
            for facts in phrase.named
        )

    def years_in(self, text: str) -> set[int]:
        """The one year that a note is about, if it names just one and no span from or to it."""
        years = set(map(int, re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", text)))
        is_span = re.search(r"(?i)\b(?:from|since|after|before|until|onwards?|desde|ab)\b", text)
        return years if len(years) == 1 and not is_span else set()
