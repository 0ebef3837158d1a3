models:
  - name: fuels
    description: One row per fuel or aggregate.
    constraints:
      - type: primary_key
        columns: [fuel]
    data_tests: [has_unique_key]
    columns:
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: fuel_name
        data_type: varchar
        description: "{{ doc('fuel_name') }}"
      - name: fuel_group
        data_type: varchar
        description: "{{ doc('fuel_group') }}"
      - name: is_primary
        data_type: boolean
        description: "{{ doc('is_primary') }}"
      - name: parent_fuel
        data_type: varchar
        description: "{{ doc('parent_fuel') }}"
      - name: usual_unit
        data_type: varchar
        description: "{{ doc('usual_unit') }}"
