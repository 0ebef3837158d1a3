models:
  - name: regions
    description: One row per country or province.
    constraints:
      - type: primary_key
        columns: [region]
    data_tests: [has_unique_key]
    columns:
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: region_name
        data_type: varchar
        description: "{{ doc('region_name') }}"
      - name: parent_region
        data_type: varchar
        description: "{{ doc('parent_region') }}"
