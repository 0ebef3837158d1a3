models:
  - name: int_identities
    description: "One row per sum that a table prints and that its rows can check."
  - name: int_sector_sums
    description: "One row per total of use that has sectors or technologies."
  - name: int_inventory_parts
    description: "One row per inventory, region, year and part. The parts overlap."
  - name: int_comparison_parts
    description: "One row per inventory, reference, region, year and part that both cover."
  - name: int_comparison_ratios
    description: "One row per inventory, reference, region and year."
  - name: int_assumptions
    description: "One row per total and assumption."
  - name: int_co2_per_unit
    description: "One row per inventory, fuel and unit."
  - name: int_fuel_group_totals
    description: "One row per inventory, dataset, region, year and group of fossil fuels."
  - name: int_fuel_totals
    description: "One row per inventory, region, year and fuel, and another for what plants make of it."
  - name: int_inventory_regions
    description: "One row per inventory and region that it covers."
  - name: int_compared_pairs
    description: "One row per region and pair of inventories that are compared, either way round."
  - name: int_approach_doubts
    description: "One row per reference total that has a sectoral one from the same table."
  - name: int_factor_doubts
    description: "One row per total and fuel whose factor of that year is missing."
  - name: int_doubts
    description: "One row per total and test of its plausibility."
  - name: int_label_doubts
    description: "One row per total and label that is open to doubt."
  - name: int_plant_doubts
    description: "One row per total and plant whose products do not fit."
  - name: int_size_doubts
    description: "One row per total and test of its size."
  - name: int_table_doubts
    description: "One row per total and contradiction in its table."
  - name: int_use_doubts
    description: "One row per reference total and group of fuels whose use the indicators report."
  - name: int_preferred_inventories
    description: One row per inventory and region.
  - name: int_what_if_changes
    description: One row per scenario, year, row of emissions and change that meets it.
