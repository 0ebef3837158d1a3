models:
  - name: provincial_pollutant_emissions
    description: One row per province, year, subsector and pollutant, in the base case. It holds only the activity that is given or weighted by province.
    constraints:
      - type: primary_key
        columns: [region, year, subsector, pollutant]
    data_tests: [has_unique_key]
    columns:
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
        description: "{{ doc('pollutant_sector') }}"
      - name: subsector
        data_type: varchar
        description: "{{ doc('subsector') }}"
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
      - name: emissions_kt
        data_type: double
        description: "{{ doc('emissions_kt') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
