"""Say what a total will take for granted about a table, and how to say otherwise.

The models apply these rules. Here they are only told, so each looks at names and not at sums.
"""

from collections.abc import Iterable, Iterator

import pandas as pd

from carbonbook.contracts.catalogue import seed
from carbonbook.contracts.trees import ancestors
from carbonbook.inputs.entry import Entry
from carbonbook.inputs.figures import Figures
from carbonbook.sheets.columns import among

_MOST_NAMED = 6
_FINAL_USE = ("consumption", "final_consumption", "final_energy_use")


def tell(entry: Entry, figures: Figures) -> None:
    """A submission brings its own factors and conventions, so nothing is assumed about it."""
    if "submitted_emissions" in entry.tables and "factor_values" in entry.tables:
        return
    for rule in (
        _absent_flows,
        _units,
        _factors,
        _unused_factors,
        _fuels,
        _lng,
        _products,
        _sectors,
    ):
        for sentence in rule(figures):
            entry.reading.note(sentence)


def listed(names: Iterable[str]) -> str:
    *others, last = sorted(names)
    if len(others) >= _MOST_NAMED:
        return f"{', '.join(others[: _MOST_NAMED - 1])} and {len(others) - _MOST_NAMED + 2} more"
    return f"{', '.join(others)} and {last}" if others else last


def _kinds_of(figures: Figures, column: str, names: Iterable[str]) -> pd.DataFrame:
    """One row for each combination of labels."""
    return figures.kinds[among(figures.kinds[column], list(names))]


def _absent_flows(figures: Figures) -> Iterator[str]:
    groups, given = set(figures.fuels["fuel_group"]), set(figures.flow_names["flow"])
    if figures.convention("absent_flow") == "unknown":
        yield (
            "A flow that the files lack is unknown, and a fuel needs its production and trade. "
            "If an absent flow means none, give --absent-flow zero."
        )
        return
    if figures.entry.reading.options.absent_flow or groups <= {"cement"}:
        return
    flows = seed("flows").dropna(subset="if_unknown").set_index("flow")["title"]
    absent = set(flows.index) - given - (set() if "oil" in groups else {"bunkers"})
    # A table's own supply proves its flows complete, or else the total gets a doubt.
    if "reported_supply" in given or not (given - {"non_energy_use"}) & set(flows.index):
        absent &= {"non_energy_use"}
    if absent and {"stated_consumption", "stated_use"}.isdisjoint(given):
        yield (
            f"Assumed to be zero, like any flow without a row: {listed(flows[list(absent)])}. "
            "If they are unknown, give --absent-flow unknown."
        )


def _in_measure(figures: Figures, *measures: str) -> pd.DataFrame:
    units = figures.table("units", "unit")["measure"]
    return _kinds_of(figures, "unit", units.index[units.isin(measures)])


def _units(figures: Figures) -> Iterator[str]:
    fuels, reading = figures.fuels, figures.entry.reading
    has_ratio = set(fuels.index[fuels["net_per_gross_heat"].notna()])
    is_said = reading.options.heat or "heat_basis" in reading.conventions
    if not is_said and figures.convention("heat_basis") != "gross":
        heat = _in_measure(figures, "PJ")
        if set(heat["fuel"][heat["heat_basis"].isna()]) & has_ratio:
            yield "Heat is assumed to be net. If it is gross, as gas often is, give --heat gross."
    if not (liquids := set(_in_measure(figures, "Mbbl", "bcm")["fuel"])):
        return
    densities = figures.entry.catalogue.rows("fuel_conversions").query("measure == 'Mbbl'")
    own = set(densities["fuel"][densities["dataset"] == figures.dataset])
    typical = set(densities["fuel"][densities["dataset"].isna()]) - own
    if liquids := liquids & typical:
        yield (
            f"Volumes of {listed(liquids)} are assumed to be liquid, of a typical density. "
            "--density gives your own."
        )


def _chain(figures: Figures) -> list[str]:
    """The factor set of the dataset's inventory, and those that it falls back on."""
    inventories = figures.table("inventories", "inventory")["factor_set"]
    fallbacks = figures.table("factor_sets", "factor_set")["fallback_set"]
    name = inventories.get(figures.dataset)
    return [name, *ancestors(fallbacks).get(name, ())] if isinstance(name, str) else []


