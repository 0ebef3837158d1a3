"""Numbers, lists and the warehouse's names, as they stand in a sentence."""

import math
import re
from collections.abc import Iterable, Mapping

CO2 = "Mt CO₂"
_NOISE = 1e-9  # what is left when floats should have cancelled
_NAME = re.compile(r"\w+(?:[.-]+\w+)*")


def number(value: float, sign: str = "-", digits: int = 3) -> str:
    """At least so many significant digits, and all of them before the point."""
    if abs(value) < _NOISE:
        return "0"
    if math.isfinite(value):
        rounded = float(f"{value:.{digits}g}")  # 9.998 has a digit more once it is 10
        places = max(0, digits - 1 - math.floor(math.log10(abs(rounded))))
        text = f"{value:{sign},.{places}f}"
    else:
        text = str(value)
    return text.replace("-", "−")


def percent(value: float, sign: str = "+") -> str:
    return f"{value:{sign}.1f}%".replace("-", "−") if round(value, 1) else "0.0%"


def gap(gap_pct: float) -> str:
    """As in `2.5% below`, before the thing that is compared with."""
    if not round(gap_pct, 1):
        return "within 0.1% of"
    return f"{abs(gap_pct):.1f}% {'above' if gap_pct > 0 else 'below'}"


def share(share_pct: float) -> str:
    """A small share keeps a digit, and one that is not the whole does not round to it."""
    if 0 < share_pct < 0.1:
        return "under 0.1%"
    return "over 99.9%" if 99.9 < share_pct < 100 - _NOISE else percent(share_pct, "-")


def rank(place: int, word: str = "largest") -> str:
    """As in `the 2nd largest`."""
    ending = "th" if place % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(place % 10)
    return f"the {word}" if place == 1 else f"the {place}{ending or 'th'} {word}"


def possessive(name: str) -> str:
    return name + ("'" if name.endswith("s") else "'s")


def joined(items: Iterable[str]) -> str:
    """As in `coal, oil and gas`."""
    *others, last = list(items) or [""]
    return f"{', '.join(others)} and {last}" if others else last


def plain(name: str) -> str:
    """A name that has no title."""
    return name.replace("non_energy", "non-energy").replace("_", " ")


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def fuel_group(name: str) -> str:
    return plain(name).replace("other fossil", "other fossil fuels")


def scope(parts: str) -> str:
    """What a comparison covers, from `coal+gas+oil`."""
    return joined(map(fuel_group, parts.split("+")))


def title_of(name: str, title: str) -> str:
    """A title that was made from a name garbles any code in it: `nga_cs` must not be "Nga cs"."""
    stem = name.removesuffix("_by_sector")
    if title.lower() != name.replace("_", " ").lower() or min(map(len, stem.split("_"))) > 3:
        return title
    return stem + ", by sector" * (stem != name)


def with_titles(text: str, titles: Mapping[str, str], is_prose: bool = True) -> str:
    """An entry may be called `total`, so in prose a name needs an underscore."""

    def titled(match: re.Match[str]) -> str:
        is_name = "_" in match[0] or not is_prose
        return titles.get(match[0], plain(match[0])) if is_name else match[0]

    return _NAME.sub(titled, text)


def names_in(text: str) -> set[str]:
    return set(_NAME.findall(text))
