"""What the project and inputs/ already hold: each table's contract, and its rows.

Nothing here runs dbt. It reads the staging models' YAML and the seeds as plain files.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import yaml
from pyarrow import parquet

from carbonbook.folder.paths import project_folder

# The prefix of a bundled name that a user stored first.
BUNDLED = "bundled_"
_DTYPES = {"integer": "Int32", "bigint": "Int64", "double": "float64", "boolean": "boolean"}


@dataclass(frozen=True)
class Contract:
    """A table that can be added. docs/reference/development.md lists what its `meta` may state."""

    table: str
    description: str
    dtypes: Mapping[str, str]
    seeds: Sequence[str]
    meta: Mapping[str, Any]

    @property
    def key(self) -> list[str]:
        """The columns that tell rows apart. A table without any may repeat its rows."""
        return list(self.meta.get("key", ()))

    def kind_of(self, column: str) -> str:
        """The kind of name that a column holds: as its table says, or else as it is called."""
        if "namespace" in self.meta and column == self.key[0]:
            return str(self.meta["namespace"])
        return str(self.meta.get("links", {}).get(column, column.replace("_", " ")))

    def cast(self, frame: pd.DataFrame, keep_categories: bool = False) -> pd.DataFrame:
        """The frame's columns in the contract's types. Others are kept as they are."""
        changed = {}
        for name, dtype in frame.dtypes.items():
            wanted: Any = self.dtypes.get(str(name), "str" if name == "_place" else dtype)
            if dtype == wanted or (keep_categories and dtype == "category"):
                continue
            column = frame[name]
            if wanted == "boolean" and dtype == "str":
                column = column.str.lower().map({"true": True, "false": False})
            changed[str(name)] = column.astype(wanted)
        return frame.assign(**changed) if changed else frame.copy(deep=False)

    @cached_property
    def empty(self) -> pd.DataFrame:
        return self.whole(pd.DataFrame(columns=["_place", "_row"]))

    def whole(self, frame: pd.DataFrame) -> pd.DataFrame:
        """With every column of the contract, null where the frame lacks it."""
        dtypes = {name: dtype for name, dtype in self.dtypes.items() if name not in frame}
        nowhere = np.full(len(frame), -1)
        kinds = set(dtypes.values())
        nulls = {dtype: _no_values(dtype).take(nowhere, allow_fill=True) for dtype in kinds}
        absent = {name: nulls[dtype] for name, dtype in dtypes.items()}
        # Made in one step, which is several times faster than a column at a time. It copies each.
        given = {name: column.array for name, column in self.cast(frame).items()}
        return pd.DataFrame(given | absent, index=frame.index)

    def stacked(self, frames: Sequence[pd.DataFrame]) -> list[pd.DataFrame]:
        """Whole and in their order, with neighbours that have the same columns as one frame."""
        runs = (list(run) for _, run in groupby(frames, lambda frame: frame.columns.tolist()))
        return [self.whole(pd.concat(run) if len(run) > 1 else run[0]) for run in runs]


@cache
def _no_values(dtype: str) -> Any:
    return pd.Series(dtype=dtype).array


@cache
def declarations() -> dict[str, dict[str, Any]]:
    """The YAML of every staging model and seed, by name."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return {
        node["name"]: node | {"meta": node.get("config", {}).get("meta", {})}
        for folder, section in (("models/staging", "models"), ("seeds", "seeds"))
        for path in sorted((project_folder() / folder).rglob("*.yml"))
        for node in yaml.load(path.read_text("utf-8"), loader).get(section, ())
    }


@cache
def contracts() -> dict[str, Contract]:
    """Every model `stg_<table>`, by table."""
    found = {}
    for name, model in sorted(declarations().items()):
        if name.startswith("stg_"):
            table = name.removeprefix("stg_")
            namesakes = [each for each in (table, f"bundled_{table}") if each in seed_paths()]
            found[table] = Contract(
                table,
                " ".join(model.get("description", "").split()),
                {each["name"]: _DTYPES.get(each["data_type"], "str") for each in model["columns"]},
                model["meta"].get("seeds", namesakes),
                model["meta"],
            )
    return found


@cache
def namespaces() -> list[list[Contract]]:
    """The tables whose keys are names, those together that may not share a name."""
    found: dict[str, list[Contract]] = {}
    for contract in contracts().values():
        if namespace := contract.meta.get("namespace"):
            found.setdefault(namespace, []).append(contract)
    return list(found.values())


