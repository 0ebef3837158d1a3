models:
  - name: category_uncertainty
    description: >-
      One row per inventory, region, category, group of fuels and gas in the latest year: table 3.2 of the IPCC's
      Approach 1.
    constraints:
      - type: primary_key
        columns: [inventory, region, year, category, fuel_group, name, gas]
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
        description: "{{ doc('year') }}"
      - name: category
        data_type: varchar
        description: A row of Table 7 of the common reporting tables, or the category of a row that was given.
      - name: fuel_group
        data_type: varchar
        description: The group of fuels, or `all` where Table 7 does not split the category.
      - name: name
        data_type: varchar
        description: "{{ doc('name') }}"
      - name: gas
        data_type: varchar
        description: "{{ doc('gas') }}"
      - name: base_year
        data_type: integer
        description: The year from which the trend runs.
      - name: base_co2e_mt
        data_type: double
        description: In the base year, in Mt of CO2 equivalent. Null if the inventory lacks that year.
      - name: co2e_mt
        data_type: double
        description: "{{ doc('co2e_mt') }}"
      - name: activity_uncertainty_pct
        data_type: double
        description: "Column E: half the 95% interval of the activity, in percent."
      - name: factor_uncertainty_pct
        data_type: double
        description: "Column F: the same of the factor. A lopsided interval counts by its larger side."
      - name: combined_pct
        data_type: double
        description: "Column G: both together."
      - name: variance_share
        data_type: double
        description: "Column H: its contribution to the variance of the total, as the square of a share of the total."
      - name: type_a
        data_type: double
        description: "Column I: the change in the total's trend, in points, if this row rose by 1% in both years."
      - name: type_b
        data_type: double
        description: "Column J: the same, if it rose in the latest year alone."
      - name: trend_from_factor_pct
        data_type: double
        description: "Column K: the uncertainty of the trend from the factor, whose error both years share."
      - name: trend_from_activity_pct
        data_type: double
        description: "Column L: the same from the activity, whose errors they do not share."
      - name: trend_variance
        data_type: double
        description: "Column M: the sum of the squares of both, in points squared."
