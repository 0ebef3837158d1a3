models:
  - name: uncertainty
    description: "One row per inventory, region, year and method: the 95% interval of the known total. Medians, quartiles and sampling errors are Monte Carlo's alone."
    constraints:
      - type: primary_key
        columns: [inventory, region, year, method]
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
      - name: method
        data_type: varchar
        description: "`propagation` (IPCC Approach 1) or `monte_carlo` (Approach 2)."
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
      - name: lower_quartile_co2_mt
        data_type: double
        description: "The 25% quantile, in Mt of CO2."
      - name: upper_quartile_co2_mt
        data_type: double
        description: "The 75% quantile, in Mt of CO2."
      - name: sd_error_co2_mt
        data_type: double
        description: "The standard error of the deviation from sampling, in Mt of CO2."
      - name: draws
        data_type: integer
        description: "The number of draws."
      - name: co2_mt
        data_type: double
        description: "The total of `inventory_totals`, in Mt of CO2."
      - name: lower_pct
        data_type: double
        description: "The lower limit against the total, in percent."
      - name: upper_pct
        data_type: double
        description: "The upper limit against the total, in percent."
      - name: assumed_variance_share
        data_type: double
        description: "The share of the total's propagated variance that rests on assumed ranges."
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: is_preferred
        data_type: boolean
        description: >-
          True on one row of each total: Monte Carlo's where there is one. Filter on it before a join to the totals.
