models:
  - name: coal_definitions
    description: One row per inventory, region and year with coal in tonnes. Its largest row speaks for it.
    constraints:
      - type: primary_key
        columns: [inventory, region, year]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: tonnes_definition
        data_type: varchar
        description: "Whether the statistics count `raw` or `commercial` coal. Null if not declared."
      - name: factor_definition
        data_type: varchar
        description: "Whether the factor per tonne is of `raw` or `commercial` coal. Null if not declared."
      - name: is_consistent
        data_type: boolean
        description: Whether the two agree.
      - name: factor_fuel
        data_type: varchar
        description: The fuel for which the factor was given, which may be one rank standing in for all coal.
