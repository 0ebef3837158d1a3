models:
  - name: nowcasts
    description: >
      One row per region, year, number of months observed and fuel or total: the year's growth of CO2 as it could be
      told after those months. Do not sum it: the total stands beside its fuels, and each year is there once for every
      month. `combined_nowcasts` has totals alone.
    constraints:
      - type: primary_key
        columns: [region, year, months_observed, fuel]
    data_tests: [has_unique_key]
    columns:
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: months_observed
        data_type: integer
        description: "{{ doc('months_observed') }}"
      - name: fuel
        data_type: varchar
        description: A fuel of the inventory, `cement` or `total`.
      - name: growth_pct
        data_type: double
        description: Expected growth of the full year's CO2 on the previous year, in percent.
      - name: lower_pct
        data_type: double
        description: Lower end of the 68% interval of growth, in percent.
      - name: upper_pct
        data_type: double
        description: Upper end of the 68% interval of growth, in percent.
      - name: actual_growth_pct
        data_type: double
        description: The growth that the inventory shows, in percent. Null until it holds the year.
      - name: part_year_growth_pct
        data_type: double
        description: The growth that follows if every flow keeps its rate so far, in percent.
      - name: co2_mt
        data_type: double
        description: Expected CO2 of the full year, in Mt. Null where the base year is not the previous year.
      - name: inventory
        data_type: varchar
        description: The inventory that weighs the flows and gives the actual growth.
      - name: base_year
        data_type: integer
        description: The year of the inventory that weighs the flows.
      - name: is_complete
        data_type: boolean
        description: False where the base year lacks a figure or a factor, so that the growth is of what is known.
      - name: observed_share
        data_type: double
        description: The share of the gross flows' CO2 that has figures up to this month, from 0 to 1.
      - name: fallback_share
        data_type: double
        description: The share of the gross flows' CO2 whose margin is assumed and not fitted, from 0 to 1.
      - name: fallback_flows
        data_type: varchar
        description: The flows with too little history, which keep their rate so far, with a wide margin.
      - name: unobserved_flows
        data_type: varchar
        description: The flows without part-year growth, which repeat the base year, with a wider margin.
      - name: doubts
        data_type: varchar
        description: Why supply may be a poor guide to burning this year, in words. Null if nothing speaks against it.
      - name: is_total
        data_type: boolean
        description: True for the row that holds all fuels and cement. Filter on it, or on its opposite, before you add up.
