models:
  - name: national_co2_by_fuel
    description: One row per country, year and group of fuels. It sums to `national_co2`.
    constraints:
      - type: primary_key
        columns: [region, year, fuel_group]
    data_tests: [has_unique_key]
    columns:
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: region_name
        data_type: varchar
        description: "{{ doc('region_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
      - name: fuel_group
        data_type: varchar
        description: "`coal`, `oil`, `gas`, `other_fossil` or `cement`."
      - name: fuel_group_name
        data_type: varchar
        description: "{{ doc('fuel_group_name') }}"
      - name: inventory
        data_type: varchar
        description: The one inventory that stands for the region in all years.
      - name: inventory_title
        data_type: varchar
        description: "{{ doc('inventory_title') }}"
      - name: co2_mt
        data_type: double
        description: "{{ doc('co2_mt') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
