models:
  - name: int_series_segments
    description: "One row per segment."
  - name: int_series_offered
    description: "One row per segment and figure of its dataset that bears on it."
  - name: int_series_taken
    description: "One row per line of a series, stretch of years and year, link years included."
  - name: int_series_linked
    description: "One row per line of a series and year that a segment covers."
  - name: int_series_filled
    description: "One row per line of a series and year, before stocks close the balance."
  - name: int_series_reported
    description: "One row per series, region, fuel and year that the rule `reported_use` covers."
  - name: int_series
    description: "One row per joined dataset, region, fuel, flow, sector, technology and year."
    config:
      meta:
        key: [dataset, region, fuel, flow, sector, technology, year]
