"""One dataset's figures within an entry, with the names that they use."""

from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from carbonbook.contracts.catalogue import seed
from carbonbook.inputs.entry import Entry
from carbonbook.sheets.columns import among, distinct

_LABELS = ["fuel", "flow", "sector", "unit", "heat_basis"]


class Figures:
    """Most questions are about names, and are put to `kinds`, so that `rows` is seldom read."""

    def __init__(self, entry: Entry, dataset: str, rows: pd.DataFrame) -> None:
        self.entry, self.dataset, self.rows = entry, dataset, rows
        self._tables: dict[str, pd.DataFrame] = {}

    def table(self, name: str, key: str) -> pd.DataFrame:
        """A table of definitions, as it stood when it was first asked for."""
        if name not in self._tables:
            self._tables[name] = self.entry.catalogue.keyed(name, key)
        return self._tables[name]

    @cached_property
    def kinds(self) -> pd.DataFrame:
        """One row for each combination of labels and sign, which stands as its `value`."""
        signed = self.rows.filter(_LABELS).assign(value=np.sign(self.rows["value"]))
        found = signed.drop_duplicates().reindex(columns=[*_LABELS, "value"])
        return found.astype(dict.fromkeys(_LABELS, "str"))

    @cached_property
    def fuels(self) -> pd.DataFrame:
        known = self.table("fuels", "fuel")
        return known[among(known.index, distinct(self.kinds["fuel"]))]

    @cached_property
    def flow_names(self) -> pd.DataFrame:
        """The printed names of flows that occur, with what `flows` says of each."""
        names = self.table("flow_names", "name")
        flows = seed("flows").set_index("flow").astype({"supply_sign": float})
        return names[among(names.index, distinct(self.kinds["flow"]))].join(flows, on="flow")

    def names_with(self, **columns: str | tuple[str, ...]) -> set[str]:
        names = self.flow_names
        is_it = np.ones(len(names), dtype=bool)
        for column, wanted in columns.items():
            is_it &= among(names[column], [wanted] if isinstance(wanted, str) else wanted)
        return set(names.index[is_it].tolist())

    def sectors(self, rows: pd.DataFrame) -> pd.Series:
        """Each row's own sector, or the one that its flow's name implies."""
        implied = rows["flow"].map(self.flow_names["sector"]).astype("str")
        own = rows["sector"].astype("str") if "sector" in rows else implied
        return own.fillna(implied).fillna("all")

    def convention(self, column: str) -> Any:
        """What the dataset states, or None."""
        datasets = self.table("datasets", "dataset")
        value = datasets[column].get(self.dataset)
        return None if pd.isna(value) else value

    def declare(self, **conventions: object) -> bool:
        """False if another entry or a seed defines the dataset, so that it cannot change."""
        own = self.entry.rows("datasets")
        if not (is_it := own["dataset"] == self.dataset).any():
            return False
        for column, value in conventions.items():
            own[column] = self.entry.whole("datasets")[column].mask(is_it, value)
        self._tables.pop("datasets", None)
        return True

    def turn(self, index: pd.Index) -> None:
        stored = self.entry.rows("statistics")
        stored.loc[index, "value"] *= -1
        stored["is_negated"] = stored.get("is_negated", False) ^ stored.index.isin(index)
        self._reload(stored)

    def rename_flow(self, old: str, new: str) -> None:
        stored = self.entry.rows("statistics")
        is_it = (stored["flow"] == old) & (stored["dataset"] == self.dataset)
        stored["flow"] = stored["flow"].astype("str").mask(is_it, new).astype("category")
        self._reload(stored)

    def _reload(self, stored: pd.DataFrame) -> None:
        self.rows = stored if len(stored) == len(self.rows) else stored.loc[self.rows.index]
        for outdated in ("kinds", "flow_names"):
            self.__dict__.pop(outdated, None)
