"""Synthetic energy balances, laid out as publishers give them. No figure in them is real.

Each balance closes, and prints totals beside their parts: all coal beside its ranks, industry
beside its branches, and total supply beside its flows.
"""

from pathlib import Path

import numpy as np
import pandas as pd
import pycountry

from carbonbook.folder.paths import INPUTS, project_folder

NAME = "synthetic_world"
YEARS = range(1988, 2025)
COALS = ["other_bituminous_coal", "lignite"]
PRODUCTS = ["gas_diesel_oil", "motor_gasoline", "residual_fuel_oil", "liquefied_petroleum_gases"]
BIOMASS = "wood_wood_waste"
AGGREGATES = {"coal": COALS, "oil_products": PRODUCTS}
SECTORS = {"industry": ["iron_and_steel", "chemicals"], "transport": ["road", "rail"]}
SUPPLY, FINAL = ("reported_supply", ""), ("final_consumption", "")
POWER, REFINING = ("transformation", "power"), ("transformation", "refining")

# One fuel's figures: a row for each region and year, and a column for each flow and sector.
Balance = pd.DataFrame


def write_world(folder: Path, regions: int) -> tuple[int, dict[str, float]]:
    """Store one entry about so many countries. See `write_entry` for the result."""
    countries = {country.alpha_3 for country in pycountry.countries}
    return write_entry(folder, NAME, sorted(countries - {"CHN"})[:regions])


def write_entry(
    folder: Path, name: str, regions: list[str], seed: int = 0
) -> tuple[int, dict[str, float]]:
    """Store balances as `add` would. Return the row count, and each inventory's sum in Mt CO2."""
    balances = _balances(pd.MultiIndex.from_product([regions, YEARS]), seed)
    aggregates = {
        aggregate: sum(balances[fuel] for fuel in members)
        for aggregate, members in AGGREGATES.items()
    }
    statistics = pd.concat(
        values.rename_axis(["region", "year"])
        .reset_index(name="value")
        .assign(fuel=fuel, flow=flow, sector=sector or None)
        for fuel, balance in (balances | aggregates).items()
        for (flow, sector), values in balance.items()
    ).sort_values(["region", "year"], ignore_index=True)
    source, inventories = f"added:{name}", [name, f"{name}_by_sector"]
    tables = {
        "statistics": statistics.assign(
            dataset=name,
            unit=np.where(statistics["fuel"] == "natural_gas", "TJ", "kt"),
            source=source,
            file=f"{name}.csv",
            row_number=statistics.index + 2,
            column_name="F",
        ),
        "sources": {"source": [source], "publisher": "Synthetic data"},
        "datasets": {
            "dataset": [name],
            "description": "Synthetic data",
            "outflow_sign": "positive",
            "transformation_input_sign": "positive",
            "heat_basis": "net",
            "absent_flow": "zero",
            "has_bunkers_in_trade": False,
            "must_close": False,
            "sectors_hold_non_energy_use": False,
        },
        "inventories": {
            "inventory": inventories,
            "description": "Synthetic data",
            "approach": ["reference", "sectoral"],
            "factor_set": "ipcc2006",
            "has_secondary_trade": True,
            "has_cement": True,
            "subtracts_non_energy_use": True,
        },
        "inventory_datasets": {"inventory": inventories, "priority": 1, "dataset": name},
    }
    (entry := folder / INPUTS / name).mkdir(parents=True)
    for table, columns in tables.items():
        pd.DataFrame(columns).to_parquet(entry / f"{table}.parquet", index=False)
    return len(statistics), dict(zip(inventories, _co2_mt(balances), strict=True))


def _balances(index: pd.MultiIndex, seed: int) -> dict[str, Balance]:
    """Uses are drawn at random, and imports or production make supply equal to them."""
    generator = np.random.default_rng(seed)

    def drawn(size: float) -> pd.Series:
        return pd.Series(size * generator.uniform(0.9, 1.1, len(index)), index).round(1)

    balances = {}
    for fuel in (*COALS, *PRODUCTS, "natural_gas", BIOMASS, "crude_oil"):
        size = 4000 if fuel == "natural_gas" else 100
        flows = {("exports", ""): drawn(size), ("stock_draw", ""): drawn(size) - size}
        if fuel == "crude_oil":
            flows[REFINING] = -1.02 * sum(balances[product][REFINING] for product in PRODUCTS)
        else:
            final = {"residential": drawn(size)}
            for parent, members in SECTORS.items():
                final |= {member: drawn(size) for member in members}
                final[parent] = sum(final[member] for member in members)
            flows |= {("final_consumption", sector): use for sector, use in final.items()}
            flows[FINAL] = sum(final[sector] for sector in ("residential", *SECTORS))
            flows[POWER] = drawn(3 * size)
        if fuel in PRODUCTS:
            flows |= {REFINING: -drawn(4 * size), ("bunkers", ""): drawn(size / 2)}
        else:
            flows["production", ""] = drawn(4 * size)
        flows[SUPPLY] = sum(flows.get(use, 0) for use in (FINAL, POWER, REFINING))
        flows["imports", ""] = (
            flows[SUPPLY]
            + flows["exports", ""]
            + flows.get(("bunkers", ""), 0)
            - flows.get(("production", ""), 0)
            - flows["stock_draw", ""]
        )
        balances[fuel] = pd.DataFrame(flows)
    return balances


def _co2_mt(balances: dict[str, Balance]) -> tuple[float, float]:
    """The sums by supply and by use, with the IPCC's factors and none of the project's SQL."""
    factors = pd.read_csv(project_folder() / "seeds/factors/factor_values.csv")
    factors = factors[(factors["factor_set"] == "ipcc2006") & factors["sector"].isna()]
    factor = factors.set_index(["fuel", "parameter"])["value"].to_dict()
    by_supply = by_use = 0.0
    for fuel in balances.keys() - {BIOMASS}:
        tj_per_unit = 1 if fuel == "natural_gas" else factor[fuel, "net_calorific_value"]
        co2_mt_per_unit = tj_per_unit * factor[fuel, "carbon_content"] * 44 / 12 / 1e6
        sums = balances[fuel].sum()
        by_supply += co2_mt_per_unit * sums[SUPPLY]
        by_use += co2_mt_per_unit * (sums.get(FINAL, 0) + sums.get(POWER, 0))
    return by_supply, by_use
