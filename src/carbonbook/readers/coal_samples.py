"""Analyses of coal samples or mines, one to a row, under a laboratory's own headers."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pandas as pd

from carbonbook.contracts.catalogue import contracts, seed
from carbonbook.readers.kinds import has_statistics, split_remark
from carbonbook.readers.names import Vocabulary, label_rows, parse_boolean
from carbonbook.readers.protocol import Reading
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.files import File
from carbonbook.sheets.sheet import Sheet, fold
from carbonbook.sheets.table import Table

FORMAT = "Analyses of coal samples"
TABLE = "coal_samples"
_MEASURES = {"carbon_pct", "gross_heat_gj_per_t", "net_heat_gj_per_t"}
_SIGNS_OF_COAL = {"ash_pct", "moisture_pct", "hydrogen_pct", "sulphur_pct", "rank", "sample"}
_SIGNS_OF_COAL |= {"production_mt", "latitude"}
# A table of statistics or factors may have a column "carbon" too.
_SIGNS_OF_OTHERS = {"flow", "fuel", "parameter", "value"}


@dataclass(frozen=True)
class _Column:
    position: int
    header: str
    remark: str


@cache
def _labels(kind: str) -> dict[str, str]:
    return {
        fold(label): row["name"]
        for row in label_rows("coal")
        if row["kind"] == kind
        for label in (row["label"], row["name"])
    }


def _columns(header: list[str]) -> dict[str, list[_Column]]:
    """The contract's columns that a header row names. A remark in brackets may follow a name."""
    names = {fold(name): name for name in contracts()[TABLE].dtypes} | _labels("column")
    found: dict[str, list[_Column]] = {}
    for position, text in enumerate(header):
        label, remark = split_remark(text)
        if name := names.get(fold(label)):
            found.setdefault(name, []).append(_Column(position, text, remark))
    return found


def _is_header(row: list[str]) -> bool:
    names = set(_columns(row))
    is_coal = names & _MEASURES and (names & _SIGNS_OF_COAL or len(names & _MEASURES) > 1)
    return bool(is_coal) and not _SIGNS_OF_OTHERS & set(map(fold, row))


def recognises(file: File) -> bool:
    sheet = file.sheet(file.sheet_names[0])
    return sheet.find_row(_is_header) is not None and not has_statistics(sheet)


def read(file: File, reading: Reading) -> None:
    for name, sheet in zip(file.sheet_names, file.sheets(), strict=True):
        if (row := sheet.find_row(_is_header)) is None:
            reading.note(f"{sheet.place} has no header of coal samples, and was not read.")
        else:
            _read_sheet(sheet, row, f"{Path(file.name).stem} {name}".strip(), reading)


def _read_sheet(sheet: Sheet, row: int, label: str, reading: Reading) -> None:
    found = _columns(sheet.top[row])
    multipliers, bases, faults = _read_remarks(found)
    for fault in faults:
        reading.faults.add(sheet.place, fault, [row])
    if faults:
        return
    positions = {name: column.position for name, [column] in found.items()}
    unread = [
        text for at, text in enumerate(sheet.top[row]) if text and at not in positions.values()
    ]
    if unread:
        reading.note(f"{sheet.place}: columns not read: {', '.join(map(quoted, unread))}.")
    table = reading.table(sheet, row)
    columns = _read_cells(table, positions, multipliers, reading)
    if not bases and "basis" not in columns:
        reading.note("The analyses are taken as received. For another basis, add a column `basis`.")
    defaults: dict[str, str | pd.Series] = {
        "sample_set": reading.name,
        "sample": pd.Series([f"{label} row {number}" for number in table.row_numbers], dtype="str"),
        "basis": next(iter(bases), "as_received"),
    }
    for name, default in defaults.items():
        columns[name] = columns.get(name, pd.Series(index=table.cells.index, dtype="str")).fillna(
            default
        )
    reading.store(TABLE, table, **columns)


def _read_remarks(found: dict[str, list[_Column]]) -> tuple[dict[str, float], set[str], list[str]]:
    """Each number's multiplier, the bases that headers name, and what is wrong with the headers."""
    masses = seed("units").query("measure == 'Mt'")
    units = {
        "_pct": dict.fromkeys(_labels("percent"), 1.0),
        "_gj_per_t": {label: float(size) for label, size in _labels("heat unit").items()},
        "_mt": dict(zip(map(fold, masses["unit"]), map(float, masses["multiplier"]), strict=True)),
    }
    multipliers, bases, faults = {}, set(), []
    for name, (column, *twins) in found.items():
        if twins:
            both = f"{quoted(column.header)} and {quoted(twins[0].header)}"
            faults.append(f"{both} are both {name}. Remove or rename one.")
        known = next((each for ending, each in units.items() if name.endswith(ending)), None)
        if known is None:
            continue
        for part in filter(None, map(fold, column.remark.split(","))):
            if part in known:
                multipliers[name] = known[part]
            elif part not in _labels("basis"):
                faults.append(
                    f"cannot read the brackets of {quoted(column.header)}. Give a unit such as "
                    '%, MJ/kg, kcal/kg or Mt, a basis, or both, as in "Carbon (%, dry)".'
                )
            elif name != "moisture_pct" or _labels("basis")[part] != "as_received":
                bases.add(_labels("basis")[part])
    # Total moisture is as received on every basis, and a dry ash-free analysis has dry ash.
    if len(bases) > 1 and not _is_ash_free(found, bases):
        faults.append(f"the columns mix the bases {' and '.join(sorted(bases))}. Convert to one.")
    elif "moisture_pct" in found and "air_dried" in bases and "air_dried_moisture_pct" not in found:
        faults.append("name the moisture `total_moisture` or `air_dried_moisture`, and give both.")
    return multipliers, {max(bases)} if bases else set(), faults


def _is_ash_free(found: dict[str, list[_Column]], bases: set[str]) -> bool:
    dry = {
        name
        for name, (column, *_) in found.items()
        if "dry" in (_labels("basis").get(fold(part)) for part in column.remark.split(","))
    }
    return bases == {"dry", "dry_ash_free"} and dry == {"ash_pct"}


def _read_cells(
    table: Table, positions: dict[str, int], multipliers: dict[str, float], reading: Reading
) -> dict[str, pd.Series]:
    dtypes = contracts()[TABLE].dtypes
    numeric = [name for name in positions if dtypes[name] == "float64"]
    numbers = table.number_columns([positions[name] for name in numeric])
    columns = {
        name: values * multipliers.get(name, 1)
        for name, values in zip(numeric, numbers, strict=True)
    }
    parsers: dict[str, Callable[[str], object]] = {
        "basis": Vocabulary("basis", _labels("basis").values(), _labels("basis")),
        "has_moisture_in_hydrogen": parse_boolean,
        "rank": Vocabulary("rank", _labels("rank").values(), _labels("rank")),
        "region": reading.places,
    }
    for name, position in positions.items():
        if name.endswith("_pct"):
            columns[name] = table.as_percent(position, columns[name])
        elif name not in numeric:
            columns[name] = table.optional(position, parsers.get(name, str), dtypes[name])
    return columns
