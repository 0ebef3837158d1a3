models:
  - name: power_unit_emissions
    description: One row per added power unit, year and pollutant. Empty until units are added.
    constraints:
      - type: primary_key
        columns: [power_unit, year, pollutant]
    data_tests: [has_unique_key]
    columns:
      - name: power_unit
        data_type: varchar
        description: "{{ doc('power_unit') }}"
      - name: unit_name
        data_type: varchar
        description: The plant and the unit.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: technology
        data_type: varchar
        description: "{{ doc('technology') }}"
      - name: capacity_mw
        data_type: double
        description: "{{ doc('capacity_mw') }}"
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
      - name: emissions_kt
        data_type: double
        description: "{{ doc('emissions_kt') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