@cache
def seed_paths() -> dict[str, Path]:
    return {path.stem: path for path in (project_folder() / "seeds").rglob("*.csv")}


def read_text_table(path: Path) -> pd.DataFrame:
    return pd.read_csv(path, dtype="str", keep_default_na=False, na_values=[""])


@cache
def seed(name: str) -> pd.DataFrame:
    """A seed, as text."""
    return read_text_table(seed_paths()[name])


@cache
def typed_seed(name: str) -> pd.DataFrame:
    types = declarations()[name]["config"]["column_types"]
    dtypes = {column: _DTYPES.get(kind, "str") for column, kind in types.items()}
    return Contract(name, "", dtypes, [name], {}).cast(seed(name))


@cache
def constant(name: str) -> float:
    return float(seed("constants").set_index("constant")["value"][name])


@cache
def bundled(table: str) -> pd.DataFrame:
    contract = contracts()[table]
    frames = [seed(name) for name in contract.seeds]
    rows = pd.concat(frames, ignore_index=True) if frames else pd.DataFrame()
    return contract.whole(rows).assign(_entry=None)


@cache
def _bundled_by(table: str, key: str) -> pd.DataFrame:
    return bundled(table).drop_duplicates(key).set_index(key)


def _read_stored(paths: Iterable[Path]) -> Iterator[pd.DataFrame]:
    """With `_entry`. Neighbours of one schema come as one frame, since each frame takes time."""

    def read(path: Path) -> pa.Table:
        with parquet.ParquetFile(path) as file:
            rows = file.read(use_threads=False)
        return rows.append_column("_entry", pa.repeat(path.parent.name, len(rows)))

    for _, run in groupby(map(read, paths), lambda rows: rows.schema):
        yield pa.concat_tables(run).to_pandas(ignore_metadata=True)


