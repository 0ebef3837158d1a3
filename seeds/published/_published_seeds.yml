seeds:
  - name: bundled_comparators
    description: One row per comparator.
    config:
      column_types:
        reference: varchar
        title: varchar
        description: varchar
        approach: varchar
        total_covers: varchar
        is_worldwide: boolean

  - name: published_emissions
    description: One row per figure of a comparator.
    config:
      column_types:
        reference: varchar
        region: varchar
        year: integer
        component: varchar
        sector: varchar
        value: double
        unit: varchar
        source: varchar

  - name: crt_categories
    description: >
      The categories of a submission's Table 1.A(a) that are read, with the sector and flow as which each is stored.
      `holds` is a pattern of the 2006 Guidelines' categories that are compared with it. `key_category` is its row in
      Table 7, and `kind_of_use` its row in `activity_uncertainties`.
    config:
      column_types:
        category: varchar
        parent_category: varchar
        category_name: varchar
        sector: varchar
        flow: varchar
        holds: varchar
        key_category: varchar
        is_key_by_fuel: boolean
        kind_of_use: varchar

  - name: national_sizes
    description: Fossil CO2 of each country and of the `WORLD` in three years. A yardstick for doubts, and no comparator.
    config:
      column_types:
        region: varchar
        year: integer
        co2_mt: double
        source: varchar

  - name: finding_kinds
    description: What a verdict calls each kind of finding, and the question that it puts to the party.
    config:
      column_types:
        kind: varchar
        one: varchar
        several: varchar
        question: varchar

  - name: published_sectors
    description: The sectors into which a comparator may split its total, as EDGAR defines them, and ours that each holds.
    config:
      column_types:
        published_sector: varchar
        sector: varchar
        is_combustion: boolean
        description: varchar
