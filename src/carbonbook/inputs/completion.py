"""Define what an entry's rows take for granted: their dataset, inventory, source and regions."""

from collections.abc import Iterable
from typing import Any

import pandas as pd

from carbonbook.contracts.catalogue import bundled, contracts
from carbonbook.contracts.rules import known_names
from carbonbook.errors import CarbonbookError
from carbonbook.inputs import conventions, signs
from carbonbook.inputs.entry import Entry
from carbonbook.inputs.figures import Figures
from carbonbook.readers import places
from carbonbook.readers.protocol import repeated
from carbonbook.sheets.columns import among, distinct
from carbonbook.sheets.faults import quoted

DEFAULT_FACTORS = "ipcc2006"
DERIVING_TABLES = ("coal_samples", "heating_value_sources", "rank_shares")
_USE = ("consumption", "final_consumption", "final_energy_use", "own_use", "transformation")
_LIGHTEST, _HEAVIEST = 0.1, 3


def complete(entry: Entry) -> list[Figures]:
    """Returns the figures of each dataset that stands on its own."""
    _fill(entry, "statistics", "dataset", entry.name)
    awaited = _awaited(entry)
    for dataset, rows in _undefined(entry, "statistics", "datasets", "dataset", awaited).items():
        _define(entry, "datasets", rows, dataset=dataset, **conventions.declared(entry, rows))
    for name, rows in _undefined(entry, "factor_values", "factor_sets", "factor_set").items():
        _define(entry, "factor_sets", rows, factor_set=name)
    _define_derived_sets(entry)
    for name, rows in _undefined(entry, "published_emissions", "comparators", "reference").items():
        _define(entry, "comparators", rows, reference=name)
    for figures in (datasets := _datasets(entry)):
        _define_densities(entry, figures)
        if figures.dataset in awaited:
            series = " and ".join(sorted(awaited[figures.dataset]))
            entry.reading.note(
                f"{figures.dataset} continues {series}, and gets no inventory of its own. "
                "A figure that they need and it lacks leaves the year incomplete."
            )
        else:
            _define_inventories(entry, figures)
    if "inventory_datasets" in entry.tables:
        defined = entry.catalogue.names("inventories", "inventory")
        for name, rows in _by_owner(entry.rows("inventory_datasets"), "inventory").items():
            if name not in defined:
                _define(entry, "inventories", rows, inventory=name)
    _fill_defaults(entry)
    _define_sources(entry)
    _define_regions(entry)
    for figures in datasets:
        signs.settle(entry, figures)
    return [figures for figures in datasets if figures.dataset not in awaited]


def _awaited(entry: Entry) -> dict[str, set[str]]:
    """Bundled datasets that are left for the user to fill, and the series that they continue."""
    if "statistics" not in entry.tables:
        return {}
    segments, datasets = map(entry.catalogue.stored, ("series_segments", "datasets"))
    segments = segments[segments["_entry"].isna() & segments["last_year"].isna()]
    declared = set(datasets["dataset"][datasets["_entry"].isna()])
    return {
        str(name): set(rows["dataset"])
        for name, rows in segments.groupby("from_dataset")
        if name in declared
    }


def _datasets(entry: Entry) -> list[Figures]:
    owned = _by_owner(entry.rows("statistics"), "dataset") if "statistics" in entry.tables else {}
    return [Figures(entry, name, rows) for name, rows in owned.items()]


def _fill(entry: Entry, table: str, column: str, value: Any) -> None:
    if table in entry.tables:
        rows = entry.rows(table)
        if column not in rows:
            is_long = table == "statistics" and isinstance(value, str)
            rows[column] = repeated(value, len(rows)) if is_long else value
        elif rows[column].hasnans:
            rows[column] = rows[column].fillna(value)


def _define(entry: Entry, table: str, rows: pd.DataFrame, **columns: object) -> None:
    """Any fault of the new row is laid at the file that called for it."""
    entry.reading.define(table, rows["_place"].iloc[0], **columns)


def _by_owner(rows: pd.DataFrame, column: str) -> dict[str, pd.DataFrame]:
    cells = rows[column]
    is_one = cells.dtype == "category" and len(cells.cat.categories) == 1
    names = cells.cat.categories if is_one else cells.unique()
    return {name: rows if len(names) == 1 else rows[rows[column] == name] for name in names}


def _undefined(
    entry: Entry, table: str, definitions: str, column: str, awaited: Iterable[str] = ()
) -> dict[str, pd.DataFrame]:
    """Rows by owner, but for owners that the user defined in a file with no such rows of its own.

    An owner that has rows elsewhere is defined again, and so refused: vintages never merge.
    """
    if table not in entry.tables:
        return {}
    catalogue = entry.catalogue
    defined = {*entry.rows(definitions)[column], *awaited}
    stored = catalogue.stored(definitions).dropna(subset="_entry")
    for name, holder in zip(stored[column], stored["_entry"], strict=True):
        if not catalogue.holds(holder, table):
            defined.add(name)
    for reading in catalogue.readings:
        if table not in reading:
            defined.update(*(rows[column] for rows in reading.get(definitions, ())))
    owners = _by_owner(entry.rows(table), column)
    for name in owners.keys() & {*stored[column], *awaited} & defined:
        if holder := catalogue.holder_of(table, column, name):
            message = f"{holder} already gives the {table} of {name}. Add both files together."
            entry.refuse(owners[name].head(1), message)
    return {name: rows for name, rows in owners.items() if name not in defined}


