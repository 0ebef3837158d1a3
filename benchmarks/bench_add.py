"""Adding a large CSV file, against a tenth of it."""

import tempfile
from pathlib import Path

import duckdb
from measure import Target, best_of, report
from world import NAME, write_world

from carbonbook.folder.paths import INPUTS
from carbonbook.inputs.adding import add
from carbonbook.readers.protocol import Options

ROWS = 1_000_000
ROUNDS = 3


def write_csv(statistics: Path, rows: int, path: Path) -> Path:
    columns = "region, year, fuel, flow, sector, round(value, 2) as value, unit"
    duckdb.read_parquet(str(statistics)).project(columns).limit(rows).to_csv(str(path))
    return path


def seconds_to_add(path: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        return best_of(1, lambda: add(Path(folder), [path], Options()))


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        assert write_world(folder / "world", regions=240)[0] >= ROWS
        statistics = folder / "world" / INPUTS / NAME / "statistics.parquet"
        large = write_csv(statistics, ROWS, folder / "large.csv")
        small = write_csv(statistics, ROWS // 10, folder / "small.csv")
        # In turns, so that both meet the same machine. The fastest has its imports behind it.
        rounds = [(seconds_to_add(large), seconds_to_add(small)) for _ in range(ROUNDS)]
    adding, adding_tenth = map(min, zip(*rounds, strict=True))
    print(f"add {adding:.2f} s; add of a tenth {adding_tenth:.2f} s")
    report(Target("Adding a million rows, over adding 100,000", adding / adding_tenth, at_most=12))


if __name__ == "__main__":
    main()
