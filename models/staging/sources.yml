sources:
  - name: inputs
    description: >-
      What `carbonbook add` stored, as `inputs/<entry>/<table>.parquet`. The model `stg_<table>` stacks each table with its
      bundled rows, and declares its columns.
    tables:
      - name: coal_definitions
      - name: coal_samples
      - name: comparators
      - name: compared_pairs
      - name: dataset_editions
      - name: dataset_gaps
      - name: datasets
      - name: ensemble_options
      - name: factor_sets
      - name: factor_stand_ins
      - name: factor_values
      - name: flow_names
      - name: fuel_conversions
      - name: fuel_names
      - name: fuels
      - name: heating_value_sources
      - name: implied_factors
      - name: indicators
      - name: inventories
      - name: inventory_datasets
      - name: known_misprints
      - name: nowcast_choices
      - name: parameters
      - name: pollutant_activity
      - name: pollutant_controls
      - name: pollutant_factors
      - name: power_units
      - name: published_emissions
      - name: published_ensembles
      - name: published_pollutants
      - name: rank_shares
      - name: regions
      - name: sectors
      - name: series_gap_rules
      - name: series_segments
      - name: series_shares
      - name: simulations
      - name: sources
      - name: statistics
      - name: submitted_emissions
      - name: test_periods
      - name: unit_correlations
      - name: units
