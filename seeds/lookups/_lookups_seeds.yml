seeds:
  - name: bundled_fuels
    description: One row per fuel or aggregate.
    config:
      column_types:
        fuel: varchar
        fuel_name: varchar
        fuel_group: varchar
        is_primary: boolean
        parent_fuel: varchar
        usual_unit: varchar
        net_per_gross_heat: double
        made_from: varchar
        made_in: varchar
        is_material: boolean
        doubt: varchar

  - name: bundled_regions
    description: One row per country or province.
    config:
      column_types:
        region: varchar
        region_name: varchar
        parent_region: varchar

  - name: bundled_sources
    description: One row per source.
    config:
      column_types:
        source: varchar
        publisher: varchar
        vintage: varchar
        copy_read: varchar
        licence: varchar

  - name: constants
    description: Constants, each with its source.
    config:
      column_types:
        constant: varchar
        value: double
        description: varchar
        source: varchar

  - name: factor_units
    description: Units of factors, and the multiplier to the canonical one.
    config:
      column_types:
        parameter: varchar
        unit: varchar
        per_unit: varchar
        multiplier: double

  - name: flow_names
    description: Printed flow names, and the flow, sector and sign of each.
    config:
      column_types:
        name: varchar
        flow: varchar
        sector: varchar
        sign_rule: varchar

  - name: flows
    description: >
      The flows of a balance, and the one home of equation 6. Apparent consumption is the sum of `supply_sign` times
      each flow that `is_supply`. A publisher's total supply is the same sum over those that are `is_in_printed_supply`.
    config:
      meta:
        defines: {flow: flow}
      column_types:
        flow: varchar
        title: varchar
        parent_flow: varchar
        is_supply: boolean
        supply_sign: integer
        is_in_printed_supply: boolean
        is_use: boolean
        net_flow: varchar
        if_unknown: varchar
        is_signed: boolean
        description: varchar

  - name: fuel_names
    description: Other names of fuels.
    config:
      column_types:
        name: varchar
        fuel: varchar

  - name: ledger_reasons
    description: Why a figure has its outcome in `marts.ledger`. The models name a reason, and this seed puts it in words.
    config:
      column_types:
        reason: varchar
        outcome: varchar
        sentence: varchar

  - name: notation_keys
    description: UNFCCC notation keys, and whether each means zero.
    config:
      column_types:
        notation: varchar
        is_zero: boolean
        meaning: varchar

  - name: units
    description: Units of quantities, and the multiplier to the canonical measure.
    config:
      meta:
        defines: {unit of indicators: unit}
      column_types:
        unit: varchar
        measure: varchar
        multiplier: double
        is_per_day: boolean

  - name: vocabulary
    description: The allowed values of definitions' columns.
    config:
      column_types:
        kind: varchar
        name: varchar

  - name: bundled_sectors
    description: One row per sector that burns or converts fuel.
    config:
      column_types:
        sector: varchar
        ipcc_category: varchar
        counted_in: varchar
        parent_sector: varchar
        is_plant: boolean
        converts: varchar
        is_international: boolean
        holds: varchar
        description: varchar
        source: varchar

  - name: ipcc_categories
    description: The name of each category of the IPCC's 2006 Guidelines that a sector is filed under.
    config:
      column_types:
        ipcc_category: varchar
        category_name: varchar

  - name: warming_potentials
    description: The warming potential of each gas over 100 years, in each of the IPCC's assessment reports.
    config:
      column_types:
        report: varchar
        gas: varchar
        gwp100: double
        source: varchar

  - name: gas_units
    description: The masses in which `given_emissions` may be, in lower case.
    config:
      column_types:
        mass: varchar
        kt: double
