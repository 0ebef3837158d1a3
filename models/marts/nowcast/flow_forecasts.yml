models:
  - name: flow_forecasts
    description: >
      One row per region, year, month, fuel, flow and basis: the flow's full-year growth as forecast from its growth
      so far, by a fit to earlier years only.
    constraints:
      - type: primary_key
        columns: [region, year, months_observed, fuel, flow, basis]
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
        description: "{{ doc('flow') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('basis') }}"
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: priority
        data_type: integer
        description: The dataset's rank in the region's nowcast; the lowest wins.
      - name: method
        data_type: varchar
        description: "`regression`; `fallback` where history is too short; `full_year` after December."
      - name: part_year_growth_pct
        data_type: double
        description: "{{ doc('part_year_growth_pct') }}"
      - name: growth_pct
        data_type: double
        description: Forecast growth of the full year, in percent.
      - name: margin_pct
        data_type: double
        description: "{{ doc('margin_pct') }}"
      - name: standard_error_pct
        data_type: double
        description: The prediction's standard error, in percentage points. A fallback's is its margin.
      - name: degrees_of_freedom
        data_type: integer
        description: Those of the prediction's Student's t distribution; null without a regression.
      - name: actual_growth_pct
        data_type: double
        description: The full year's growth on the same basis, in percent, once it is known.
      - name: years_fitted
        data_type: integer
        description: Earlier years that have both part-year and full-year growth on this basis.
      - name: slope
        data_type: double
        description: The regression's slope.
      - name: intercept_pct
        data_type: double
        description: The regression's intercept, in percentage points.
      - name: r_squared
        data_type: double
        description: The share of the variance of full-year growth that the regression explains.
