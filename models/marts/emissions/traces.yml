models:
  - name: traces
    description: "One row per row of `emissions` and printed figure behind it. The rows of an inventory, region and year add up to its total."
    constraints:
      - type: primary_key
        columns: [inventory, region, year, line]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: sector
        data_type: varchar
        description: "{{ doc('sector') }}"
      - name: technology
        data_type: varchar
        description: "{{ doc('technology') }}"
      - name: origin
        data_type: varchar
        description: "{{ doc('origin') }}"
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: flow
        data_type: varchar
        description: The flow of the figure. Null where a fuel has no figures.
      - name: flow_detail
        data_type: varchar
        description: The sector and technology of the figure, if it has any.
      - name: method
        data_type: varchar
        description: "How the figure came about, as in `balance`."
      - name: file
        data_type: varchar
        description: "The file that prints it: an added one, or a seed. Null for entries of format 1, until `carbonbook refresh`."
      - name: sheet
        data_type: varchar
        description: Its sheet, in a workbook.
      - name: row_number
        data_type: integer
        description: Its row, as a spreadsheet counts.
      - name: column_name
        data_type: varchar
        description: Its column's letter.
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: printed_fuel
        data_type: varchar
        description: The fuel as it was stored.
      - name: printed_flow
        data_type: varchar
        description: The flow as it was stored.
      - name: first_month
        data_type: integer
        description: First month of a part-year figure.
      - name: last_month
        data_type: integer
        description: Last month of a part-year figure.
      - name: printed_value
        data_type: double
        description: The figure as printed.
      - name: printed_unit
        data_type: varchar
        description: "{{ doc('printed_unit') }}"
      - name: notation
        data_type: varchar
        description: The notation key or the kind of missing figure, where there is no figure.
      - name: note
        data_type: varchar
        description: "{{ doc('note') }}"
      - name: conversion
        data_type: varchar
        description: Any density, or step from gross to net heat, within the multiplier.
      - name: multiplier
        data_type: double
        description: What the printed value is multiplied by to give the activity, with its sign. Zero for a flow that adds nothing, such as the output of coke.
      - name: activity
        data_type: double
        description: "What the figure adds to the fuel burned, in `unit`."
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: form
        data_type: varchar
        description: "{{ doc('form') }}"
      - name: heat_pj_per_unit
        data_type: double
        description: "{{ doc('heat_pj_per_unit') }}"
      - name: carbon_t_per_tj
        data_type: double
        description: "{{ doc('carbon_t_per_tj') }}"
      - name: carbon_mt_per_unit
        data_type: double
        description: "{{ doc('carbon_mt_per_unit') }}"
      - name: oxidised_share
        data_type: double
        description: "{{ doc('oxidised_share') }}"
      - name: co2_mt
        data_type: double
        description: What the figure adds to the total, in Mt of CO2. Null where its fuel has no result.
      - name: is_memo_item
        data_type: boolean
        description: True for biomass, which adds nothing to the total.
      - name: gaps
        data_type: varchar
        description: "{{ doc('gaps') }}"
      - name: heat_factor
        data_type: varchar
        description: "{{ doc('heat_factor') }}"
      - name: carbon_factor
        data_type: varchar
        description: "{{ doc('carbon_factor') }}"
      - name: oxidation_factor
        data_type: varchar
        description: "{{ doc('oxidation_factor') }}"
      - name: clinker_ratio_factor
        data_type: varchar
        description: "{{ doc('clinker_ratio_factor') }}"
      - name: line
        data_type: integer
        description: Numbers the rows of one total.