def _factors(figures: Figures) -> Iterator[str]:
    """The last set of a chain holds what no publisher's set gives."""
    if len(chain := _chain(figures)) < 2:
        return
    catalogue, mend = figures.entry.catalogue, "see `carbonbook template factors`"
    factors = catalogue.rows("factor_values")[["factor_set", "fuel", "value", "unit", "note"]]
    factors = factors[among(factors["factor_set"], chain)]
    units = seed("factor_units")["unit"][seed("factor_units")["per_unit"] == "bcm"]
    by_volume = factors[factors["unit"].isin(units)]
    is_borrowed = by_volume["factor_set"] == chain[-1]
    gases = set(_in_measure(figures, "bcm")["fuel"]) - set(by_volume["fuel"][~is_borrowed])
    gases -= set(_in_measure(figures, "PJ")["fuel"])
    stand_ins = catalogue.rows("factor_stand_ins")
    alike = stand_ins[stand_ins["factor_set"].isna()].set_index("fuel")["stand_in"]
    for fuel in sorted(gases):
        borrowed = by_volume[is_borrowed & by_volume["fuel"].isin([fuel, alike.get(fuel)])]
        for row in borrowed.head(1).to_dict("records"):
            yield (
                f"The heating value of {fuel} is assumed to be {row['value']:g} {row['unit']} "
                f"({row['note']}). Give the gas as heat, or add your own value: {mend}."
            )
    lacking = set(figures.fuels.index) - set(factors["fuel"].tolist())
    chosen = stand_ins[stand_ins["factor_set"].isin(chain) & among(stand_ins["fuel"], lacking)]
    for row in chosen.drop_duplicates("fuel").to_dict("records"):
        if alike.get(row["fuel"]) not in set(factors["fuel"]):
            yield (
                f"{row['fuel']} is assumed to have the factors of {row['stand_in']}. "
                f"Name its kind, or add your own: {mend}."
            )


def _unused_factors(figures: Figures) -> Iterator[str]:
    """The entry's own factors that are for another fuel, place or year than any of its figures."""
    entry, rows = figures.entry, figures.rows
    if "factor_values" not in entry.tables or entry.reading.layouts.keys() >= entry.formats.keys():
        return
    wider, fuels = ancestors(figures.table("fuels", "fuel")["parent_fuel"]), figures.fuels
    stand_ins = entry.catalogue.rows("factor_stand_ins").dropna(subset="stand_in")
    stand_ins = stand_ins[stand_ins["factor_set"].isna()]
    parents = figures.table("regions", "region")["parent_region"]
    regions = set(rows["region"].unique())
    served = {
        "fuel": {*fuels.index, "all_fuels", *("all_" + fuels["fuel_group"])}
        | set(stand_ins["stand_in"][stand_ins["fuel"].isin(fuels.index)]),
        "region": regions | set(parents[parents.index.isin(regions)]),
        "year": set(rows["year"].unique()),
    }
    factors = entry.whole("factor_values")
    for column, names in served.items():
        unused = factors[factors[column].notna() & ~factors[column].isin([*names, "all"])]
        if len(unused) and column != "year" or len(unused) == len(factors):
            held = {each for name in set(unused["fuel"]) for each in wider.get(name, ())}
            hint = f" The table has {listed(near)}." if (near := held & set(fuels.index)) else ""
            yield (
                f"The factors for {listed(map(str, set(unused[column])))} are not used, since no "
                f"figure has that {column}.{hint if column == 'fuel' else ''}"
            )


def _fuels(figures: Figures) -> Iterator[str]:
    fuels, known = figures.fuels, figures.table("fuels", "fuel")
    members: dict[str, list[str]] = {}
    wider = ancestors(known["parent_fuel"])
    for fuel in fuels.index:
        for parent in [name for name in wider[fuel] if name in fuels.index][:1]:
            members.setdefault(parent, []).append(fuel)
    for parent, names in members.items():
        yield (
            f"{parent} is assumed to hold {listed(names)}, so they count once. "
            "If it stands beside them, give it the name of a narrower fuel."
        )
    for fuel, doubt in fuels["doubt"].dropna().items():
        parts = known.index[known["parent_fuel"] == fuel]
        if not set(parts) or not set(parts) <= set(fuels.index):
            yield f"{doubt}." + (f" Give it as {listed(parts)}." if len(parts) else "")
    materials = set(fuels.index[fuels["is_material"].eq(True).fillna(False)])
    if materials and not figures.convention("burns_materials"):
        printed = _kinds_of(figures, "flow", figures.names_with(flow="non_energy_use"))["fuel"]
        if unsaid := materials - set(printed.unique()):
            yield (
                f"Assumed not to be burned: {listed(unsaid)}. "
                "If some is, give the rest as non_energy_use."
            )
    if "cement" in fuels.index:
        clinker = _kinds_of(figures, "fuel", ["clinker"])["flow"]
        if not clinker.isin(figures.names_with(flow="production")).any():
            yield (
                "The clinker in cement is assumed to be the factor set's share, less any trade in "
                "clinker that is given. Give the production of clinker, if it is known."
            )


