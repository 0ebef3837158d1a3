"""`carbonbook build` cold and after one more country, against the release, and after no change.

Its one argument is the number of rounds, of which each measure's fastest counts.
"""

import random
import sys
import tempfile
from pathlib import Path

from commands import ROOT, Cost, carbonbook, checkout_release
from measure import Target, report

FUELS = (
    *("anthracite", "coking_coal", "other_bituminous_coal", "lignite", "coke_oven_coke"),
    *("crude_oil", "motor_gasoline", "gas_diesel_oil", "residual_fuel_oil", "naphtha"),
    *("jet_kerosene", "petroleum_coke"),
)
TRADE = {"imports": (2000, 3000), "exports": (500, 1000), "stock_build": (0, 100)}
# Each measure, what it is divided by, and the most that the ratio may be.
TARGETS = (
    ("nothing changed", "cold", 0.05),
    ("one more country", "the release, one more country", 1.3),
    ("cold", "the release, cold", 1.6),
)


def country() -> str:
    """Made-up statistics: 35 years of a dozen fuels."""
    generator = random.Random(1)
    rows = [
        f"POL,{year},{fuel},{flow},{generator.randint(*limits)},kt"
        for year in range(1990, 2025)
        for fuel in FUELS
        for flow, limits in TRADE.items()
    ]
    return "\n".join(["region,year,fuel,flow,value,unit", *rows])


def one_round(project: Path) -> dict[str, Cost]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        cold = carbonbook(folder, "build", project=project)
        unchanged = carbonbook(folder, "build", project=project)
        (folder / "country.csv").write_text(country())
        carbonbook(folder, "add", "country.csv", project=project)
        added = carbonbook(folder, "build", "--only", "inventory", project=project)
    return {"cold": cold, "nothing changed": unchanged, "one more country": added}


def main(rounds: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        release = checkout_release(Path(scratch, "release"))
        measured = [
            one_round(ROOT)
            | {f"the release, {name}": cost for name, cost in one_round(release).items()}
            for _ in range(rounds)
        ]
    best = {name: min(each[name] for each in measured) for name in measured[0]}
    for name, cost in best.items():
        print(f"{name}: {cost}.")
    report(
        *(
            Target(f"{name} over {base}", best[name].seconds / best[base].seconds, at_most=most)
            for name, base, most in TARGETS
        )
    )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 2)
