seeds:
  - name: bundled_inventories
    description: One row per inventory.
    config:
      column_types:
        inventory: varchar
        title: varchar
        description: varchar
        approach: varchar
        factor_set: varchar
        has_secondary_trade: boolean
        has_cement: boolean
        subtracts_non_energy_use: boolean
        only_fuel_group: varchar

  - name: checks
    description: Every check, with its group, suite, severity and relative tolerance, and what it observes.
    config:
      column_types:
        check_name: varchar
        dbt_group: varchar
        suite: varchar
        severity: varchar
        tolerance: double
        observes: varchar
        unit: varchar
        description: varchar
        title: varchar

  - name: factor_limits
    description: Physical bounds of each factor, in canonical units.
    config:
      column_types:
        parameter: varchar
        per_unit: varchar
        lowest: double
        highest: double
        reason: varchar

  - name: inventory_datasets
    description: The datasets of each inventory, in order of priority.
    config:
      column_types:
        inventory: varchar
        priority: integer
        dataset: varchar
        only_fuel: varchar
        first_year: integer
        last_year: integer
        prefers_members: boolean

  - name: known_misprints
    description: Misprints of a source, and warnings that have been looked into. Each excuses one subject, at one size.
    config:
      column_types:
        check_name: varchar
        subject: varchar
        difference: double
        observed: double
        reason: varchar

  - name: series_gap_rules
    description: How years that no segment supplies are filled. Without a rule they stay null.
    config:
      column_types:
        dataset: varchar
        region: varchar
        fuel: varchar
        flow: varchar
        first_year: integer
        last_year: integer
        rule: varchar
        base_fuel: varchar
        reason: varchar

  - name: series_segments
    description: The published stretches of a joined series. Rows with the same years are added up.
    config:
      column_types:
        dataset: varchar
        region: varchar
        fuel: varchar
        flow: varchar
        first_year: integer
        last_year: integer
        from_dataset: varchar
        from_fuel: varchar
        link_year: integer
        second_link_year: integer

  - name: series_shares
    description: "Published shares for the `share` rule, such as a clinker ratio."
    config:
      column_types:
        dataset: varchar
        region: varchar
        fuel: varchar
        flow: varchar
        year: integer
        share: double
        note: varchar
        source: varchar

  - name: test_periods
    description: One row per period over which series are tested.
    config:
      column_types:
        period: varchar
        first_year: integer
        last_year: integer
        description: varchar
