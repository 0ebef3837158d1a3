"""Run what each table states in its YAML, as the gate will, and refuse a fault with its row."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd
from pandas.api.types import is_list_like
from pyarrow import parquet

from carbonbook.contracts.catalogue import Catalogue, contracts
from carbonbook.contracts.rules import evaluate, known_names, links_of
from carbonbook.folder.store import is_safe_name
from carbonbook.inputs import keys, parameter_checks, taken_names
from carbonbook.inputs.entry import Entry
from carbonbook.readers.names import Vocabulary
from carbonbook.sheets.faults import quoted

# Checks that SQL cannot state. Each calls `entry.refuse` on the rows at fault.
ROW_CHECKS: dict[str, Callable[[Entry], None]] = {
    "parameters": parameter_checks.check,
    "pollutant_controls": partial(parameter_checks.check_ranges, table="pollutant_controls"),
    "pollutant_factors": partial(parameter_checks.check_ranges, table="pollutant_factors"),
}
# Their names reach file names and page titles.
_NAMED = {"comparators", "datasets", "factor_sets", "inventories"}


def check(entry: Entry) -> None:
    taken_names.settle(entry)
    for table in entry.tables:
        contract = contracts()[table]
        if contract.key:
            keys.check_repeats(entry, table)
        if not contract.meta.get("is_owned"):
            keys.check_collisions(entry, table)
            keys.check_namespace(entry, table)
        if table in _NAMED:
            _check_names(entry, table, contract.key[0])
        _check_links(entry, table)
        _check_bounds(entry, table)
        _check_rules(entry, table)
        if table in ROW_CHECKS:
            ROW_CHECKS[table](entry)


def _conditions(table: str) -> list[str]:
    """Each rule's `when`, and last the condition on which the models must be asked too."""
    meta = contracts()[table].meta
    trial = meta.get("trial", table not in ROW_CHECKS)
    return [*(rule["when"] for rule in meta.get("rules", ())), str(trial)]


def _check_rules(entry: Entry, table: str) -> None:
    meta, conditions = contracts()[table].meta, _conditions(table)
    if conditions == ["False"] or not len(own := entry.rows(table)):
        return
    rows = (
        own if meta.get("is_judged_alone") else pd.concat([entry.whole(table), entry.others(table)])
    )
    if meta.get("is_layered"):
        rows = rows.assign(layer=(rows["_entry"].notna() | (rows.index >= 0)).astype(int))
    found = evaluate(entry.catalogue, table, rows, conditions, only_if_any=True)
    found = found[found.index >= 0].join(own.filter(["_place", "_row", "_column"]))
    for number, rule in enumerate(meta.get("rules", ())):
        message, mend = (partial(_filled_in, rule.get(key, "")) for key in ("message", "mend"))
        entry.refuse(found[found[f"_{number}"].eq(True)], message, mend)
    entry.needs_trial |= bool(found[f"_{len(conditions) - 1}"].any())


def _filled_in(message: str, row: dict[Any, Any]) -> str:
    def shown(cell: Any) -> str:
        if is_list_like(cell):
            return ", ".join(map(shown, cell))
        if pd.isna(cell):
            return ""
        return f"{cell:g}" if isinstance(cell, float) else quoted(cell)[1:-1]

    return re.sub(r"{(\w+)}", lambda column: shown(row[column[1]]), message)


def _check_names(entry: Entry, table: str, column: str) -> None:
    rows = entry.rows(table)
    entry.refuse(
        rows[~rows[column].map(is_safe_name).astype(bool)],
        lambda row: f"{quoted(row[column])} cannot be a name. Use letters, digits and underscores.",
    )


def _check_links(entry: Entry, table: str) -> None:
    rows = entry.rows(table)
    for column, kind in links_of(table).items():
        if column not in rows:
            continue
        known = known_names(entry.catalogue, kind)
        names = rows[column].cat.categories if rows[column].dtype == "category" else rows[column]
        if known.issuperset(names.dropna().tolist()):
            continue
        unknown = rows[rows[column].notna() & ~rows[column].isin(known)]
        if kind == "inventory with datasets":
            entry.refuse(unknown, "the inventory has no dataset. Give one in a column `dataset`.")
        elif len(unknown):
            entry.refuse(unknown, partial(_unknown, Vocabulary(kind, known), column))


def _unknown(vocabulary: Vocabulary, column: str, row: dict[Any, Any]) -> str:
    return vocabulary.explain(row[column])


def _check_bounds(entry: Entry, table: str) -> None:
    """`bounds` gives a number's lowest and highest, and `choices` the words that a column takes."""
    rows, meta = entry.rows(table), contracts()[table].meta
    for column, (lowest, highest) in meta.get("bounds", {}).items():
        if column in rows:
            is_outside = ~rows[column].between(float(lowest), float(highest)) & rows[column].notna()
            message = f"the {column} must be from {lowest} to {highest}. Check it and its unit."
            entry.refuse(rows[is_outside], message)
    for column, choices in meta.get("choices", {}).items():
        if column in rows:
            unknown = rows[rows[column].notna() & ~rows[column].isin(choices)]
            entry.refuse(unknown, partial(_unknown, Vocabulary(column, choices), column))


def dependants(before: Catalogue, after: Catalogue, entries: list[Path]) -> list[str]:
    """What the entries use that is defined before a change and not after it."""
    lost: dict[str, set[str]] = {}
    found = []
    for entry in entries:
        for table in contracts():
            if not (path := entry / f"{table}.parquet").is_file():
                continue
            for column in parquet.read_schema(path).names:
                if (kind := contracts()[table].kind_of(column)) not in lost:
                    lost[kind] = known_names(before, kind) - known_names(after, kind)
                    # Such a name would stay, but with the bundled meaning.
                    lost[kind] |= {*before.taken().get(kind, ())} - {*after.taken().get(kind, ())}
                if lost[kind]:
                    used = parquet.read_table(path, columns=[column])[0].unique().to_pylist()
                    names = sorted(lost[kind] & set(used))
                    found += [f"{entry.name} uses the {kind} {quoted(name)}" for name in names[:3]]
    return sorted(set(found))
