models:
  - name: int_inventory_sources
    description: "One row per inventory, region, year and fuel."
    config:
      meta:
        key: [inventory, region, year, fuel]
        check: keys_are_unique
        key_check: keys_are_unique
  - name: int_supply_entries
    description: "One row per inventory and figure of supply that it takes."
  - name: int_cement_entries
    description: "One row per inventory and figure of cement or clinker that it takes."
  - name: int_use_fates
    description: "One row per sectoral inventory and figure of use that it takes."
  - name: int_use_entries
    description: "One row per row of `int_use_fates`."
  - name: int_ledger
    description: "One row per inventory and figure, and another per whole that the figure comes off."
    config:
      meta:
        key: [inventory, figure_id, under_id]
        check: keys_are_unique
        key_check: keys_are_unique
  - name: int_missing_fuels
    description: "One row per inventory, region, year and fuel that should be there and is not."
  - name: int_activity
    description: "One row per inventory, region, year, fuel, sector, technology, origin and unit."
    config:
      meta:
        key: [inventory, region, year, fuel, sector, technology, origin, unit]
        check: keys_are_unique
        key_check: keys_are_unique
  - name: int_printed_ledger
    description: "One row per row of `int_ledger` and printed cell, per unused cell and inventory, and per missing fuel."
  - name: int_bunkers
    description: One row per sectoral inventory, region, year, fuel and mode of international transport.
