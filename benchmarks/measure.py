"""What benchmarks share: timing, and targets that set the exit status."""

import timeit
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Target:
    name: str
    value: float
    at_most: float

    @property
    def is_met(self) -> bool:
        return self.value <= self.at_most


def best_of(runs: int, work: Callable[[], object]) -> float:
    """Seconds of the fastest run, which is the one least disturbed by other programs."""
    return min(timeit.repeat(work, number=1, repeat=runs))


def report(*targets: Target) -> None:
    for target in targets:
        verdict = "met" if target.is_met else "MISSED"
        print(f"{target.name}: {target.value:.2f} (at most {target.at_most}): {verdict}")
    if not all(target.is_met for target in targets):
        raise SystemExit(1)
