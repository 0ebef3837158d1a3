seeds:
  - name: annual_output_and_trade
    description: Yearly output and trade from NBS, customs and China's reports.
    config:
      column_types:
        dataset: varchar
        region: varchar
        year: integer
        fuel: varchar
        flow: varchar
        value: double
        unit: varchar
        source: varchar

  - name: bundled_datasets
    description: One row per dataset, with the conventions by which its figures are read.
    config:
      column_types:
        dataset: varchar
        description: varchar
        outflow_sign: varchar
        stock_change_means: varchar
        transformation_input_sign: varchar
        has_bunkers_in_trade: boolean
        heat_basis: varchar
        absent_flow: varchar
        must_close: boolean
        sectors_hold_non_energy_use: boolean
        industry_holds_plants: boolean
        prefers_aggregates: boolean
        gas_holds_lng: boolean
        burns_materials: boolean

  - name: databook_national
    description: The national balances of the China Energy Databook.
    config:
      column_types:
        dataset: varchar
        region: varchar
        year: integer
        fuel: varchar
        flow: varchar
        value: double
        unit: varchar
        rounding: double
        source: varchar

  - name: dataset_gaps
    description: Flows whose absence means unknown in a dataset where absence otherwise means zero.
    config:
      column_types:
        dataset: varchar
        fuel: varchar
        flow: varchar
        first_year: integer
        last_year: integer
        reason: varchar

  - name: eia_international
    description: EIA's series for China.
    config:
      column_types:
        dataset: varchar
        region: varchar
        year: integer
        fuel: varchar
        flow: varchar
        value: double
        unit: varchar
        source: varchar

  - name: fuel_conversions
    description: How barrels, or a tce that is not heat, become tonnes or cubic metres.
    config:
      column_types:
        dataset: varchar
        fuel: varchar
        measure: varchar
        unit: varchar
        measure_per_unit: double
        note: varchar
        source: varchar

  - name: monthly_output_and_trade
    description: Monthly and year-to-date output and trade.
    config:
      column_types:
        dataset: varchar
        region: varchar
        year: integer
        first_month: integer
        last_month: integer
        fuel: varchar
        flow: varchar
        value: double
        unit: varchar
        source: varchar

  - name: paper_consumption
    description: The apparent consumption that Liu et al. printed.
    config:
      column_types:
        dataset: varchar
        region: varchar
        year: integer
        fuel: varchar
        flow: varchar
        value: double
        unit: varchar
        source: varchar

  - name: provincial_balances
    description: Provincial balances for 2012, and for coal in 2021.
    config:
      column_types:
        dataset: varchar
        region: varchar
        year: integer
        fuel: varchar
        flow: varchar
        value: double
        unit: varchar
        source: varchar

  - name: provincial_use
    description: Each province's use of seven fuels, and its output of coke and cement, for 1998 to 2019.
    config:
      column_types:
        dataset: varchar
        region: varchar
        year: integer
        fuel: varchar
        flow: varchar
        value: double
        unit: varchar
        source: varchar

  - name: yearbook_balances
    description: Balance tables of several yearbook vintages.
    config:
      column_types:
        dataset: varchar
        region: varchar
        year: integer
        fuel: varchar
        flow: varchar
        sector: varchar
        value: double
        unit: varchar
        rounding: double
        note: varchar
        source: varchar

  - name: dataset_editions
    description: One row per dataset that is an edition of a publisher's statistics.
    config:
      column_types:
        dataset: varchar
        publisher: varchar
        edition: integer
        note: varchar
