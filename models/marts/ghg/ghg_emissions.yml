models:
  - name: ghg_emissions
    description: >-
      One row per inventory, region, year, category, fuel and gas, split further by sector and technology. Leave out the
      memo items before you sum it.
    constraints:
      - type: primary_key
        columns: [inventory, region, year, ipcc_category, sector, technology, fuel, name, gas]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: A sectoral inventory, or an entry of `given_emissions` alone.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: ipcc_category
        data_type: varchar
        description: "{{ doc('ipcc_category') }}"
      - name: sector
        data_type: varchar
        description: "{{ doc('sector') }}"
      - name: technology
        data_type: varchar
        description: "{{ doc('technology') }}"
      - name: fuel
        data_type: varchar
        description: The fuel, or `all` for a row of `given_emissions`.
      - name: name
        data_type: varchar
        description: "{{ doc('name') }}"
      - name: gas
        data_type: varchar
        description: "{{ doc('gas') }}"
      - name: emissions_kt
        data_type: double
        description: In kt of the gas. Null is missing, or a gas that was given only as CO2 equivalent.
      - name: co2e_mt
        data_type: double
        description: "{{ doc('co2e_mt') }}"
      - name: is_memo_item
        data_type: boolean
        description: True for international bunkers and for the CO2 of biomass, which are in no total.
      - name: notation
        data_type: varchar
        description: Notation keys that were given in place of the fuel burned.
      - name: crt_category
        data_type: varchar
        description: Its row in Table 1.A(a) of the common reporting tables, where 1.A.2.g is other industry.
      - name: fuel_group
        data_type: varchar
        description: "As in those tables: `oil`, `coal`, `gas`, `other_fossil`, `peat` or `biomass`."
      - name: heat_tj
        data_type: double
        description: The fuel burned, in TJ of net heat. It stands on the row of each gas.
      - name: factor_kg_per_tj
        data_type: double
        description: The factor, in kg of the gas for each TJ.
      - name: factor
        data_type: varchar
        description: Which factor that is.
      - name: source
        data_type: varchar
        description: The source of the factor, or of a row that was given.
      - name: assumption
        data_type: varchar
        description: What the choice of the factor takes for granted.
      - name: gaps
        data_type: varchar
        description: "{{ doc('gaps') }}"
      - name: file
        data_type: varchar
        description: "For a row that was given: its file."
      - name: sheet
        data_type: varchar
        description: Its sheet.
      - name: row_number
        data_type: integer
        description: Its row.
