"""Periods beyond the plain ones of `sheets.periods`: fiscal years, 202201, and foreign months."""

import re
from contextlib import suppress
from functools import cache

from babel import Locale

from carbonbook.readers.facts import FORECAST, Facts
from carbonbook.readers.names import languages
from carbonbook.sheets.faults import Unreadable
from carbonbook.sheets.periods import Period, as_period, parse_months
from carbonbook.sheets.sheet import fold

FISCAL_YEARS = (
    "A fiscal year such as 2019-20 is stored as the year in which it starts, and FY2020 as 2020. "
    "To say otherwise, give --map '2019-20=2020'."
)
_FISCAL = re.compile(r"(?i)(?:FY ?)?(\d{4}) ?[/–-] ?(\d\d|\d{4})|FY ?(\d{4})")
# What may be a month without a header that says so. "MAR" is Morocco, and "3" is anything.
_MONTH = re.compile(r"(?!All|Annual|Year)(?:[A-Z][^\W\dA-Z]{2}|[^\W\d]{4,9})\.?|Q[1-4]|\w\w?月份?")


@cache
def _month_names() -> dict[str, str]:
    english = Locale.parse("en").months["format"]["abbreviated"]
    return {
        fold(name): english[number]
        for language in languages()
        for width in ("abbreviated", "wide")
        for number, name in Locale.parse(language).months["format"][width].items()
        if language != "zh"
    }


def in_english(text: str) -> str:
    """ "Enero de 2020" is "Jan 2020", and "T1" is "Q1"."""
    text = re.sub(r"(?i)\bT([1-4])\b|\b([1-4])[TQ]\b", lambda q: f"Q{q[1] or q[2]}", text)
    text = re.sub(r"(?i) (?:a|à|bis) ", "-", re.sub(r"(?i) de ", " ", text))
    return re.sub(r"[^\W\d_]{3,}\.?", lambda word: _month_names().get(fold(word[0]), word[0]), text)


def read_months(text: str, kind: str | None) -> Facts | None:
    if kind == "month" or _MONTH.fullmatch(text):
        with suppress(Unreadable):
            return Facts(months=parse_months(in_english(text)))
    return None


def read_period(text: str, kind: str | None = None) -> Facts | None:
    """Only under a header of periods is 202201 a month, and not a figure."""
    if kind in ("year", "month") and (short := re.fullmatch(r"([^\W\d]{3,}\.?)[-/](\d\d)", text)):
        text = f"{short[1]} {20 if short[2] < '70' else 19}{short[2]}"  # Jan-24
    text = re.sub(r"(?i)^FY ?'?(\d\d)$", r"FY20\1", text)
    text = re.sub(r"^[XY](\d{4})$", r"\1", text)  # as R and FAOSTAT name a column
    if not re.search(r"\d{4}", text):
        return None
    if kind in ("year", "month") and (month := re.fullmatch(r"(\d{4})(0[1-9]|1[0-3])", text)):
        text = month[1] if month[2] == "13" else f"{month[1]}-{month[2]}"  # 13 is EIA's year
    if period := as_period(text) or as_period(in_english(text)):
        return Facts(period=period)
    if (forecast := re.fullmatch(r"(?i)(\d{4}) ?\(?f\)?", text)) and as_period(forecast[1]):
        return Facts(period=as_period(forecast[1]), doubt=FORECAST)
    if found := _FISCAL.fullmatch(text):
        year = int(found[1] or found[3])
        if as_period(str(year)) and (found[3] or str(year + 1).endswith(found[2])):
            return Facts(period=Period(year), notice=FISCAL_YEARS)
    return None
