"""Where an xlsx cell shows something other than it stores: number formats and raised text."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from carbonbook.sheets.numbers import looks_numeric
from carbonbook.sheets.sheet import SPACES, TYPED, as_text

_LITERAL = r'"[^"]*"|\\.'
_PADDING_OR_COLOUR = r"[_*].|\[[^]]*\]"
_MARK = re.compile(r"[(\[]?(\d{1,2}(?:[,;] ?\d{1,2})*|[a-zA-Z](?:, ?[a-zA-Z])*)[)\]/]?")
# What a raised number is the power of, as in 10⁴ t and m³.
_BASE = re.compile(r"(?i)(?:(?<![\d.,])10|(?<![a-z])(?:[kmbnsdch]{0,2}m|ft)|米)$")
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class NumberFormat:
    """How a format changes a number's size. Its rounding is not followed, so no digit is lost."""

    power_of_ten: int = 0
    is_percent: bool = False

    @classmethod
    def of(cls, code: str) -> "NumberFormat":
        """0% shows 0.05 as 5%, and #,##0, shows 30000 as 30."""
        # The first section of a format is that of positive numbers.
        parts = re.findall(f"{_LITERAL}|{_PADDING_OR_COLOUR}|.", code)
        parts = parts[: parts.index(";")] if ";" in parts else parts
        symbols = "".join(part for part in parts if len(part) == 1)
        if "%" in symbols:
            return cls(2, is_percent=True)
        commas = re.search(r"[0#?](,+)(?:\.[0#?]*)?[^0#?,]*$", symbols)
        literals = "".join(part for part in parts if re.fullmatch(_LITERAL, part))
        # With a word of scale, as in 30k or 3.0万, the cell shows the number that it stores.
        if not commas or any(map(str.isalpha, literals + symbols)):
            return cls()
        # 0\.0, shows tens of thousands: the point is only text, put before the last digit.
        behind_point = re.search(r'(?:\\\.|"\.")([0#]+),', code)
        return cls(-3 * len(commas[1]) - (len(behind_point[1]) if behind_point else 0))

    def text(self, number: float) -> str:
        shown = Decimal(repr(number)).scaleb(self.power_of_ten)
        return f"{TYPED}{shown:f}%" if self.is_percent else as_text(float(shown))


def with_raised_text(runs: Iterable[tuple[str, bool]]) -> tuple[str, str]:
    """The text of runs, each raised or not, and the footnote mark that was taken off a figure.

    30000 with a raised 1 is ("30000", "1"). A label keeps its mark, as "Coal (1)".
    """
    joined = [
        ("".join(text for text, _ in group), is_raised)
        for is_raised, group in groupby(runs, key=lambda run: run[1])
    ]
    level = "".join(text for text, is_raised in joined if not is_raised).strip(SPACES)
    raised = "".join(text for text, is_raised in joined if is_raised).strip(SPACES)
    is_power = raised.isdigit() and _BASE.search(level)
    if raised and looks_numeric(level) and not is_power:
        return level, raised
    shown = ""
    for text, is_raised in joined:
        shown += _raised(text, shown) if is_raised and level else text
    return shown, ""


def _raised(text: str, before: str) -> str:
    bare = text.strip(SPACES)
    if bare.isdigit() and _BASE.search(before):
        return text.translate(_SUPERSCRIPTS)
    mark = _MARK.fullmatch(bare)
    is_ordinal = bare.isalpha() and before[-1:].isdigit()  # as in the French 2e
    if not mark or is_ordinal or bare[0] in "([" or before.endswith(("(", "[")):
        return text
    space = " " if before[-1:].strip() and text[0].strip() else ""
    return text.replace(bare, f"{space}({mark[1]})")
