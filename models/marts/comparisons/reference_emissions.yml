models:
  - name: reference_emissions
    description: One row per comparator, region, year and component, in CO2. Totals stand beside their components.
    constraints:
      - type: primary_key
        columns: [reference, region, year, component]
    data_tests: [has_unique_key]
    columns:
      - name: reference
        data_type: varchar
        description: "{{ doc('reference') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: component
        data_type: varchar
        description: "{{ doc('component') }}"
      - name: co2_mt
        data_type: double
        description: CO2, in Mt.
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
