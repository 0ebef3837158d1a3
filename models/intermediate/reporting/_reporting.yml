models:
  - name: int_reported_totals
    description: One row per region and year, from the region's preferred inventory.
