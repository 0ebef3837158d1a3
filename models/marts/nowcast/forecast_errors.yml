models:
  - name: forecast_errors
    description: One row per forecast of a year's total CO2, and outcome that it is scored against.
    constraints:
      - type: primary_key
        columns: [region, year, months_observed, scored_against, forecast]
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
      - name: scored_against
        data_type: varchar
        description: The inventory or comparator whose growth counts as the outcome.
      - name: forecast
        data_type: varchar
        description: >
          `combined` and `supply` are the totals of `combined_nowcasts` and `nowcasts`. `peer` is the Global Carbon
          Project's projection. The naive ones are `part_year_rate`, the outcome's own `last_year`, and the mean of the
          inventory's last `three_years`.
      - name: growth_pct
        data_type: double
        description: The forecast, in percent.
      - name: actual_growth_pct
        data_type: double
        description: The outcome, in percent.
      - name: error_pct
        data_type: double
        description: Forecast less outcome, in percentage points.
      - name: is_covered
        data_type: boolean
        description: Whether the 68% interval holds the outcome. Null for a forecast without one.
      - name: is_real_time
        data_type: boolean
        description: True if the forecast had only the data of its day. The others use today's revised figures, which flatters them.
      - name: has_peer
        data_type: boolean
        description: True in the years that have a peer, on which all forecasts can be compared with it.
