models:
  - name: trend_uncertainty
    description: "One row per simulated inventory, region, base year and later year: the change between them, by Monte Carlo."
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
        description: "The year before, or a base year of `simulations`."
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: change_co2_mt
        data_type: double
        description: "The year's total less the base year's, in Mt of CO2."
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
      - name: chance_of_increase_share
        data_type: double
        description: "The share of draws in which emissions rose."
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: growth_pct
        data_type: double
        description: "The change in percent of the base year; null on a base at or below zero."
      - name: lower_pct
        data_type: double
        description: "The lower 95% limit of the growth."
      - name: upper_pct
        data_type: double
        description: "The upper 95% limit of the growth."
