models:
  - name: key_categories
    description: >-
      One row per inventory, region, year, category, group of fuels and gas: the IPCC's Approach 1 for key categories.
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
      - name: level_share
        data_type: double
        description: Its share of the sum of all rows' absolute values, from 0 to 1.
      - name: cumulative_level_share
        data_type: double
        description: The share of it and of all larger rows.
      - name: is_key_by_level
        data_type: boolean
        description: Whether the larger rows together stay below the threshold.
      - name: trend_score
        data_type: double
        description: How far it departs from the total's trend, weighted by its size in the base year.
      - name: trend_share
        data_type: double
        description: Its share of all scores, from 0 to 1.
      - name: cumulative_trend_share
        data_type: double
        description: The share of it and of all higher scores.
      - name: is_key_by_trend
        data_type: boolean
        description: Likewise, by trend. Null in the base year and before.
