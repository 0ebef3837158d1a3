"""What to type next: the command that ends a refusal, and the option that settles a doubt."""

import re
import shlex
from collections.abc import Collection, Iterable
from dataclasses import fields

from carbonbook.options import Options
from carbonbook.readers.protocol import Reading
from carbonbook.sheets.faults import quoted

_MOST_MAPPED, _LONGEST_LABEL = 40, 120
MEANINGS = (
    "A MEANING is words that carbonbook knows, such as `hard coal`, `imports` or `kt`; "
    "or `leave out` for figures that are not wanted; or `ignore` for text that changes nothing."
)


def mapped(label: str, meaning: str = "MEANING") -> str:
    """The option that settles a label. Signs that a layout would take for a pattern are dropped."""
    shown = "".join(char if char.isprintable() else " " for char in re.sub(r"[*|`]", " ", label))
    shown = " ".join(shown.split()) or label[:5]
    if len(shown) > _LONGEST_LABEL:
        shown = shown[:_LONGEST_LABEL] + "*"
    return f"--map {shlex.quote(f'{shown}={meaning}')}"


def for_stock_changes(flows: Collection[str | None], options: Options) -> list[str]:
    """Without a printed supply, nothing proves what the sign of a stock change means."""
    is_open = "stock_change" in flows and "reported_supply" not in flows
    return ["--stock-change SIGN"] if is_open and not options.stock_change else []


def command(path: str, options: Options, more: Iterable[str]) -> str:
    """Options in `more` replace those of the same name that take one value."""
    more = list(dict.fromkeys(more))[:_MOST_MAPPED]
    words = ["carbonbook add", shlex.quote(path)]
    for each in fields(options):
        flag, value = f"--{each.name.replace('_', '-')}", getattr(options, each.name)
        if isinstance(value, tuple):
            words += [f"{flag} {shlex.quote(item)}" for item in value]
        elif value is not None and not any(word.startswith(f"{flag} ") for word in more):
            words.append(f"{flag} {shlex.quote(str(value))}")
    line = f"Next: `{' '.join(words + more)}`"
    return f"{MEANINGS} {line}" if "=MEANING" in line else line


def some(labels: list[str], most: int = 6) -> str:
    names = list(dict.fromkeys(labels))
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(map(quoted, names[:most])) + rest


def tell_unread(place: str, doubts: dict[str, str], listed: list[str], reading: Reading) -> None:
    """`doubts` has, for each doubt, the text that raised it."""
    for doubt, text in list(doubts.items())[:_MOST_MAPPED]:
        mend = f" If it changes nothing, give {mapped(text, 'ignore')}." if text else ""
        reading.note(f"Doubt: {doubt}.{mend}")
    if listed:
        reading.note(f"{place}: not read, or only in part: {some(listed, _MOST_MAPPED)}.")
