models:
  - name: published_totals
    description: >-
      One row per comparator, region and year: its one total, and what that covers. Comparators are alternatives, so
      filter on one.
    constraints:
      - type: primary_key
        columns: [reference, region, year]
    data_tests: [has_unique_key]
    columns:
      - name: reference
        data_type: varchar
        description: A published comparator.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: co2_mt
        data_type: double
        description: >-
          Its total as printed, or else the sum of its parts, in Mt of CO2. International bunkers are left out.
      - name: covers
        data_type: varchar
        description: What the total includes, in words.
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
