"""A title or a note, word by word: what it names, and which of its words are not understood."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from carbonbook.readers.facts import NONE, Facts
from carbonbook.readers.lexicon import Lexicon, tokens_of
from carbonbook.readers.names import word
from carbonbook.readers.units import plain

_LONGEST = 600
# Small words that are understood, though they give no fact.
_SMALL = ("limit", "plain", "joint", "edition", "column", "heading")
_JOINED = re.compile(r"[\s'’./×-]?\s*")
_BRACKETS = re.compile(r"[(\[][^()\[\]]*[)\]]")
_CLAUSE_END = re.compile(r"[,;:()\[\]]| [-–—] |\. ")
_AND = r"\b(?:and|or|y|e|et|und)\b|[&+、和及与]"


class Piece(NamedTuple):
    """Words that mean one thing. Those that are not understood have no facts."""

    start: int
    stop: int
    text: str
    facts: Facts | None


@dataclass
class Phrase:
    text: str
    pieces: list[Piece]

    @classmethod
    def of(
        cls, text: str, lexicon: Lexicon, is_ignored: Callable[[str], bool] | None = None
    ) -> "Phrase":
        text = plain(text)[:_LONGEST]
        tokens, first, pieces = tokens_of(text), 0, []
        while first < len(tokens):
            end, facts = next(lexicon.pieces(text, tokens, first), (first + 1, None))
            start = tokens[first][0]
            if facts is None:  # a Chinese word is several tokens
                ends = range(min(first + 3, len(tokens)), first + 1, -1)
                known = (each for each in ends if _is_small(text[start : tokens[each - 1][1]]))
                end = next(known, end)
            stop = tokens[end - 1][1]
            words = text[start:stop]
            if facts and not _is_meant(facts, text[:start], words):
                facts = None
            if facts is None and _is_small(words) and not word("limit", words):
                facts = Facts()
            pieces.append(Piece(start, stop, words, facts))
            first = end
        phrase = cls(text, pieces)
        for run in phrase._runs() if is_ignored else ():
            if is_ignored and is_ignored(phrase._words(run)):
                phrase.pieces = [
                    each._replace(facts=Facts()) if each in run else each for each in phrase.pieces
                ]
        return phrase

    @property
    def named(self) -> list[Facts]:
        return [piece.facts for piece in self.pieces if piece.facts and piece.facts.given]

    @property
    def unread(self) -> list[str]:
        """Each run of words that is not understood. A number alone, as a table's, is none."""
        runs = map(self._words, self._runs())
        return [run for run in runs if any(map(str.isalpha, run))]

    def has(self, kind: str) -> bool:
        """Whether it holds a small word of this kind, such as `limit`."""
        return any(word(kind, piece.text) for piece in self.pieces)

    def _runs(self) -> list[list[Piece]]:
        runs: list[list[Piece]] = [[]]
        for piece in self.pieces:
            if piece.facts is None:
                runs[-1].append(piece)
            elif runs[-1]:
                runs.append([])
        return [run for run in runs if run]

    def _words(self, run: list[Piece]) -> str:
        return self.text[run[0].start : run[-1].stop]

    def _gap(self, one: Piece, other: Piece) -> str:
        return self.text[min(one.stop, other.stop) : max(one.start, other.start)]

    def _neighbours(self, piece: Piece, skips_joints: bool) -> Iterator[Piece]:
        at = self.pieces.index(piece)
        for side in (self.pieces[:at][::-1], self.pieces[at + 1 :]):
            last = piece
            for each in side:
                gap = self._gap(last, each)
                if not _JOINED.fullmatch(gap) or (gap == ". " and each.start > piece.start):
                    break
                if not (skips_joints and word("joint", each.text)):
                    yield each
                    break
                last = each

    def beside(self, piece: Piece, skips_joints: bool = False) -> list[str]:
        """The unknown words that touch a name, and may make it another: "Greater" Mexico."""
        near = self._neighbours(piece, skips_joints)
        odd = [each for each in near if each.facts is None or each.facts.technology]
        return [each.text for each in odd if not each.text.isdigit()]

    def within(self, piece: Piece) -> list[str]:
        """An unknown name that a place only locates, as in "in Springfield, Illinois"."""
        at = self.pieces.index(piece)
        return [
            each.text
            for each in self.pieces[max(at - 1, 0) : at]
            if each.facts is None and each.text.istitle() and self._gap(each, piece) in (", ", " (")
        ]

    def around_unit(self, piece: Piece) -> list[str]:
        """Whatever may change a unit: an unknown word or number beside it, or a rate."""
        near = list(self._neighbours(piece, skips_joints=True))
        rates = [each for each in near if "/" in self._gap(each, piece) or word("per", each.text)]
        for found in _BRACKETS.finditer(self.text):
            if found.start() < piece.start < found.end():
                near += [each for each in self.pieces if found.start() < each.start < found.end()]
        after = [each for each in self.pieces if each.start > piece.start][:3]
        # "Tonnes of oil" are tonnes, but "barrels of oil equivalent" are no barrels.
        for each in after[:2] if len(after) > 1 else ():
            if (
                each.facts
                and each.facts.fuel
                and re.fullmatch(r"\s*(?:\w\w )?", self._gap(piece, each))
            ):
                near += self._neighbours(each, skips_joints=False)
        unknown = [each for each in near if each.facts is None]
        rates = [each for each in rates if each.text.lower() not in ("por", "par")]
        return list(dict.fromkeys(each.text for each in (*unknown, *rates)))

    def is_one_of_several(self, piece: Piece) -> bool:
        """As cement is in "fossil fuels and cement", or in "other coal"."""
        before = rf"(?i)(?:{_AND}|\b(?:incl\w*\.?|other)|含)[ -]?$"
        return bool(
            re.search(before, self.text[: piece.start])
            or re.match(rf"(?i) ?(?:{_AND})", self.text[piece.stop :])
        )

    def is_of_edition(self, piece: Piece) -> bool:
        """Whether a year is that of a publication, as in "Statistical Yearbook 2023"."""
        before = _CLAUSE_END.split(self.text[: piece.start])[-1]
        after = _CLAUSE_END.split(self.text[piece.stop :])[0]
        words = re.findall(r"[a-zà-ÿ]+|年鉴|版", f"{before} {after}".lower())
        return any(word("edition", each) for each in words)

    @property
    def names_partner(self) -> bool:
        """Whether it names the other side of a trade, as "imports from Norway" does."""
        flows = {facts.flow for facts in self.named}
        ways = {"imports": r"from|desde|aus|provenance d[eu]", "exports": r"to|hacia|nach|vers"}
        return any(
            flow in flows and re.search(rf"(?i)\b(?:{way}) (?:the )?$", self.text[: piece.start])
            for flow, way in ways.items()
            for piece in self.pieces
            if piece.facts and piece.facts.region not in (None, NONE)
        )


def names_listed(text: str) -> list[str]:
    """Each name of a list such as "Agriculture, forestry and fishing"."""
    return [name.strip() for name in re.split(rf"(?i),|/|{_AND}", text)]


def _is_small(words: str) -> bool:
    return any(word(kind, words) for kind in _SMALL)


def _is_meant(facts: Facts, before: str, words: str) -> bool:
    """Whether words of a title mean what they would mean alone."""
    if not facts.given:
        return True
    if re.fullmatch("[a-zA-Z]", words) and not re.search(r"(?:[(\[:]|\b[ie]n) ?$", before):
        return False
    if facts.region and re.fullmatch("[A-Z]{3}", words):  # in capitals, "and" is Andorra
        return words in ("USA", "PRC")
    is_excluded = re.search(
        r"(?i)(?:\b(?:excl\w*\.?|except|without|outside|non)|不含|除)[ -]?$", before
    )
    return not (is_excluded and (facts.region or facts.fuel))
