models:
  - name: national_co2_by_sector
    description: >-
      One row per country, year and IPCC category, from the country's best sectoral inventory. It sums to `national_co2`
      only where that has the same inventory.
    constraints:
      - type: primary_key
        columns: [region, year, ipcc_category]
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
      - name: ipcc_category
        data_type: varchar
        description: "{{ doc('ipcc_category') }}"
      - name: category_name
        data_type: varchar
        description: "{{ doc('category_name') }}"
      - name: inventory
        data_type: varchar
        description: The sectoral inventory that it comes from.
      - name: inventory_title
        data_type: varchar
        description: "{{ doc('inventory_title') }}"
      - name: co2_mt
        data_type: double
        description: "{{ doc('co2_mt') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
