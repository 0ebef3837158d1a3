"""Places: ISO codes from pycountry, names in several languages from the CLDR, and labels."""

import gettext
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from copy import copy
from functools import cache
from typing import Any

import pycountry
from babel import Locale

from carbonbook.contracts.catalogue import Catalogue
from carbonbook.readers.names import Meaning, label_rows, labels, suggestion, word
from carbonbook.sheets.faults import LeftOut, Unreadable, quoted
from carbonbook.sheets.sheet import fold

_LANGUAGES = ("pt", "de", "es", "fr", "zh_Hant", "zh", "en")
# The share of a column that must be one country's provinces for its codes to be read so.
_MOSTLY = 0.8
# With this many known places in a column, a few that are not known refuse nothing.
MANY = 5
WORLD = "WLD"
_PROVINCE = re.compile(
    "(?:province|autonomousregion|municipality|省|市|(?:壮族|回族|维吾尔)?自治区)$"
)


@cache
def _countries() -> dict[str, Meaning]:
    found: dict[str, Meaning] = {}
    for language in _LANGUAGES:
        for code, name in Locale.parse(language).territories.items():
            if code.isdigit() or code in ("EU", "EZ"):  # the UN's regions
                found[fold(name)] = LeftOut("groups of countries")
    for language in _LANGUAGES:
        names = Locale.parse(language).territories
        for country in pycountry.countries:
            found[fold(names.get(country.alpha_2, country.name))] = country.alpha_3
    for country in pycountry.countries:
        for field in ("name", "official_name", "common_name", "alpha_2", "alpha_3", "numeric"):
            found[fold(getattr(country, field, country.name))] = country.alpha_3
    return found | {fold(label): meaning for label, meaning in labels("places").items()}


@cache
def _beyond_countries() -> dict[str, str]:
    """The codes of the world and of international transport, by their labels."""
    rows = (row for row in label_rows("places") if row["name"] and row["left_out"])
    return {fold(row["label"]): row["name"] for row in rows}


@cache
def _subdivisions() -> dict[str, Any]:
    return {subdivision.code: subdivision for subdivision in pycountry.subdivisions}


@cache
def _subdivision_codes() -> dict[str, list[str]]:
    found = defaultdict(list)
    for subdivision in pycountry.subdivisions:
        found[fold(subdivision.name.split(" [")[0])].append(subdivision.code)
    return found


@cache
def _provinces_of(country: str) -> dict[str, str]:
    """By their codes, as "TX", and their names in any language, but not names that two share."""
    tongues = [
        gettext.translation("iso3166-2", pycountry.LOCALES_DIR, [language], fallback=True)
        for language in _LANGUAGES
    ]
    found = defaultdict(set)
    for code, each in _subdivisions().items():
        if each.country_code == country:
            names = [each.name, *(tongue.gettext(each.name) for tongue in tongues)]
            for name in [*names, *[code[3:]] * code[3:].isalpha()]:
                found[fold(name.split(" [")[0])].add(code)
    # A region and its only province share their name.
    wholes = {
        name: [code for code in codes if _subdivisions()[code].parent_code not in codes]
        for name, codes in found.items()
    }
    return {name: codes[0] for name, codes in wholes.items() if len(codes) == 1}


@cache
def _countries_by_province_code() -> dict[str, list[str]]:
    found = defaultdict(list)
    for code in _subdivisions():
        found[code[3:]].append(code[:2])
    return found


def country_of(region: str | None) -> str | None:
    """The two letters with which the codes of its provinces start."""
    if region and "-" in region[1:]:
        return region[:2]
    country = pycountry.countries.get(alpha_3=region or "")
    return str(country.alpha_2) if country else None


def is_province_of(region: str | None, country: str | None) -> bool:
    is_province, is_country = "-" in str(region)[1:], "-" not in str(country)
    return is_province and is_country and country_of(region) == country_of(country)


