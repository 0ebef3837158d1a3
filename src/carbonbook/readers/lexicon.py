"""Labels as people write them: "煤炭消费量(万吨)" is a fuel, a flow and a unit."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cache

from carbonbook.contracts.catalogue import Catalogue
from carbonbook.contracts.trees import ancestors
from carbonbook.readers.categories import category
from carbonbook.readers.facts import EMISSIONS, NONE, Facts
from carbonbook.readers.names import (
    flow_vocabulary,
    fuel_vocabulary,
    label_rows,
    word,
)
from carbonbook.readers.places import Places
from carbonbook.readers.units import GROWTH, Units, plain
from carbonbook.sheets.faults import LeftOut, Unreadable
from carbonbook.sheets.periods import as_period, parse_months
from carbonbook.sheets.sheet import fold

_TOKEN = re.compile(
    r"[\u4e00-\u9fff]|(?i:co2[ -]?e(?:q|quivalents?)?\b|co2|m3)|\d+|[^\W\d_\u4e00-\u9fff]+|%"
)
_MOST_TOKENS, _LONGEST_NAME, _LONGEST_UNIT = 80, 24, 7
# Numbering, "of which", and marks of footnotes.
_DECORATION = re.compile(
    r"(?i)^(?:[#*+=\s-]|(?:\(\w{1,2}\)|(?:\d\d?|[一二三四五六七八九十])[.、)])(?!\d)|其中:?)+"
    r"|\s*\[(?:note )?\w{1,2}\](?<!\[[kmg]t\])(?<!\[t\])(?<!\[[gtpe]j\])|\s*\([\da-f]\)|\*+$"
    r"|(?<=[a-z]{3}) ?\d\)?$"
)
# "原煤(万吨)Raw Coal(104 tons)" says one thing twice.
_TRANSLATION = re.compile(r"(?s)(?<=[\u4e00-\u9fff)])\s*[A-Z][a-z]*[A-Za-z]{2}[^\u4e00-\u9fff]*$")
_BASIS = re.compile(r"(?i)[(\[,_ ]\s*(gross|net)\s*[)\]]?$")
_TOTAL = re.compile(r"(?i)\btotal\b|合计|总计")
_GROUP = re.compile(r"(?i)^(?:total|other|rest of|of which:?) ")
# What may be a month without a header that says so. "MAR" is Morocco, and "3" is anything.
_MONTH = re.compile(r"(?!All|Annual|Year)[A-Z][a-z]{2,8}|Q[1-4]|\w\w?月份?")
_KINDS = ("fuel", "flow", "sector", "component")
# What a column that is headed as one kind may also hold.
_KIN = {"flow": ("flow", "sector"), "sector": ("sector", "flow"), "fuel": ("fuel", "component")}


def _key(text: str) -> str:
    """Folded, but "Coal (%)" is not "Coal"."""
    return fold(text) + "%" * ("%" in text)


@cache
def _listed(kind: str) -> dict[str, Facts]:
    found = {}
    for row in label_rows(f"{kind}s"):
        facts = {name: cell for name, cell in row.items() if cell and name in Facts._fields}
        if "component" in facts:  # a total of all fuels is wanted where the figures are emissions
            del facts["left_out"]
        found[fold(row["label"])] = Facts(**facts | {kind: row["name"] or NONE})  # type: ignore[arg-type]
    return found


@cache
def _small_words() -> dict[str, list[Facts]]:
    found: dict[str, list[Facts]] = defaultdict(list)
    for row in label_rows("words"):
        name = row["name"]
        facts = {
            "filler": Facts(),
            "gas": Facts(gas=name),
            "heat_basis": Facts(heat_basis=name),
            "no quantity": Facts(left_out=name),
            "to date": Facts(is_to_date=True, unit=GROWTH if name == "growth" else None),
            "growth": Facts(unit=GROWTH),
            "emissions": Facts(flow=EMISSIONS),
        }.get(row["kind"])
        if facts is not None:
            found[_key(row["label"])].append(facts)
    return found


def _is_meant(facts: Facts, before: str, words: str, after: str) -> bool:
    """Whether words of a title say of the table what they would say alone."""
    if re.fullmatch("[a-zA-Z]", words) and not re.search(r"(?:[(\[:]|\bin) ?$", before):
        return False
    if facts.region and re.fullmatch("[A-Z]{3}", words):  # in capitals, "and" is Andorra
        return words in ("USA", "PRC")
    if facts.region:
        return not re.search(
            r"(?i)(?:\b(?:excl\w*\.?|except|without|outside|non)|不含|除)[ -]?$", before
        )
    if facts.fuel:
        return not _is_one_of_several(before, after)
    return not (facts.unit and _is_changed(before, after))


def _is_changed(before: str, after: str) -> bool:
    """Whether the words around a unit make it another, as in "100 t" and "t of oil equivalent"."""
    scale = (
        r"(?<![\d.-])(?!(?:19|20)\d\d\b)\d+|hundreds?|thousands?|[mb]illions?|lakh|crore|[百千万亿]"
    )
    rate = r"/(?!y|a\b|年)|per (?!year|annum)|a day|daily|(?:of )?(?:\w+ ){0,2}(?:equiv|eq\b)"
    rate += "|(?:of )?standard|标|油当量"
    return bool(
        re.search(rf"(?i)(?:(?:{scale}|'000s?)(?: of)? ?|/ ?|per )$", before)
        or re.match(rf"(?i) ?(?:{rate})", after)
    )


def _is_one_of_several(before: str, after: str) -> bool:
    """As cement is in "fossil fuels and cement", or in "excluding cement"."""
    joint = r"\band\b|\bor\b|[&+、和及与]"
    return bool(
        re.search(
            rf"(?i)(?:{joint}|\b(?:[ie][nx]cl\w*\.?|without|non|other)|不?含|除)[ -]?$", before
        )
        or re.match(rf"(?i) ?(?:{joint})", after)
    )


class Lexicon:
    """Every name and label that is known, without a layout's own."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.places, self.units = Places(catalogue), Units(catalogue)
        self.fuels, self.flows = fuel_vocabulary(catalogue), flow_vocabulary(catalogue)
        ratios = catalogue.rows("fuels").dropna(subset="net_per_gross_heat")
        self.fuels_with_net_ratio = set(ratios["fuel"])
        self._wider = ancestors(catalogue.keyed("fuels", "fuel")["parent_fuel"])
        self.biomass = self.fuels.unsuggested
        flows, sectors = catalogue.rows("flow_names"), catalogue.rows("sectors")
        self.plants = set(
            sectors["sector"][sectors["is_plant"].astype("str").str.lower() == "true"]
        )
        sector_names = {
            fold(name): Facts(sector=name) for name in sectors["sector"] if name != "losses"
        } | _listed("sector")
        # A flow's name such as "industry" or "gas works" is read as the sector that it is.
        is_sector = flows["name"].map(fold).isin(sector_names) & (flows["flow"] != "bunkers")
        flow_names = {fold(name): Facts(flow=name) for name in flows["name"][~is_sector]}
        signs = catalogue.rows("flows").set_index("flow")
        is_supply = (signs["is_supply"] == "true") | signs["supply_sign"].notna()
        self.supply_flows = set(flows["name"][flows["flow"].isin(signs.index[is_supply])])
        fuels = {key: Facts(fuel=name) for key, name in self.fuels.items() if isinstance(name, str)}
        own = {fold(name): Facts(fuel=name) for name in self.fuels.names}
        components = {
            fold(label): Facts(component=row["name"])
            for row in label_rows("words")
            if row["kind"] == "component"
            for label in (row["label"], row["name"])
        }
        self._names = {
            "fuel": fuels | _listed("fuel") | own,
            "flow": flow_names | _listed("flow"),
            "sector": sector_names,
            "component": components,
        }
        self._read: dict[tuple[str, str | None], Facts | None] = {}

    def read(self, text: str, kind: str | None = None) -> Facts | None:
        """What a whole label means, or None if any word of it is unknown.

        `kind` is what its column is known to hold, which settles "Other", "Heat" or "NO".
        """
        if (text, kind) not in self._read:
            self._read[text, kind] = self._label(plain(text), kind)
        return self._read[text, kind]

    def lineage(self, fuel: str | None) -> list[str]:
        """A fuel, and each wider one that holds it."""
        return [fuel, *self._wider.get(fuel, ())] if fuel else []

    def usual_flow(self, sector: str) -> str:
        """What a row means that names only a sector."""
        return "transformation_input" if sector in self.plants else "final_consumption"

    def suggestible(self, kind: str | None) -> dict[str, str]:
        """The names to offer for a slip of the pen, by their folded labels."""
        return {
            key: name
            for each in _KIN.get(kind or "", ("fuel", "flow", "sector"))
            for key, facts in self._names[each].items()
            if (name := getattr(facts, each)) != NONE
        }

    def _label(self, text: str, kind: str | None) -> Facts | None:
        if coded := category(text):
            return coded
        bare = _DECORATION.sub("", text)
        for form in dict.fromkeys([text, bare, _TRANSLATION.sub("", bare)]):
            facts = self._whole(form, kind) or self._compound(form)
            if facts and facts.flow == "stock_draw" and re.search(r"增\s*\(\+\)", text):
                return facts._replace(flow="stock_build")
            if facts:
                return facts
        # What is not wanted need not have a known unit.
        head = self._whole(re.split(r"[(\[_]", bare)[0].strip(), kind)
        if head and head.fuel == NONE and head.left_out:
            return head
        # "Gross" and "net" speak of heat only beside a fuel or a unit: net imports are no heat.
        if (basis := _BASIS.search(bare)) and (facts := self.read(bare[: basis.start()], kind)):
            is_heat = not facts.flow and (facts.fuel or facts.unit)
            return facts._replace(heat_basis=basis[1].lower()) if is_heat else None
        return None

    def _whole(self, text: str, kind: str | None) -> Facts | None:
        if kind == "region":
            rest = _GROUP.sub("", text)
            group = Facts(region=NONE, left_out="groups of countries") if rest != text else None
            return (
                self._region(text)
                or (self._region(rest) if text.startswith("Total") else None)
                or group
            )
        if kind == "month" or _MONTH.fullmatch(text):
            with suppress(Unreadable):
                return Facts(months=parse_months(text))
        if kind == "month":
            return None
        if kind == "heat_basis":
            return Facts(heat_basis=basis) if (basis := word(kind, text)) else None
        if kind == "scale":
            return Facts(scale=float(scale)) if (scale := word(kind, text)) else None
        if kind == "year" and (month := re.fullmatch(r"(\d{4})(0[1-9]|1[0-3])", text)):
            text = month[1] if month[2] == "13" else f"{month[1]}-{month[2]}"  # 13 is EIA's year
        if period := as_period(text):
            return Facts(period=period)
        if kind == "year":
            return None
        key = _key(text)
        names = (self._names[each].get(key) for each in (*_KIN.get(kind or "", ()), *_KINDS))
        return next(filter(None, names), None) or self._unit(text) or self._named_region(text, 2)

    def _unit(self, text: str) -> Facts | None:
        return Facts(unit=unit.name) if (unit := self.units.get(text)) else None

    def _region(self, text: str) -> Facts | None:
        place = self.places.get(text) or self.places.subdivision(text)
        if isinstance(place, LeftOut):
            return Facts(region=NONE, left_out=str(place))
        return Facts(region=place) if place else None

    def _named_region(self, text: str, shortest_code: int = 3) -> Facts | None:
        """Where nothing says that a place is meant, "in", "per" and "100" are none."""
        if "%" in text:
            return None
        if text.isascii() and len(fold(text)) <= 3:
            is_code = text.isalpha() and text.isupper() and len(text) >= shortest_code
            return self._region(text) if is_code else None
        return self._region(text)

    def _pieces(
        self, text: str, tokens: list[tuple[int, int]], first: int
    ) -> Iterator[tuple[int, Facts]]:
        """What the words from `first` on may mean, longest first, and where each reading ends."""
        for end in range(min(len(tokens), first + _LONGEST_NAME), first, -1):
            piece = text[tokens[first][0] : tokens[end - 1][1]]
            key = _key(piece)
            small = _small_words().get(key, [])
            found = [*small, *(self._names[kind].get(key) for kind in _KINDS)]
            if word("filler at a pinch", key):
                found.append(Facts())
            if end - first <= _LONGEST_UNIT:
                found.append(self._unit(piece))
                if not small and not any(found):
                    period = as_period(piece)
                    place = self._named_region(piece) if not period else None
                    # A province of any country would be found in too many words.
                    is_sure = place and self.places.get(piece)
                    found.append(Facts(period=period) if period else place if is_sure else None)
            yield from ((end, facts) for facts in found if facts is not None)

    def _compound(self, text: str) -> Facts | None:
        tokens = [token.span() for token in _TOKEN.finditer(text[:500])]
        if not tokens or len(tokens) > _MOST_TOKENS or len(text) > 500:
            return None
        failed: set[tuple[int, Facts]] = set()

        def rest(first: int, facts: Facts) -> Facts | None:
            if first == len(tokens):
                return facts
            if (first, facts) not in failed and len(failed) < 200:
                for end, piece in self._pieces(text, tokens, first):
                    with suppress(Unreadable):
                        if whole := rest(end, facts.plus(piece)):
                            return whole
                failed.add((first, facts))
            return None

        found = rest(0, Facts())
        is_total = found and not (found.fuel or found.component or found.sector or found.region)
        if found and is_total and found.flow in (None, EMISSIONS) and _TOTAL.search(text):
            return found._replace(fuel=NONE, component="total")
        return found if found and found.given else None

    def scan(self, text: str, is_strict: bool = True) -> list[Facts]:
        """The things that a title names. Strictly, only those that it says of the whole table."""
        text = plain(text)[:300]
        tokens, first, found = [token.span() for token in _TOKEN.finditer(text)], 0, []
        while first < len(tokens):
            end, facts = next(self._pieces(text, tokens, first), (first + 1, Facts()))
            start, stop = tokens[first][0], tokens[end - 1][1]
            is_meant = _is_meant(facts, text[:start], text[start:stop], text[stop:])
            if facts.given and (is_meant or not is_strict):
                found.append(facts)
            first = end
        return found
