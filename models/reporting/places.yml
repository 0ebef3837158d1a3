models:
  - name: places
    description: One row per region, with names and groups to filter by.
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
      - name: level
        data_type: varchar
        description: >-
          `country`, `province`, `local` within a province, `international` for transport, `former`, `other` or `world`.
      - name: country
        data_type: varchar
        description: The country that it is or lies in.
      - name: country_name
        data_type: varchar
        description: That country's name.
      - name: continent
        data_type: varchar
        description: Its continent, of seven.
      - name: is_eu_member
        data_type: boolean
        description: Whether it is or lies in one of the EU's 27 members, whatever the year.
