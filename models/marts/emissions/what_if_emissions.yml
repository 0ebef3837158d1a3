models:
  - name: what_if_emissions
    description: >-
      One row per scenario of the table `what_if`, region, year and group of fuels. These answer a question, and are no
      estimates of what was emitted.
    constraints:
      - type: primary_key
        columns: [scenario, region, year, fuel_group]
    data_tests: [has_unique_key]
    columns:
      - name: scenario
        data_type: varchar
        description: The name of the question.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: fuel_group
        data_type: varchar
        description: "{{ doc('fuel_group') }}"
      - name: co2_mt
        data_type: double
        description: CO2 with the scenario's changes, in Mt.
      - name: is_projection
        data_type: boolean
        description: True after the inventory's last year, whose emissions are then held but for the changes.
      - name: inventory
        data_type: varchar
        description: The inventory that the scenario starts from.
      - name: unchanged_co2_mt
        data_type: double
        description: CO2 without the changes, in Mt.
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
