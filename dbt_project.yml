name: carbonbook
version: 0.1.0
profile: carbonbook
require-dbt-version: [">=1.11.6", "<1.12.0"]

flags:
  send_anonymous_usage_stats: false

vars:
  # The inventory that the summary, the report, the ready queries and the nowcast lead with: `inventories.is_headline`.
  headline: china_yearly_heat
  # The inventory that they show beside it, for the same region: `inventories.is_beside_headline`.
  beside_headline: china_reported_use
  # The set whose 95% limits mark other factors as unusual.
  range_factor_set: ipcc2006
  # The comparator that holds the parties' own totals.
  official_totals: unfccc_official
  # Monte Carlo. The same seed gives the same draws.
  draws: 100000
  nowcast_draws: 20000  # its 68% limits settle sooner than 95% ones
  seed: 1
  # As in Zhao et al. 2010.
  pollutant_draws: 10000
  # The assessment report whose warming potentials count: SAR, AR4, AR5 or AR6. Reports to the UNFCCC use AR5.
  gwp: AR5
  # The year from which the trends of key categories and their uncertainty run. Null for each inventory's first.
  base_year: null
  # Key categories add up to this share. A developing country may go down to 85.
  key_threshold_pct: 95
  # For the default uncertainty of activity: `well developed` or `less developed`, as in the IPCC's table 2.15.
  statistical_system: well developed

# Other projects may `ref` only the marts and the reporting tables.
restrict-access: true
# `carbonbook build` puts a study's own models there, as a package.
packages-install-path: "{{ env_var('CARBONBOOK_PACKAGES', 'dbt_packages') }}"

on-run-start: "{{ forget_last_build() }}"
on-run-end: "{{ define_if_for_older_clients() }}"

seeds:
  carbonbook:
    +schema: seeds
    # A seed may gain a column, which the table of an earlier build would refuse.
    +full_refresh: true
    +group: inventory
    uncertainty: {+group: uncertainty}
    ghg: {+group: ghg}
    nowcast: {+group: nowcast}
    pollutants: {+group: pollutants}
    claims:
      +group: claims
      +column_types:
        claim: varchar
        paper: varchar
        location: varchar
        description: varchar
        published: double
        tolerance: double
        unit: varchar
        kind: varchar
        expected_verdict: varchar
        reason: varchar

models:
  carbonbook:
    # Tables, so that the warehouse still opens once inputs/ has moved.
    +materialized: table
    # A folder that is named after an analysis belongs to that group, and all else to the inventory.
    +group: inventory
    staging:
      +schema: staging
      uncertainty: {+group: uncertainty}
      nowcast: {+group: nowcast}
      pollutants: {+group: pollutants}
    intermediate:
      +schema: intermediate
      uncertainty: {+group: uncertainty}
      nowcast: {+group: nowcast}
      pollutants: {+group: pollutants}
      claims: {+group: claims}
      ghg: {+group: ghg}
      reporting: {+group: null}
    quality:
      +schema: quality
      uncertainty: {+group: uncertainty}
      nowcast: {+group: nowcast}
      pollutants: {+group: pollutants}
    marts:
      +schema: marts
      +access: public
      uncertainty: {+group: uncertainty}
      nowcast: {+group: nowcast}
      pollutants: {+group: pollutants}
      claims: {+group: claims}
      ghg: {+group: ghg}
      quality: {+group: null}  # it reports on whichever groups are built
      +contract:
        enforced: true
      +persist_docs:
        relation: true
        columns: true
    reporting:
      +schema: reporting
      +access: public
      +group: null  # it has intervals if the uncertainty is built, and does without if not
      +contract:
        enforced: true
      +persist_docs:
        relation: true
        columns: true