def _define_derived_sets(entry: Entry) -> None:
    """Samples and yearly factors make a factor set of their owner's name, or join the user's."""
    sets = entry.catalogue.stored("factor_sets")
    added = set(sets["factor_set"][sets["_entry"].notna()])
    for table in DERIVING_TABLES:
        if table in entry.tables:
            for name, rows in _by_owner(
                entry.rows(table), contracts()[table].meta["owner"]
            ).items():
                if name not in {*added, *entry.rows("factor_sets")["factor_set"]}:
                    _define(entry, "factor_sets", rows, factor_set=name)


def _define_inventories(entry: Entry, figures: Figures) -> None:
    """A dataset gets an inventory of its own name, unless the entry defines that one.

    With both supply and use, that is its reference approach, and the use gives a second.
    """
    name, rows = figures.dataset, figures.rows
    if name in set(entry.rows("inventories")["inventory"]):
        return
    cement = set(figures.fuels.index[figures.fuels["fuel_group"] == "cement"])
    kinds, names = figures.kinds, figures.flow_names
    of_fuels = names[among(names.index, distinct(kinds["flow"][~among(kinds["fuel"], cement)]))]
    supply = set(of_fuels["flow"][of_fuels["is_supply"] == "true"])
    has_use = of_fuels["flow"].isin(_USE).any()
    has_supply = bool(supply - {"non_energy_use"} - ({"bunkers"} if has_use else set()))
    approaches = {name: "reference" if has_supply or of_fuels.empty else "sectoral"}
    if has_supply and has_use:
        second = f"{name}_by_sector"
        if second not in known_names(entry.catalogue, "inventory"):
            approaches[second] = "sectoral"
        elif second not in set(entry.rows("inventories")["inventory"]):
            entry.reading.note(f"An inventory {second} exists already, so none is made of the use.")
    own_sets = list(entry.rows("factor_sets")["factor_set"].unique())
    own = name if name in own_sets else own_sets[0] if len(own_sets) == 1 else None
    factors = own or entry.reading.options.factors or DEFAULT_FACTORS
    for inventory, approach in approaches.items():
        _define(
            entry, "inventories", rows, inventory=inventory, approach=approach, factor_set=factors
        )
        _define(entry, "inventory_datasets", rows, inventory=inventory, dataset=name)


def _define_densities(entry: Entry, figures: Figures) -> None:
    """Each --density is a row of `fuel_conversions`, in barrels to the tonne."""
    reading = entry.reading
    for line in reading.options.density:
        label, _, number = line.rpartition("=")
        fuel, density = reading.lexicon.fuels.get(label), pd.to_numeric(number, errors="coerce")
        if not (isinstance(fuel, str) and _LIGHTEST <= density <= _HEAVIEST):
            raise CarbonbookError(
                f"--density {quoted(line)} is not a fuel and its tonnes in a cubic metre, from "
                f"{_LIGHTEST} to {_HEAVIEST}. Write it as --density 'coal tar=1.15'."
            )
        barrels_per_m3 = 1e6 * bundled("units").set_index("unit")["multiplier"]["kl"]
        conversion = {"measure": "Mbbl", "unit": "Mt", "measure_per_unit": barrels_per_m3 / density}
        _define(
            entry,
            "fuel_conversions",
            figures.rows,
            dataset=figures.dataset,
            fuel=fuel,
            **conversion,
        )


def _fill_defaults(entry: Entry) -> None:
    factors = entry.reading.options.factors or DEFAULT_FACTORS
    _fill(entry, "factor_sets", "fallback_set", factors)
    _fill(entry, "inventories", "factor_set", factors)
    if "inventory_datasets" in entry.tables:
        in_order = entry.rows("inventory_datasets").groupby("inventory").cumcount() + 1
        _fill(entry, "inventory_datasets", "priority", in_order)
    for table in entry.tables:
        contract = contracts()[table]
        for column, value in contract.meta.get("defaults", {}).items():
            _fill(entry, table, column, value)
        if "description" in contract.dtypes:
            _fill(entry, table, "description", f"{entry.format}, added as {entry.name}")


def _define_sources(entry: Entry) -> None:
    """The files are the source, unless a row names a known one, or cites one in words."""
    known = set(entry.catalogue.rows("sources")["source"])
    own = f"added:{entry.name}"
    cited: dict[str, str] = {}
    tables = [
        name for name in entry.tables if name != "sources" and "source" in contracts()[name].dtypes
    ]
    for table in tables:
        rows = entry.rows(table)
        if "source" in rows:
            for text in rows["source"].dropna().unique():
                if text not in known:
                    cited.setdefault(text, f"{own}:{len(cited) + 1}")
            rows["source"] = rows["source"].map(cited).astype("str").fillna(rows["source"])
        _fill(entry, table, "source", own)
    if tables:
        copy = ", ".join(file.name for file in entry.files)
        copy = ". ".join(filter(None, [copy, entry.reading.options.citation]))
        sources = pd.DataFrame(
            {"source": [own, *cited.values()], "publisher": [entry.format, *cited]}
        )
        entry.reading.store_frame("sources", sources.assign(copy_read=copy, _place="", _row=0))


def _define_regions(entry: Entry) -> None:
    """Each entry carries the ISO provinces and former countries that it uses and no seed has."""
    stored = entry.catalogue.stored("regions")
    known = {*stored["region"][stored["_entry"].isna()], *entry.rows("regions")["region"]}
    used: set[str] = set()
    for table in entry.tables:
        rows = entry.rows(table)
        for column in {"region", "parent_region"} & set(rows.columns):
            used.update(distinct(rows[column]))
    if not used - known:
        return
    as_defined = {row["region"]: row for row in entry.catalogue.rows("regions").to_dict("records")}
    for region in sorted(used - known):
        if row := places.describe(region):
            entry.reading.define(
                "regions", **{name: as_defined.get(region, row)[name] for name in row}
            )
