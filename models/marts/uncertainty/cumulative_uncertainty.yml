models:
  - name: cumulative_uncertainty
    description: "One row per simulated inventory, region, base year and year: the sum from one to the other, by Monte Carlo."
    constraints:
      - type: primary_key
        columns: [inventory, region, base_year, year]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: base_year
        data_type: integer
        description: "The first year of the sum."
      - name: year
        data_type: integer
        description: "Its last year."
      - name: cumulative_co2_mt
        data_type: double
        description: "The sum of the known totals, in Mt of CO2."
      - name: mean_co2_mt
        data_type: double
        description: "{{ doc('mean_co2_mt') }}"
      - name: sd_co2_mt
        data_type: double
        description: "{{ doc('sd_co2_mt') }}"
      - name: lower_co2_mt
        data_type: double
        description: "{{ doc('lower_co2_mt') }}"
      - name: median_co2_mt
        data_type: double
        description: "{{ doc('median_co2_mt') }}"
      - name: upper_co2_mt
        data_type: double
        description: "{{ doc('upper_co2_mt') }}"
      - name: mean_error_co2_mt
        data_type: double
        description: "{{ doc('mean_error_co2_mt') }}"
      - name: lower_error_co2_mt
        data_type: double
        description: "{{ doc('lower_error_co2_mt') }}"
      - name: upper_error_co2_mt
        data_type: double
        description: "{{ doc('upper_error_co2_mt') }}"
      - name: is_complete
        data_type: boolean
        description: "False where a year is incomplete or absent."