class Places:
    """Turns a name or code into a region, and remembers the ones that the catalogue lacks."""

    def __init__(self, catalogue: Catalogue) -> None:
        regions = catalogue.rows("regions")
        is_added = regions.filter(["_entry", "_row"]).notna().any(axis=1)
        regions = regions[is_added | ~regions["region"].isin(_beyond_countries().values())]
        self._codes = {code.upper(): code for code in regions["region"]}
        named = regions.dropna(subset="region_name")
        self._names = dict(zip(map(fold, named["region_name"]), named["region"], strict=True))
        self._home: str | None = None

    def among(
        self, texts: Iterable[str], country: str | None = None, is_of_states: bool = False
    ) -> "Places":
        """For one column. Where most of it is one country's provinces, so are "Georgia" and "IN".

        `country` is the one that a title names, and `is_of_states` what the header says.
        """
        texts, places = [text for text in texts if text], copy(self)
        codes = [text for text in texts if re.fullmatch("[A-Z]{2,3}", text)]
        votes = Counter(
            home for code in codes for home in _countries_by_province_code().get(code, ())
        )
        best, *others = votes.most_common(2) or [("", 0)]
        is_clear = best[1] > max([1, *(count for _, count in others)])
        if (
            not country
            and is_clear
            and best[1] + is_of_states > sum(map(bool, map(self.get, codes)))
        ):
            country = best[0]
        if country and texts:
            own = sum(
                fold(text) in _provinces_of(country) or country_of(str(self.get(text))) == country
                for text in texts
            )
            if own >= _MOSTLY * sum(not isinstance(self.get(text), LeftOut) for text in texts):
                places._home = country
                return places
        homes: Counter[str] = Counter()
        for text in texts:
            place = self.get(text)
            if isinstance(place, str):
                homes[place[:2] if "-" in place else ""] += 1
            elif place is None:
                homes.update({code[:2] for code in _subdivision_codes().get(fold(text), ())})
        countries = homes.pop("", 0)
        if homes and homes.most_common(1)[0][1] >= countries:
            [(first, most), *others] = homes.most_common(2)
            places._home = first if not others or others[0][1] < most else None
        return places

    @property
    def has_home(self) -> bool:
        return self._home is not None

    def subdivision(self, text: str) -> str | None:
        """The one province of any country that has this name."""
        codes = _subdivision_codes().get(fold(text), ())
        return codes[0] if len(codes) == 1 and len(text) > 3 and not word("compass", text) else None

    def get(self, text: str) -> Meaning | None:
        code = re.sub(r"\s*[-_]\s*", "-", text.upper())
        if code in self._codes:
            return str(self._codes[code])
        if code in labels("places") and not (
            self._home and fold(text) in _provinces_of(self._home)
        ):
            return labels("places")[code]
        if re.fullmatch("[A-Z]{2}-[A-Z0-9]{1,3}", code) and code in _subdivisions():
            return code
        if self._home and (province := _provinces_of(self._home).get(fold(text))):
            # Hong Kong and Taiwan have statistics of their own.
            return labels("places").get(province, province)
        name = fold(re.sub(r"(?i)^the |\(the\)", "", text))
        if re.fullmatch("[A-Z]{2}-[A-Z0-9]", code):  # without its hyphen, it could be a country
            return None
        for key in (name, _PROVINCE.sub("", name)):
            # A country outranks a province of its name, and a defined region outranks a group.
            meanings = [each for each in (_countries().get(key), self._names.get(key)) if each]
            if meanings:
                return min(meanings, key=lambda meaning: isinstance(meaning, LeftOut))
        return None

    def beyond_countries(self, text: str) -> str | None:
        """The world or international transport, which a comparator keeps and statistics do not."""
        code = _beyond_countries().get(fold(text))
        return code if code and isinstance(self.get(text), LeftOut) else None

    def why_no_statistics(self, region: str | None) -> str | None:
        return str(self.get(region)) if region and self.beyond_countries(region) else None

    def __call__(self, text: str) -> str:
        meaning = self.get(text)
        if isinstance(meaning, LeftOut):
            raise LeftOut(str(meaning))
        if meaning:
            return meaning
        if not text:
            raise Unreadable("the region is empty. Give it on every row.")
        if province := self.subdivision(text):
            return province
        codes = sorted(_subdivision_codes().get(fold(text), ()))
        mend = "Use an ISO 3166 code, or add the place: see `carbonbook template regions`."
        if codes:
            mend = f"Write its code: {' or '.join(codes)}."
        elif len(text) > 3 or not text.isascii():  # codes that look alike are other countries
            mend = suggestion(text, self._names | _countries(), mend)
        raise Unreadable(f"unknown region {quoted(text)}. {mend}")

    def or_left_out(self, text: str) -> str:
        """For a publisher's list of the world, where one new group must not refuse the file."""
        meaning = self.get(text) or LeftOut(f"unknown area {quoted(text)}")
        if isinstance(meaning, LeftOut):
            raise LeftOut(str(meaning))
        return meaning


def describe(region: str) -> dict[str, str | None] | None:
    """The row of `regions` for an ISO subdivision or a former country."""
    if subdivision := _subdivisions().get(region):
        country = pycountry.countries.get(alpha_2=subdivision.country_code)
        parent = country.alpha_3 if country else None
        return {"region": region, "region_name": subdivision.name, "parent_region": parent}
    for row in label_rows("places"):
        if row["name"] == region:
            return {"region": region, "region_name": row["label"], "parent_region": None}
    return None
