models:
  - name: pollutant_scenarios
    description: One row per added scenario, country or province, year, sector and pollutant. Empty until a scenario is added.
    constraints:
      - type: primary_key
        columns: [scenario, region, year, sector, pollutant]
    data_tests: [has_unique_key]
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: parent_region
        data_type: varchar
        description: "{{ doc('parent_region') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: sector
        data_type: varchar
        description: "{{ doc('summed_sector') }}"
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
      - name: emissions_kt
        data_type: double
        description: "{{ doc('emissions_kt') }}"
      - name: lower_kt
        data_type: double
        description: "{{ doc('lower_kt') }}"
      - name: upper_kt
        data_type: double
        description: "{{ doc('upper_kt') }}"
      - name: base_kt
        data_type: double
        description: The base case, in kt.
      - name: change_pct
        data_type: double
        description: The change from the base case, in percent. Null where the two lack different figures.
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
