models:
  - name: quality_gate
    description: One row per check of the inputs and subject. A failure here skips every mart.
    config: {meta: {is_gate: true}}
    data_tests:
      - has_no_failed_check

  - name: quality_review
    description: One row per check of the results and subject.
    data_tests:
      - has_no_failed_check

  - name: uncertainty_gate
    description: One row per check of the uncertain parameters and subject. A failure here skips the group's marts.
    config: {meta: {is_gate: true}}
    data_tests:
      - has_no_failed_check

  - name: nowcast_gate
    description: One row per check of the nowcast's inputs and subject. A failure here skips the group's marts.
    config: {meta: {is_gate: true}}
    data_tests:
      - has_no_failed_check

  - name: nowcast_review
    description: One row per check of the nowcasts and subject.
    data_tests:
      - has_no_failed_check

  - name: pollutants_gate
    description: One row per check of the pollutants' inputs and subject. A failure here skips the group's marts.
    config: {meta: {is_gate: true}}
    data_tests:
      - has_no_failed_check

  - name: uncertainty_checks
    description: The rows of `uncertainty_gate`, before Great Expectations judges them.
  - name: nowcast_checks
    description: The rows of `nowcast_gate`, before Great Expectations judges them.
  - name: nowcast_result_checks
    description: The rows of `nowcast_review`, before Great Expectations judges them.
  - name: pollutants_checks
    description: The rows of `pollutants_gate`, before Great Expectations judges them.
  - name: own_suites
    description: One row per expectation in the user's own suites, or per row of a mart that does not meet it.
    config: {meta: {changes_with: expectations}}
    data_tests:
      - has_no_failed_check

  - name: input_checks
    description: One row per check of the inputs and subject, before Great Expectations judges it.
  - name: result_checks
    description: One row per check of the results and subject, before Great Expectations judges it.
  - name: check_aggregates
    description: One row per comparator and region.
  - name: check_choices
    description: One row per change of `what_if`, and per preferred inventory.
  - name: check_emissions
    description: One row per inventory, per series of emissions and per comparison.
  - name: check_factors
    description: One row per check and factor.
  - name: check_indicators
    description: One row per dataset of indicators, and one per kind of fault in it.
  - name: check_ledger
    description: One row per inventory.
  - name: check_mass_balance
    description: One row per identity, dataset, region, year and fuel.
  - name: check_nowcasts
    description: One row per added monthly dataset and region.
  - name: check_pollutant_inputs
    description: One row per fault in the pollutants' activity, factors or power units.
  - name: check_pollutant_rows_used
    description: One row per added factor or share of the pollutants, and per region and year of power units.
  - name: check_pollutants
    description: One row per group of shares, fraction, emitter, and activity that has provinces.
  - name: check_statistics
    description: One row per check and dataset, or per dataset and flow.
  - name: check_coal
    description: One row per check and set of samples, or per sample among a set's worst.
  - name: check_comparisons
    description: One row per check and inventory, or per pair of inventories and region.
  - name: check_yearly_factors
    description: One row per declared mix or pair of datasets, and per yearly series.

  - name: check_submissions
    description: One row per added submission, year and fuel, and one for its two approaches.
