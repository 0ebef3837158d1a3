models:
  - name: nowcast_backtest
    description: >
      One row per nowcast and outcome that it is scored against. Every fit used earlier years only.
    constraints:
      - type: primary_key
        columns: [region, year, months_observed, fuel, scored_against]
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
      - name: scored_against
        data_type: varchar
        description: The inventory or comparator whose growth counts as the outcome.
      - name: growth_pct
        data_type: double
        description: The nowcast, in percent.
      - name: lower_pct
        data_type: double
        description: Lower end of its 68% interval, in percent.
      - name: upper_pct
        data_type: double
        description: Upper end of its 68% interval, in percent.
      - name: actual_growth_pct
        data_type: double
        description: The outcome, in percent.
      - name: error_pct
        data_type: double
        description: Nowcast less outcome, in percentage points.
      - name: is_covered
        data_type: boolean
        description: Whether the interval holds the outcome.
      - name: part_year_error_pct
        data_type: double
        description: The error of keeping every flow's part-year rate as it stands, in percentage points.
      - name: last_year_error_pct
        data_type: double
        description: The error of repeating the previous year's outcome, in percentage points.
      - name: observed_share
        data_type: double
        description: As in `nowcasts`.
      - name: fallback_share
        data_type: double
        description: As in `nowcasts`.
