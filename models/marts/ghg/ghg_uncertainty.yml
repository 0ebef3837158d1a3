models:
  - name: ghg_uncertainty
    description: "One row per inventory and region: the uncertainty of all gases together, by the IPCC's Approach 1."
    constraints:
      - type: primary_key
        columns: [inventory, region]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: A sectoral inventory, or an entry of `given_emissions` alone.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: The latest year.
      - name: base_year
        data_type: integer
        description: The year from which the trend runs.
      - name: co2e_mt
        data_type: double
        description: "{{ doc('co2e_mt') }}"
      - name: level_pct
        data_type: double
        description: Half the 95% interval of the latest total, in percent. Null if a row has no uncertainty.
      - name: trend_pct
        data_type: double
        description: The change since the base year, in percent.
      - name: trend_points
        data_type: double
        description: Half the 95% interval of that change, in percentage points.
      - name: rows_without_uncertainty
        data_type: integer
        description: How many rows of `given_emissions` lack one of their two uncertainties.
