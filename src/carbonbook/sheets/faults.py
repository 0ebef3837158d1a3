"""Collect every fault of the files, so that one run names them all."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from carbonbook.errors import CarbonbookError

MOST_LISTED = 40


class Unreadable(CarbonbookError):
    """A cell that cannot be read. The message gives the cause and the mend."""


class LeftOut(Exception):
    """A cell whose row is left out on purpose. The message is the reason that is counted."""


def quoted(text: object) -> str:
    """A cell as messages show it: short, and with nothing that a terminal would obey."""
    shown = "".join(char if char.isprintable() else " " for char in str(text)[:200]).strip()
    return f'"{shown[:57]}..."' if len(shown) > 60 else f'"{shown}"'


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


@dataclass
class Faults:
    """Faults by place and message, each with the rows that have it."""

    found: dict[tuple[str, str], list[int]] = field(default_factory=dict)
    # What to type next, said after the faults.
    advice: list[str] = field(default_factory=list)
    # The options that the advice proposes, which `add --review` asks for instead.
    mends: list[str] = field(default_factory=list)

    def add(self, place: str, message: str, rows: Sequence[int] = ()) -> None:
        self.found.setdefault((place, message), []).extend(rows)

    def concern(self, paths: Sequence[str]) -> bool:
        """Whether any fault is about one of these files."""
        return any((place or message).startswith(tuple(paths)) for place, message in self.found)

    def lines(self) -> list[str]:
        places = list(dict.fromkeys(place for place, _ in self.found))
        faults = sorted(
            (places.index(place), sorted(set(rows)), place, message)
            for (place, message), rows in self.found.items()
        )
        lines = [_line(place, rows, message) for _, rows, place, message in faults[:MOST_LISTED]]
        if len(faults) > MOST_LISTED:
            lines.append("There are more faults. Mend these first.")
        return lines

    def raise_if_any(self) -> None:
        if not (lines := self.lines()):
            return
        if len(lines) > 1:
            lines.insert(0, "the input has these faults.")
        raise CarbonbookError("\n".join([*lines, *self.advice]))


def _line(place: str, rows: list[int], message: str) -> str:
    if rows:
        place += f", row {rows[0]}"
    if others := rows[1:]:
        more = f" and {len(others) - 3:,} more" if len(others) > 3 else ""
        place += f" (also row {', row '.join(map(str, others[:3]))}{more})"
    return f"{place}: {message}" if place else message
