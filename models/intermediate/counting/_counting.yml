models:
  - name: int_nested_fuels
    description: "One row per dataset, fuel and aggregate that the dataset also gives."
  - name: int_supply_members
    description: "One row per dataset, region, year, flow of supply and unit of each nested fuel."
  - name: int_supply_less_members
    description: "One row per row of `int_supply_members`."
  - name: int_supply_overlaps
    description: "One row per figure of supply and treatment."
  - name: int_uses
    description: "One row per figure of use."
  - name: int_uses_less_parts
    description: "One row per figure of use that is not yet ignored."
  - name: int_uses_less_unburned
    description: "One row per figure of use that is not yet ignored."
  - name: int_uses_less_members
    description: "One row per figure of use that is not yet ignored."
  - name: int_use_overlaps
    description: "One row per figure of use, treatment and whole."
  - name: int_overlaps
    description: "One row per approach, figure, treatment and whole."
    config:
      meta:
        key: [approach, figure_id, treatment, whole_id]
        check: keys_are_unique
        key_check: keys_are_unique
  - name: int_balance
    description: "One row per figure, and two per flow of an aggregate that its members take something off."
  - name: int_apparent_consumption
    description: "One row per dataset, region, year, fuel, unit and aggregate that it counts under."
