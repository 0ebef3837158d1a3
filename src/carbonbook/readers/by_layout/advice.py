"""The command that ends a refusal: the user's own, with the options that get further."""

import re
import shlex
from collections.abc import Iterable
from dataclasses import fields

from carbonbook.options import Options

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
    return f"{MEANINGS}\n{line}" if "=MEANING" in line else line
