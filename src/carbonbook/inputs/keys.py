"""Rows that repeat a key, within an entry or against what is already there."""

from typing import Any

import pandas as pd

from carbonbook.contracts.catalogue import contracts, namespaces
from carbonbook.contracts.rules import evaluate
from carbonbook.inputs.entry import RENAME, Entry
from carbonbook.sheets.faults import quoted

_REMARKS = ["_place", "_row", "_column", "note", "source"]


def _label(row: dict[Any, Any], key: list[str]) -> str:
    return quoted(" ".join(str(row[name]) for name in key if pd.notna(row.get(name))))


def check_repeats(entry: Entry, table: str) -> None:
    """Keep one of rows that are the same, and refuse rows that differ under one key."""
    rows, key = entry.rows(table), contracts()[table].key
    keys = rows.filter(key)
    if not set(key) <= set(contracts()[table].dtypes):  # the table's `rows` work the key out
        is_repeated = f"count(*) over (partition by {', '.join(key)}) > 1"
        keys = evaluate(entry.catalogue, table, rows, [is_repeated], only_if_any=True).filter(key)
    # A name that is defined twice, which another check refuses, doubles the rows that use it.
    keys = keys[~keys.index.duplicated()]
    if (keys := keys[keys.duplicated(keep=False)]).empty:
        return
    repeats = rows.loc[keys.index]
    groups = keys.groupby(list(keys), dropna=False).ngroup()
    content = repeats.drop(columns=_REMARKS, errors="ignore")
    is_copy = content.duplicated()
    if "value" in content:
        is_copy &= ~repeats["_place"].isin(entry.reading.partly_read)
    firsts = repeats[["_place", "_row"]].groupby(groups).transform("first")
    conflicts = repeats.assign(_first_place=firsts["_place"], _first_row=firsts["_row"])

    def explain(row: dict[Any, Any]) -> str:
        where = "" if row["_first_place"] == row["_place"] else f"{row['_first_place']}, "
        where += f"row {row['_first_row']}"
        label = _label(row, [name for name in key if name != "dataset"] or key)
        mend = "Keep one, or add them up." if table == "statistics" else "Keep one."
        return f"{label} is a duplicate that conflicts with {where}. {mend}"

    entry.refuse(conflicts[groups.duplicated() & ~is_copy], explain)
    if is_copy.any():
        entry.keep(table, rows.drop(index=is_copy.index[is_copy]))
        if copies := int((is_copy & (repeats["_row"] > 0)).sum()):
            entry.reading.left_out["exact duplicates"] += copies


def check_collisions(entry: Entry, table: str) -> None:
    contract = contracts()[table]
    # Without a key, only a whole row that is already there can be seen to count twice.
    key = contract.key or [name for name in contract.dtypes if name not in _REMARKS]
    may_replace = contract.meta.get("may_replace_bundled") or contract.meta.get("is_layered")
    others = [entry.catalogue.added(table) if may_replace else entry.catalogue.stored(table)]
    if entry.position:
        pending = entry.catalogue.pending(table)
        others.append(pending[pending["_reading"] < entry.position].assign(_entry=""))
    names = entry.rows(table).get(key[0])
    if names is not None and not any(other[key[0]].isin(names).any() for other in others):
        return
    theirs, rows = pd.concat(others, ignore_index=True), entry.whole(table)
    if contract.meta.get("is_shared"):
        # A copy of a bundled row is not stored, or it would outlast a correction of that row.
        columns = list(entry.rows(table).columns.intersection(list(contract.dtypes)))
        bundled = theirs[theirs["_entry"].isna()][columns].drop_duplicates()
        is_new = (rows.merge(bundled, "left", indicator=True)["_merge"] == "left_only").to_numpy()
        if not is_new.all():
            entry.keep(table, entry.rows(table)[is_new])
        rows = rows[is_new]
        alike = rows.merge(theirs[list(contract.dtypes)].drop_duplicates(), "left", indicator=True)
        rows = alike[alike["_merge"] == "left_only"]

    def explain(row: dict[Any, Any]) -> str:
        holder = "the bundled data" if pd.isna(row["_entry"]) else row["_entry"] or "another file"
        way = (
            "Choose another name, in the file or with --dataset"
            if len(key) == 1
            else "Leave it out"
        )
        return f"{_label(row, key)} is already among the {table} of {holder}. {way}."

    def mend(row: dict[Any, Any]) -> str:
        return RENAME if len(key) == 1 and row[key[0]] == entry.name else ""

    entry.refuse(rows.merge(theirs[[*key, "_entry"]].drop_duplicates(key), on=key), explain, mend)


def check_namespace(entry: Entry, table: str) -> None:
    """An inventory may not take a comparator's name, nor a fuel that of another's alias."""
    contract, rows = contracts()[table], entry.rows(table)
    for other in (each for tables in namespaces() if contract in tables for each in tables):
        if other is not contract:
            names = entry.catalogue.names(other.table, other.key[0])
            for name, its_rows in rows[rows[contract.key[0]].isin(names)].groupby(contract.key[0]):
                entry.refuse(
                    its_rows,
                    f"{quoted(name)} is already among the {other.table}. "
                    "Choose another name, in the file or with --dataset.",
                    RENAME if name == entry.name else "",
                )
