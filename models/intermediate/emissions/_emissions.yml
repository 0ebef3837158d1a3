models:
  - name: int_emissions
    description: "One row per inventory, region, year, fuel, sector, technology, origin and unit."
    config:
      meta:
        key: [inventory, region, year, fuel, sector, technology, origin, unit]
        check: keys_are_unique
        key_check: keys_are_unique
  - name: int_totals
    description: "One row per inventory, region and year."
    config:
      meta:
        key: [inventory, region, year]
        check: keys_are_unique
        key_check: keys_are_unique
