"""A cold build of all countries' balances, against the release and against a tenth of them.

Its one argument is the number of countries.
"""

import math
import shutil
import sys
import tempfile
from pathlib import Path

from commands import carbonbook, checkout_release
from measure import Target, report
from world import write_entry, write_world

from carbonbook.warehouse.query import connect

MOST_GB = 3.5


def check_totals(folder: Path, expected: dict[str, float]) -> None:
    with connect(folder) as connection:
        sql = "select inventory, sum(co2_mt) from marts.inventory_totals group by all"
        built = dict(connection.execute(sql).fetchall())
    for inventory, co2_mt in expected.items():
        if not math.isclose(built[inventory], co2_mt, rel_tol=1e-9):
            raise SystemExit(f"{inventory} sums to {built[inventory]} Mt instead of {co2_mt}.")


def write_entries(folder: Path, count: int) -> dict[str, float]:
    """Many entries about one country, as from a study of many editions of its statistics."""
    expected: dict[str, float] = {}
    for number in range(count):
        expected |= write_entry(folder, f"edition_{number}", ["POL"], seed=number)[1]
    return expected


def main(regions: int = 240) -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        rows, whole = write_world(scratch / "whole", regions)
        shutil.copytree(scratch / "whole", scratch / "released")
        expected = {
            "whole": whole,
            "tenth": write_world(scratch / "tenth", regions // 10)[1],
            "entries": write_entries(scratch / "entries", 200),
        }
        release = checkout_release(scratch / "release")
        released = carbonbook(scratch / "released", "build", project=release)
        print(f"The whole has {rows:,} synthetic rows. The release: {released}.")
        cost = {}
        for case, totals in expected.items():
            cost[case] = carbonbook(scratch / case, "build")
            print(f"{case}: {cost[case]}.", flush=True)
            check_totals(scratch / case, totals)
    seconds = cost["whole"].seconds
    report(
        Target("time over the release's", seconds / released.seconds, at_most=1.25),
        Target("time over that of a tenth", seconds / cost["tenth"].seconds, at_most=12),
        Target("peak memory in GB", cost["whole"].memory_gb, at_most=MOST_GB),
        Target("peak memory of 200 entries in GB", cost["entries"].memory_gb, at_most=MOST_GB),
    )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
