models:
  - name: uncertainty_histograms
    description: "One row per simulated inventory, region, year and bin."
    constraints:
      - type: primary_key
        columns: [inventory, region, year, bin]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: bin
        data_type: integer
        description: "The number of the bin, from 1."
      - name: from_co2_mt
        data_type: double
        description: "Where the bin starts, in Mt of CO2."
      - name: to_co2_mt
        data_type: double
        description: "Where the bin ends, in Mt of CO2."
      - name: draws
        data_type: integer
        description: "The draws in the bin."
      - name: draw_share
        data_type: double
        description: "Their share of all draws."
