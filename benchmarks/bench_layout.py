"""Adding a table the size of Eurostat's whole balance, and refusing one that is too wide."""

import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path

import duckdb
import pycountry
from measure import Target, report

from carbonbook.readers.by_layout.layout import bundled

CELLS, REGIONS = 40_000_000, 40
YEARS = range(1990, 2024)
UNITS = ("GWH", "KTOE", "TJ")
# Each runs in a process of its own, and prints its seconds and its peak of memory in GB.
MEASURED = """
import resource, sys, time
from carbonbook import Book, CarbonbookError
import carbonbook.inputs.adding
start = time.perf_counter()
{}
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20)
"""
ADD = "Book(sys.argv[2]).add(sys.argv[1])"
REFUSE = f"try: {ADD}\nexcept CarbonbookError as error: assert 'columns' in str(error)"


def codes(kind: str, count: int) -> list[str]:
    """Eurostat's own, with as many of electricity or heat as make up the count."""
    keys = (key for labels in bundled("eurostat").labels[kind] for key in labels.split("|"))
    real = [key for key in keys if key.isupper() and " " not in key and "*" not in key]
    monthly = ("STK_CHG_MG", "IC_CAL_MG", "IPRD", "TI_EHG_MAP", "FC_IND", "FC_OTH")
    real = [key for key in real if key not in monthly]
    filler = {"flow": "GEP_", "fuel": "RA1"}[kind]
    return [*real, *(f"{filler}{number}" for number in range(count))][:count]


def write_tsv(path: Path, regions: int) -> int:
    """Synthetic, in the shape of nrg_bal_c: half zeros, a tenth missing, and some flags."""
    places = [country.alpha_2 for country in pycountry.countries][:regions]
    keys = map(",".join, product("A", codes("flow", 142), codes("fuel", 70), UNITS, places))
    cell = """case when random() < 0.5 then '0.000 ' when random() < 0.2 then ': '
        else printf('%.3f ', random() * 1e4) || if(random() < 0.02, 'p', '') end"""
    years = ", ".join(f'{cell} as "{year} "' for year in YEARS)
    with duckdb.connect() as connection:
        connection.execute("set threads = 1; set enable_progress_bar = false; select setseed(0.1)")
        connection.execute("create table keys as select unnest(?) as key", [list(keys)])
        header = "freq,nrg_bal,siec,unit,geo\\TIME_PERIOD"
        rows = connection.sql(f'select key as "{header}", {years} from keys')
        rows.to_csv(str(path), sep="\t", quotechar="")
    return 142 * 70 * len(UNITS) * regions * len(YEARS)


def measured(code: str, path: Path) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-c", MEASURED.format(code), str(path), folder]
        seconds, gigabytes = subprocess.run(
            command, check=True, stdout=subprocess.PIPE
        ).stdout.split()
    return float(seconds), float(gigabytes)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        whole, tenth, wide = (Path(name) / each for each in ("whole.tsv", "tenth.tsv", "wide.csv"))
        assert write_tsv(whole, REGIONS) >= CELLS
        write_tsv(tenth, REGIONS // 10)
        wide.write_text((",".join(map(str, range(200_000))) + "\n") * 20)
        adding, memory = measured(ADD, whole)
        adding_tenth, _ = measured(ADD, tenth)
        refusing, refusal_memory = measured(REFUSE, wide)
    print(f"add {adding:.1f} s; a tenth {adding_tenth:.1f} s")
    print(f"200,000 columns are refused in {refusing:.2f} s")
    report(
        Target("Adding 40 million cells, over adding a tenth", adding / adding_tenth, at_most=12),
        Target("Adding 40 million cells, peak GB", memory, at_most=4),
        Target("Refusing 200,000 columns, peak GB", refusal_memory, at_most=1),
    )


if __name__ == "__main__":
    main()
