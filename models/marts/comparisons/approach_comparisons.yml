models:
  - name: approach_comparisons
    description: One row per pair of inventories of the two approaches, region and year. Cement is left out.
    constraints:
      - type: primary_key
        columns: [reference_inventory, sectoral_inventory, region, year]
    data_tests: [has_unique_key]
    columns:
      - name: reference_inventory
        data_type: varchar
        description: An inventory by the reference approach.
      - name: sectoral_inventory
        data_type: varchar
        description: An inventory by the sectoral approach.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: reference_co2_mt
        data_type: double
        description: CO2 from the supply of fuel, in Mt.
      - name: sectoral_co2_mt
        data_type: double
        description: CO2 from the use of fuel, in Mt.
      - name: gap_pct
        data_type: double
        description: The reference approach less the sectoral, as a percentage of the sectoral.
      - name: is_flagged
        data_type: boolean
        description: True beyond 5% either way, where the IPCC asks for an explanation.
      - name: has_same_factors
        data_type: boolean
        description: Whether both use one factor set, so that the gap comes from the approach.
      - name: scope
        data_type: varchar
        description: "{{ doc('scope') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
