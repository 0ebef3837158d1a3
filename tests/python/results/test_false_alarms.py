"""How often the doubts about size and jumps fall on real countries."""

import pandas as pd
from support import Warehouse, manual

from carbonbook import Book

# IPCC's t CO2 per TJ, which turns each group's published CO2 into heat that gives it back.
FUELS = {"Coal": ("coal", 94.6), "Oil": ("crude_oil", 73.33), "Gas": ("natural_gas", 56.1)}


def test_the_manual_counts_the_real_totals_that_are_doubted(samples, tmp_path):
    budget = pd.read_csv(samples / "inventories" / "GCB2025v15_MtCO2_flat.csv")
    budget = budget[budget["Year"].ge(1989) & budget["Total"].gt(0)]
    rows = pd.concat(
        pd.DataFrame({"region": budget["ISO 3166-1 alpha-3"], "year": budget["Year"], "fuel": fuel})
        .assign(flow="imports", value=1000 * budget[column].fillna(0).clip(0) / factor, unit="PJ")
        .dropna()
        for column, (fuel, factor) in FUELS.items()
    )
    rows.to_csv(tmp_path / "budget.csv", index=False)
    book = Book(tmp_path)
    book.add("budget.csv", heat="net")
    book.build(only="inventory")
    found = Warehouse(tmp_path).row(
        """select count(*) as totals, count(doubts) as doubted,
            count(*) filter (doubts like '%The total jumps%') as jumps,
            count(*) filter (doubts like '%unfccc_official%' and doubts not like '%jumps%') as far,
            count(*) filter (doubts like '%reported use%' and region = 'CHN') as coal
        from inventory_totals where inventory = 'budget' and year >= 1990"""
    )
    assert found["totals"] > 7000 and 0 < found["jumps"] < 0.01 * found["totals"]
    assert found["jumps"] + found["far"] + found["coal"] == found["doubted"]
    page, share = manual("methods/doubts.md"), found["doubted"] / found["totals"]
    assert f"Of the {found['totals']:,} totals" in page
    assert f"{found['doubted']} are doubted, or {share:.1%}. {found['jumps']} jump" in page
    assert f"{found['far']} are far from" in page and f"{found['coal']} are China's" in page
