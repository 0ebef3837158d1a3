models:
  - name: int_converted
    description: "One row per printed cell."
    config:
      meta:
        key: [cell_id]
        check: keys_are_unique
        key_check: keys_are_unique
  - name: int_months
    description: "One row per printed period that counts towards a year without an annual figure."
  - name: int_yearly
    description: "One row per dataset, region, year, fuel, flow, sector, technology and unit."
    config:
      meta:
        key: [dataset, region, year, fuel, flow, sector, technology, unit]
        check: keys_are_unique
        key_check: keys_are_unique
  - name: int_unknown_flows
    description: "One row per dataset, region, year, fuel and flow of supply that is unknown."
  - name: int_implied_flows
    description: "One row per dataset, region, year, fuel, unit and implied flow."
  - name: int_figures
    description: "One row per dataset, region, year, fuel, flow, sector, technology and unit, with an id."
    config:
      meta:
        key: [dataset, region, year, fuel, flow, sector, technology, unit]
        check: keys_are_unique
        key_check: keys_are_unique
