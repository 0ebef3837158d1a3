seeds:
  - name: tier1_factors
    description: >-
      The IPCC's default CH4 and N2O of fuel combustion, in kg/TJ of net heat, by the table of the 2006 Guidelines that
      prints them.
    config:
      column_types:
        ipcc_table: varchar
        fuel: varchar
        printed_technology: varchar
        gas: varchar
        value: double
        lower95: double
        upper95: double
        note: varchar
        source: varchar

  - name: tier1_choices
    description: >-
      Which table gives each sector its factors. A row that lists `fuels` goes before one that does not, and they take
      the factors of `as_fuel`.
    config:
      column_types:
        sector: varchar
        technology: varchar
        fuels: varchar
        ipcc_table: varchar
        as_fuel: varchar
        printed_technology: varchar
        assumption: varchar

  - name: tier1_stand_ins
    description: Fuels that the tables lack, beyond those of `factor_stand_ins`.
    config:
      column_types:
        fuel: varchar
        stand_in: varchar
        reason: varchar

  - name: coal_mining_factors
    description: >-
      The IPCC's average methane from mining a tonne of coal, with the `names` by which statistics may give the kind of
      mine.
    config:
      column_types:
        mine: varchar
        names: varchar
        mining_m3_per_t: double
        post_mining_m3_per_t: double
        source: varchar

  - name: activity_uncertainties
    description: Table 2.15 of the 2006 Guidelines for statistics from surveys, at the upper end of each range.
    config:
      column_types:
        statistical_system: varchar
        kind_of_use: varchar
        uncertainty_pct: double
        source: varchar
