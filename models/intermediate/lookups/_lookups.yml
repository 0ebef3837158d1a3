models:
  - name: int_datasets
    description: "One row per dataset, joined series included."
  - name: int_factor_sources
    description: "One row per factor set and fuel, and per set and fuel that can lend it a factor."
  - name: int_feeds
    description: "One row per product and name of the fuel that it is made from."
  - name: int_fuel_lineage
    description: "One row per fuel and aggregate that includes it, itself included."
  - name: int_indicator_figures
    description: "One row per printed indicator, as a level in its measure or as growth."
  - name: int_indicators
    description: "One row per region, indicator and year, with its level and growth."
  - name: int_printed_factors
    description: "One row per printed factor."
  - name: int_published_emissions
    description: "One row per comparator, region, year and component."
  - name: int_sector_lineage
    description: "One row per sector and sector that includes it, itself included."
  - name: int_sector_names
    description: "One row per dataset and sector that it prints."
  - name: int_sector_tree
    description: "One row per defined sector and sector that includes it, itself included."
  - name: int_supply_signs
    description: "One row per term of equation 6, kind of fuel and convention for bunkers."
  - name: int_unit_conversions
    description: "One row per dataset and printed fuel, unit and heat basis."
  - name: int_use_holders
    description: "One row per flow and sector, and per flow and sector that can include it."
  - name: int_submission_names
    description: One row per submission and approach.
  - name: int_sector_categories
    description: One row per sector for its fuel, and one for its process.
  - name: int_use_in_heat
    description: "One row per region, year and fuel whose share of all energy the indicators give."
