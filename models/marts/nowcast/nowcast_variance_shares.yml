models:
  - name: nowcast_variance_shares
    description: >
      One row per nowcast of a total, fuel, flow and series: where the growth and its uncertainty come from. A
      nowcast's shares add up to 1.
    constraints:
      - type: primary_key
        columns: [region, year, months_observed, fuel, flow, series]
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
        description: "{{ doc('fuel') }}"
      - name: flow
        data_type: varchar
        description: A flow of the balance, or `statistical_error`.
      - name: series_fuel
        data_type: varchar
        description: The fuel whose part-year figures speak for the flow, such as crude oil for petroleum. Null where none does.
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('basis') }}"
      - name: series_months
        data_type: integer
        description: The months that the series covers; fewer than `months_observed` where it lags.
      - name: method
        data_type: varchar
        description: "`regression`, `fallback`, `full_year` or `no_figures` for a flow; `past_spread` or `assumed_spread` for stocks and errors."
      - name: base_co2_mt
        data_type: double
        description: The CO2 in the base year to which the percentages apply, in Mt. Negative for an outflow.
      - name: part_year_growth_pct
        data_type: double
        description: "{{ doc('part_year_growth_pct') }}"
      - name: growth_pct
        data_type: double
        description: Expected growth of the full year, in percent.
      - name: margin_pct
        data_type: double
        description: "{{ doc('margin_pct') }}"
      - name: variance_share
        data_type: double
        description: The row's share of the variance of the total's growth, from 0 to 1.
      - name: series
        data_type: varchar
        description: "`series_fuel`, or else `none`."