def _lng(figures: Figures) -> Iterator[str]:
    if not {"lng", "natural_gas"} <= set(figures.fuels.index):
        return
    if figures.convention("gas_holds_lng") is not None:
        return
    rows = figures.rows[among(figures.rows["fuel"], ["lng", "natural_gas"])]
    rows = rows[among(rows["flow"], figures.names_with(flow=("imports", "exports")))]
    cell = [rows[name] for name in ("region", "year", "flow", "unit")]
    sizes = rows["value"].abs()
    sums = pd.DataFrame(
        {name: sizes.where(rows["fuel"] == name) for name in ("lng", "natural_gas")}
    )
    sums = sums.groupby(cell, observed=True).sum(min_count=1)
    is_larger = (sums["lng"] > 1.01 * sums["natural_gas"]).groupby(level=0, observed=True).any()
    if len(is_larger) and is_larger.all() and figures.declare(gas_holds_lng=False):
        yield "LNG stands beside natural gas, since the trade in it is at times the larger."
    else:
        yield (
            "LNG is assumed to stand beside natural gas, so both count, with a doubt. "
            "Give --lng within if the figures of gas hold it, or --lng beside."
        )


def _products(figures: Figures) -> Iterator[str]:
    consumed = figures.names_with(flow="consumption")
    if not consumed:
        return
    rows, known = _kinds_of(figures, "flow", consumed), figures.table("fuels", "fuel")
    if {"natural_gas_liquids", "liquefied_petroleum_gases"} <= set(rows["fuel"][rows["value"] > 0]):
        yield (
            "The use of natural_gas_liquids is assumed not to hold what is made into LPG, so both "
            "count. If it does, give only what is burned, as final_consumption."
        )
    sectors = figures.table("sectors", "sector")
    converters = sectors.index[sectors["converts"].notna()]
    shown = set(figures.sectors(figures.kinds)) & set(converters)
    within = ancestors(sectors["parent_sector"])
    holders = {name for each in converters for name in within[each]}
    feeds = set(rows["fuel"][among(figures.sectors(rows), holders)].tolist())
    wider, origins = ancestors(known["parent_fuel"]), ancestors(known["made_from"])
    made_in = known["made_in"].to_dict()
    products = {
        fuel
        for fuel in figures.fuels.index.tolist()
        if made_in[fuel] not in shown
        for origin in origins[fuel]
        for feed in feeds - set(wider[fuel])
        if feed == origin or feed in wider.get(origin, ()) or origin in wider[feed]
    }
    if products:
        yield (
            f"The use of {listed(products)} is left out where that of the fuel they are made from "
            "is given, and the total is then incomplete. To count them, give what coke ovens, "
            "blast furnaces and refineries take as transformation, or the rest as "
            "final_consumption."
        )


def _sectors(figures: Figures) -> Iterator[str]:
    uses = _kinds_of(figures, "flow", figures.names_with(flow=_FINAL_USE))
    named, known = set(figures.sectors(uses)) - {"all"}, figures.table("sectors", "sector")
    if unknown := named - set(known.index):
        yield (
            f"Not known as sectors: {listed(unknown)}. Each is assumed to burn its fuel, beside "
            "the others. If one lies within another, see `carbonbook template sectors`."
        )
    abroad = named & set(known.index[known["is_international"].eq(True).fillna(False)])
    if abroad:
        yield f"Outside the total: {listed(abroad)}." + (
            " Transport is assumed not to hold that, unless its members add up to it so. "
            "If it does, give all its members."
            if "transport" in named
            else ""
        )
    if {"industry", "construction"} <= named and not figures.convention("industry_holds_plants"):
        branches = known.index[(known["parent_sector"] == "industry") & known["is_plant"].isna()]
        if not named & set(branches):
            yield (
                "Construction is assumed to stand beside industry. If industry holds it, name it "
                "construction_within_industry."
            )
    if "other" in named and not figures.convention("industry_holds_plants"):
        siblings = known.index[known["parent_sector"] == known["parent_sector"]["other"]]
        if beside := named & set(siblings) - {"other"}:
            yield (
                f"The sector other is assumed to stand beside {listed(beside)}, so all count. "
                "If it holds them, name it other_sectors."
            )
    reading, column = figures.entry.reading, "sectors_hold_non_energy_use"
    is_said = reading.options.non_energy_use or column in reading.conventions
    is_open = not is_said and not figures.convention(column)
    if is_open and named and figures.names_with(flow="non_energy_use"):
        yield (
            "Non-energy use is assumed to stand beside the sectors, unless the table's own total "
            "shows that they hold it. If they do, give --non-energy-use within."
        )
