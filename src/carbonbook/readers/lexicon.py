"""Labels as people write them: "煤炭消费量(万吨)" is a fuel, a flow and a unit."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cache

from carbonbook.contracts.catalogue import Catalogue
from carbonbook.contracts.trees import ancestors
from carbonbook.readers.categories import category
from carbonbook.readers.facts import EMISSIONS, FORECAST, NONE, Facts
from carbonbook.readers.names import (
    flow_vocabulary,
    fuel_vocabulary,
    label_rows,
    word,
)
from carbonbook.readers.places import Places
from carbonbook.readers.units import GROWTH, Units, plain
from carbonbook.readers.years import read_months, read_period
from carbonbook.sheets.faults import LeftOut, Unreadable
from carbonbook.sheets.sheet import fold

_TOKEN = re.compile(
    r"[\u4e00-\u9fff]|(?i:co2[ -]?e(?:q|quivalents?)?\b|co2|m3)|\d+|[^\W\d_\u4e00-\u9fff]+|%"
)
_MOST_TOKENS, _LONGEST_NAME, _LONGEST_UNIT = 80, 24, 7
# Numbering, "of which", and marks of footnotes.
_DECORATION = re.compile(
    r"(?i)^(?:[#*+=\s-]|(?:\(\w{1,2}\)|(?:\d\d?|[一二三四五六七八九十])[.、)])(?!\d)|其中:?)+"
    r"|\s*\[(?:note )?\w{1,2}\](?<!\[[kmg]t\])(?<!\[t\])(?<!\[[gtpe]j\])|\s*\([\da-fpr]\)|[*†‡]+$"
    r"|(?<=[a-z]{3}) ?(?:\d\) ?)*\d\)?$| \d\d?/$"
)
# "原煤(万吨)Raw Coal(104 tons)" says one thing twice.
_TRANSLATION = re.compile(r"(?s)(?<=[\u4e00-\u9fff)])\s*[A-Z][a-z]*[A-Za-z]{2}[^\u4e00-\u9fff]*$")
_CHINESE = re.compile("[\u4e00-\u9fff]")
_LETTER = re.compile(r"(?<=[a-z]{3})(?: [a-h]|\d(?:,\d)+)$")  # as a mark of footnotes
_BASIS = re.compile(r"(?i)[(\[,_ ]\s*(gross|net)\s*[)\]]?$")
_TOTAL = re.compile(r"(?i)\b(?:total|insgesamt|gesamt)\b|合计|总计")
_GROUP = re.compile(r"(?i)^(?:total|other|rest of|of which:?) ")
_LIST = re.compile(r"(?i) *[,/&+] *| (?:and|y|e|et|und) ")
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
            "forecast": Facts(doubt=FORECAST),
            "emissions": Facts(flow=EMISSIONS),
        }.get(row["kind"])
        if facts is not None:
            found[_key(row["label"])].append(facts)
    return found


def tokens_of(text: str) -> list[tuple[int, int]]:
    """Where each word, number and Chinese character starts and ends."""
    return [token.span() for token in _TOKEN.finditer(text)]


def undecorated(text: str) -> str:
    """Without its numbering and its marks of footnotes."""
    return _DECORATION.sub("", plain(text)).strip()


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
        self._wider_sectors = ancestors(catalogue.keyed("sectors", "sector")["parent_sector"])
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

    def sector_lineage(self, sector: str | None) -> list[str]:
        return [sector, *self._wider_sectors.get(sector, ())] if sector else []

    def usual_flow(self, sector: str) -> str:
        """What a row means that names only a sector."""
        return "transformation_input" if sector in self.plants else "final_consumption"

    def suggestible(self, kind: str | None) -> dict[str, str]:
        """The names to offer for a slip of the pen, by their folded labels."""
        return {
            key: name
            for each in _KIN.get(kind or "", ("fuel", "flow", "sector"))
            if each != "component"
            for key, facts in self._names[each].items()
            if (name := getattr(facts, each)) != NONE
        }

    def _label(self, text: str, kind: str | None) -> Facts | None:
        if coded := category(text):
            return coded
        bare = _DECORATION.sub("", text).strip()
        for cut in re.finditer(r"[ :]+", bare[:16]):
            if word("of which", bare[: cut.start()]) and not self._whole(text, kind):
                facts = self.read(bare[cut.end() :], kind)
                return (
                    Facts(left_out="parts of the row above") if facts and facts.variety else facts
                )
        original = _TRANSLATION.sub("", bare) if _CHINESE.search(bare) else bare
        for form in dict.fromkeys([text, bare, original, _LETTER.sub("", bare)]):
            facts = self._whole(form, kind) or self._compound(form)
            if facts and kind == "region" and not facts.region:
                continue  # the code TEC is no unit
            if facts and facts.flow == "stock_draw" and re.search(r"增\s*\(\+\)", text):
                return facts._replace(flow="stock_build")
            if facts:
                return facts
        # What is not wanted need not have a known unit.
        head = self._whole(re.split(r"[(\[_]", bare)[0].strip(), kind)
        if head and head.fuel == NONE and head.left_out:
            return head
        if len(listed := _LIST.split(bare)) > 1 and len(bare) < 200:  # "Hydro and nuclear"
            each = [self._whole(name, kind) for name in listed]
            if all(facts and facts.fuel == NONE and facts.left_out for facts in each):
                return each[0]
        # "Gross" and "net" speak of heat only beside a fuel or a unit: net imports are no heat.
        if (basis := _BASIS.search(bare)) and (facts := self.read(bare[: basis.start()], kind)):
            is_heat = not facts.flow and (facts.fuel or facts.unit)
            return facts._replace(heat_basis=basis[1].lower()) if is_heat else None
        return None

    def _whole(self, text: str, kind: str | None) -> Facts | None:
        if kind == "region":
            if code := self.places.beyond_countries(text):
                return Facts(region=code)
            rest = _GROUP.sub("", text)
            group = Facts(region=NONE, left_out="groups of countries") if rest != text else None
            return (
                self._region(text)
                or (self._region(rest) if text.startswith("Total") else None)
                or group
            )
        if months := read_months(text, kind):
            return months
        if kind == "heat_basis":
            return Facts(heat_basis=basis) if (basis := word(kind, text)) else None
        if kind == "scale":
            return Facts(scale=float(scale)) if (scale := word(kind, text)) else None
        if (period := read_period(text, kind)) or kind in ("year", "month"):
            return period
        if word("other gas", text.partition("-")[0]):  # as in HFC-134a
            return Facts(left_out="gases other than CO2")
        key = _key(text)
        names = (self._names[each].get(key) for each in (*_KIN.get(kind or "", ()), *_KINDS))
        return next(filter(None, names), None) or self._unit(text) or self._named_region(text, 2)

    def _unit(self, text: str) -> Facts | None:
        if not (found := self.units.multiple(text)):
            return None
        unit = self.units.scaled(*found)
        return Facts(unit=unit.name) if unit else Facts(unit=found[0].name, scale=found[1])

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

    def pieces(
        self, text: str, tokens: list[tuple[int, int]], first: int
    ) -> Iterator[tuple[int, Facts]]:
        """What the words from `first` on may mean, longest first, and where each reading ends."""
        for end in range(min(len(tokens), first + _LONGEST_NAME), first, -1):
            piece = text[tokens[first][0] : tokens[end - 1][1]]
            key = _key(piece)
            small = _small_words().get(key, [])
            found = [*small, *(self._names[kind].get(key) for kind in _KINDS)]
            if end == first + 1 and not any(found):
                found += self._in_one_word(key)
            if word("filler at a pinch", key):
                found.append(Facts())
            if end - first <= _LONGEST_UNIT:
                found.append(self._unit(piece))
                if not small and not any(found):
                    period = read_period(piece)
                    place = self._named_region(piece) if not period else None
                    # A province of any country would be found in too many words.
                    is_located = end - first > 1 or text[: tokens[first][0]].endswith(" in ")
                    is_sure = place and (self.places.get(piece) or is_located and piece.istitle())
                    found.append(period or (place if is_sure else None))
            yield from ((end, facts) for facts in found if facts is not None)

    def _in_one_word(self, key: str) -> list[Facts]:
        """A fuel and its flow, as German writes them: "Erdgasverbrauch"."""
        fuels, flows = self._names["fuel"], self._names["flow"]
        cuts = (cut for cut in range(3, min(len(key), 40) - 4) if key[:cut] in fuels)
        return [fuels[key[:cut]].plus(flows[key[cut:]]) for cut in cuts if key[cut:] in flows]

    def _joined(self, facts: Facts, piece: Facts) -> Facts:
        """ "Transport - road" is road, and "Transport - other" the rest of transport."""
        if facts.sector and piece.sector and piece.sector != "all":
            if facts.sector in self.sector_lineage(piece.sector)[1:]:
                return facts._replace(sector=None).plus(piece)
            if piece.sector in self.plants and facts.sector not in (*self.plants, "other", "all"):
                return facts._replace(technology=piece.sector)  # "Commercial sector, CHP"
            if "other" in (facts.sector, piece.sector):
                whole = facts.sector if piece.sector == "other" else piece.sector
                rest = f"other_{whole}"
                if whole in self.sector_lineage(rest):
                    return facts._replace(sector=rest)
                return facts._replace(sector=whole, technology="other")
        if {facts.flow, piece.flow} == {"production", "own_use"}:  # "Own use in production"
            return facts._replace(flow=None).plus(piece._replace(flow="own_use"))
        if "other" in (piece.component, facts.component) and (facts.sector or piece.sector):
            raise Unreadable("the rest of a sector is no part of emissions.")
        return facts.plus(piece)

    def _is_variety(self, facts: Facts) -> bool:
        """Whether it names only an oil product, and one that has no narrower ones."""
        is_wide = any(
            facts.fuel in wider for fuel, wider in self._wider.items() if fuel not in self.biomass
        )
        is_oil = "oil_products" in self.lineage(facts.fuel)
        return is_oil and not is_wide and set(facts.given) <= {"fuel", "sector", "component"}

    def _compound(self, text: str) -> Facts | None:
        tokens = tokens_of(text[:500])
        if not tokens or len(tokens) > _MOST_TOKENS or len(text) > 500:
            return None
        failed: set[tuple[int, Facts]] = set()

        def rest(first: int, facts: Facts) -> Facts | None:
            if first == len(tokens):
                return facts
            if (first, facts) not in failed and len(failed) < 200:
                for end, piece in self.pieces(text, tokens, first):
                    with suppress(Unreadable):
                        if whole := rest(end, self._joined(facts, piece)):
                            return whole
                failed.add((first, facts))
            return None

        found = rest(0, Facts())
        # "Other coal" is not all coal, and "Other imports" are not all imports.
        is_rest = found and "other" in (found.sector, found.component) and not _CHINESE.search(text)
        if found and is_rest and self._is_variety(found):
            return Facts(fuel=found.fuel, variety="other")  # "Other gas oils" are gas oil
        if (
            found
            and is_rest
            and found.flow not in ("consumption", EMISSIONS)
            and (found.fuel or found.flow)
        ):
            return None
        is_total = found and not (found.fuel or found.component or found.sector or found.region)
        if found and is_total and found.flow in (None, EMISSIONS) and _TOTAL.search(text):
            return found._replace(fuel=NONE, component="total")
        return found if found and found.given else None
