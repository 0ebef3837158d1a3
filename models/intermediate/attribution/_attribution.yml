models:
  - name: int_attribution_activity
    description: One row per pair of inventories, region, year, matched fuel, and flow or sector.
  - name: int_attribution_drivers
    description: One row per pair of inventories, region, year, matched fuel, category, driver and detail.
  - name: int_attribution_scope
    description: Rows that add up, for each inventory, region, year, fuel group and driver.
  - name: int_attribution_factors
    description: One row per pair of inventories, region, year and matched fuel.
  - name: int_attribution_measures
    description: The rows of `int_attribution_sides` that are known and within both sides' scope.
  - name: int_attribution_shares
    description: One row per pair of inventories, region, year, matched fuel, driver and detail.
  - name: int_attribution_sides
    description: One row per pair of inventories and row of `emissions` on either side.
  - name: int_attribution_sectors
    description: "One row per comparison and sector of its comparator."
