models:
  - name: pollutant_activity
    description: One row per country, year, subsector, fuel and technology, in the base case.
    constraints:
      - type: primary_key
        columns: [region, year, subsector, fuel, technology]
    data_tests: [has_unique_key]
    columns:
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: subsector
        data_type: varchar
        description: "{{ doc('subsector') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel_or_product') }}"
      - name: technology
        data_type: varchar
        description: "{{ doc('technology') }}"
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: activity
        data_type: double
        description: Fuel burned or product made, in the row's unit.
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: balance_ratio
        data_type: double
        description: "For vehicles: what equation 4's fuel was multiplied by, to meet the fuel's `total`. Null where it was not."
      - name: cv_pct
        data_type: double
        description: Standard deviation of the draws over their mean, in percent.
