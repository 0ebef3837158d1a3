models:
  - name: gap_uncertainty
    description: "One row per pair of simulated inventories, region and year: the gap on what both cover, by Monte Carlo."
    constraints:
      - type: primary_key
        columns: [inventory, reference, region, year]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: reference
        data_type: varchar
        description: "The other inventory."
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: gap_co2_mt
        data_type: double
        description: "{{ doc('gap_co2_mt') }}"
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
      - name: chance_of_exceeding_share
        data_type: double
        description: "The share of draws in which the inventory exceeds the counterpart."
      - name: scope
        data_type: varchar
        description: "{{ doc('scope') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
