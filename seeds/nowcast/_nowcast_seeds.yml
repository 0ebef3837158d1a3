seeds:
  - name: forecast_flows
    description: >
      One row per flow that a nowcast follows. `fallback_spread_pct` is the assumed 68%
      margin, in percentage points, of its growth in months for which nothing is known. `has_full_coverage` is false where
      the firms that report change from year to year.
    config:
      column_types:
        flow: varchar
        fallback_spread_pct: double
        has_full_coverage: boolean
        source: varchar

  - name: nowcast_choices
    description: The datasets and comparators of China's nowcast.
    config:
      column_types:
        region: varchar
        role: varchar
        name: varchar
        priority: integer

  - name: peer_projections
    description: >
      The Global Carbon Project's projection of each year's growth, made late in that year. It is scored beside the
      nowcast after `months_observed` months.
    config:
      column_types:
        region: varchar
        year: integer
        months_observed: integer
        growth_pct: double
        note: varchar
        source: varchar

  - name: student_t
    description: "The 84% quantile of Student's t, which bounds a central 68% interval: `scipy.stats.t.ppf(0.84, df)`."
    config:
      column_types:
        degrees_of_freedom: integer
        quantile_84: double