class Catalogue:
    """The rows of each table: bundled, stored in the given entries, and about to be stored.

    What a user stored first stays theirs, exactly as in the macro `bundled_and_added`. That holds
    too for what the `replaced` entries stored, as far as the new files give it again.
    """

    def __init__(self, entries: Sequence[Path] = (), replaced: Sequence[Path] = ()) -> None:
        self._entries = entries
        self._replaced = Catalogue(replaced) if replaced else None
        self._added: dict[str, pd.DataFrame] = {}
        self._stored: dict[str, pd.DataFrame] = {}
        self._taken: dict[str, dict[str, str]] | None = None
        self._seen: list[pd.DataFrame] = []
        self._stacks: dict[str, tuple[list[pd.DataFrame], list[pd.DataFrame]]] = {}
        # How many of `readings` are complete. Their frames may be replaced, but not changed.
        self.completed = 0
        # The tables of each entry that is being read.
        self.readings: list[dict[str, list[pd.DataFrame]]] = []

    def holds(self, entry: str, table: str) -> bool:
        paths = (path for path in self._entries if path.name == entry)
        return any((path / f"{table}.parquet").is_file() for path in paths)

    def holder_of(self, table: str, column: str, name: str) -> str | None:
        """A stored entry whose rows of the table have this name in the column."""
        for entry in self._entries:
            if self.holds(entry.name, table):
                names = pd.read_parquet(entry / f"{table}.parquet", columns=[column])[column]
                if (names == name).any():
                    return entry.name
        return None

    def added(self, table: str) -> pd.DataFrame:
        """The stored rows. `_entry` names the entry."""
        if table not in self._added:
            contract = contracts()[table]
            paths = [entry / f"{table}.parquet" for entry in self._entries]
            frames = [contract.cast(rows) for rows in _read_stored(filter(Path.is_file, paths))]
            rows = pd.concat(frames or [contract.empty.assign(_entry=None)], ignore_index=True)
            rows = contract.whole(rows)
            if copies := contract.meta.get("always_bundled"):
                rows = rows[~rows[contract.key[0]].isin(copies)]
            self._added[table] = rows.filter([*contract.dtypes, "_entry"])
        return self._added[table]

    def _stored_first(self, table: str) -> pd.DataFrame:
        """The rows to which a bundled one gives way."""
        contract, rows = contracts()[table], self.added(table)
        if self._replaced and len(old := self._replaced.added(table)):
            keys = old[[*contract.key, "_entry"]]
            rows = pd.concat([rows, *(keys.merge(new[contract.key]) for new in self._read(table))])
        return rows

    def pending(self, table: str) -> pd.DataFrame:
        """The rows about to be stored. `_reading` is the position of their entry in `readings`."""
        contract = contracts()[table]
        frames = [(at, rows) for at, own in enumerate(self.readings) for rows in own.get(table, ())]
        # The rows of completed entries are stacked once, or 200 files would take 200² steps.
        done = [rows for at, rows in frames if at < self.completed]
        stacked, parts = self._stacks.get(table, ([], []))
        if list(map(id, stacked)) != list(map(id, done[: len(stacked)])):
            stacked, parts = [], []
        for start, end in (len(stacked), len(done)), (len(done), len(frames)):
            if start < end:
                new = contract.stacked([rows for _, rows in frames[start:end]])
                whose = np.concatenate([np.full(len(rows), at) for at, rows in frames[start:end]])
                rows = pd.concat(new).assign(_reading=whose)
                parts = [pd.concat([*parts, rows], ignore_index=True)]
                if end == len(done):
                    self._stacks[table] = done, parts
        return parts[0] if parts else contract.empty.assign(_reading=0)

    def _read(self, table: str) -> list[pd.DataFrame]:
        is_read = any(table in tables for tables in self.readings)
        return [self.pending(table).drop(columns="_reading")] if is_read else []

    def _forget_if_read_since(self) -> None:
        """A replaced entry keeps a name only if its new rows define it again."""
        if not self._replaced:
            return
        read = [rows for tables in self.readings for frames in tables.values() for rows in frames]
        if list(map(id, read)) != list(map(id, self._seen)):
            self._seen, self._taken, self._stored = read, None, {}

    def taken(self) -> dict[str, dict[str, str]]:
        """By kind of name: those that are bundled but were stored first, each with its entry."""
        self._forget_if_read_since()
        if self._taken is not None:
            return self._taken
        self._taken = {}
        for tables in namespaces() if self._entries or self._replaced else ():
            names = {name for each in tables for name in bundled(each.table)[each.key[0]].tolist()}
            if contracts()["datasets"] in tables:  # a joined series has no row there
                names.update(bundled("series_segments")["dataset"].tolist())
            holders = {
                name: entry
                for each in tables
                for rows in [self._stored_first(each.table)]
                for name, entry in zip(rows[each.key[0]], rows["_entry"], strict=True)
                if name in names
            }
            kinds = [kind for each in tables for kind in each.meta.get("defines", ())]
            self._taken |= dict.fromkeys(kinds if holders else (), holders)
        return self._taken

    def stored(self, table: str) -> pd.DataFrame:
        """Bundled and stored rows. `_entry` is null for bundled rows."""
        contract, taken = contracts()[table], self.taken()
        if table not in self._stored:
            rows = bundled(table).copy(deep=False)
            if not (self._entries or self._replaced):
                return rows
            for column in contract.dtypes:
                if names := taken.get(contract.kind_of(column)):
                    rows[column] = rows[column].replace({name: BUNDLED + name for name in names})
            is_apart = contract.meta.get("is_owned") or contract.meta.get("is_layered")
            if contract.key and not is_apart and len(first := self._stored_first(table)):
                keys = first[contract.key].drop_duplicates()
                rows = rows.merge(keys, "left_anti", contract.key)
            self._stored[table] = pd.concat([rows, self.added(table)], ignore_index=True)
        return self._stored[table]

    def is_as_bundled(self, table: str) -> bool:
        """Whether nothing has been added to a table, and no name in it has given way."""
        is_read = any(table in tables for tables in self.readings)
        has_entries = self._entries or self._replaced
        return not (is_read or has_entries and (self.taken() or len(self._stored_first(table))))

    def keyed(self, table: str, key: str) -> pd.DataFrame:
        """Its rows, by one column."""
        if self.is_as_bundled(table):
            return _bundled_by(table, key).copy(deep=False)
        return self.rows(table).drop_duplicates(key).set_index(key)

    def names(self, table: str, column: str) -> set[str]:
        """The values of one column, without the cost of stacking all the rows."""
        frames = [rows for tables in self.readings for rows in tables.get(table, ())]
        if frames and self.completed:
            frames = [self.pending(table)]
        columns = [rows[column] for rows in (self.stored(table), *frames) if column in rows]
        return {
            name for each in columns for name in each.unique().tolist() if isinstance(name, str)
        }

    def rows(self, table: str) -> pd.DataFrame:
        """All rows of a table that can be added, or of any other seed."""
        if table not in contracts():
            return seed(table)
        stored, pending = self.stored(table), self._read(table)
        return pd.concat([stored, *pending], ignore_index=True) if pending else stored
