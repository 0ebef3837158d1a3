models:
  - name: nowcast_scores
    description: >
      One row per region, number of months observed, fuel and outcome: the backtest over all its years.
    constraints:
      - type: primary_key
        columns: [region, months_observed, fuel, scored_against]
    data_tests: [has_unique_key]
    columns:
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: months_observed
        data_type: integer
        description: "{{ doc('months_observed') }}"
      - name: fuel
        data_type: varchar
        description: A fuel of the inventory, `cement` or `total`.
      - name: scored_against
        data_type: varchar
        description: The inventory or comparator whose growth counts as the outcome.
      - name: years_scored
        data_type: integer
        description: The years in which the nowcast and both naive forecasts can be scored.
      - name: first_year
        data_type: integer
        description: The first of them.
      - name: last_year
        data_type: integer
        description: The last of them.
      - name: bias_pct
        data_type: double
        description: Mean of nowcast less outcome, in percentage points.
      - name: mean_absolute_error_pct
        data_type: double
        description: Mean size of the nowcast's error, in percentage points.
      - name: root_mean_square_error_pct
        data_type: double
        description: Root mean square of the nowcast's error, in percentage points.
      - name: covered_share
        data_type: double
        description: The share of years whose interval holds the outcome; 0.68 is the aim.
      - name: margin_pct
        data_type: double
        description: Mean half-width of the interval, in percentage points.
      - name: part_year_mean_absolute_error_pct
        data_type: double
        description: Mean size of the error of the part-year rate as it stands, in percentage points.
      - name: last_year_mean_absolute_error_pct
        data_type: double
        description: Mean size of the error of last year's growth, in percentage points.
