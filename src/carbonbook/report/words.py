"""Numbers, lists and the warehouse's names, as they stand in a sentence."""

import math
import re
from collections.abc import Iterable, Mapping

CO2 = "Mt CO₂"
_NAME = re.compile(r"\w+(?:[.-]+\w+)*")


def number(value: float, sign: str = "-", digits: int = 3) -> str:
    """At least so many significant digits, and all of them before the point."""
    if 1e-6 <= abs(value) < math.inf:
        rounded = float(f"{value:.{digits}g}")  # 9.998 has a digit more once it is 10
        places = max(0, digits - 1 - math.floor(math.log10(abs(rounded))))
        text = f"{value:{sign},.{places}f}"
    else:
        text = f"{value + 0:.3g}"
    return text.replace("-", "−")


def percent(value: float, sign: str = "+") -> str:
    return f"{value:{sign}.1f}%".replace("-", "−") if round(value, 1) else "0.0%"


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


def with_titles(text: str, titles: Mapping[str, str], is_prose: bool = True) -> str:
    """An entry may be called `total`, so in prose a name needs an underscore."""

    def titled(match: re.Match[str]) -> str:
        is_name = "_" in match[0] or not is_prose
        return titles.get(match[0], plain(match[0])) if is_name else match[0]

    return _NAME.sub(titled, text)


def names_in(text: str) -> set[str]:
    return set(_NAME.findall(text))
