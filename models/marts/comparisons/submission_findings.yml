models:
  - name: submission_findings
    description: For each year of an added UNFCCC submission, one row with a verdict, then one per finding.
    constraints:
      - type: primary_key
        columns: [inventory, region, year, finding_number]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: The submission, by the name under which it was added.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: finding_number
        data_type: integer
        description: 0 for the verdict, then from 1 for the largest finding.
      - name: kind
        data_type: varchar
        description: >
          `verdict`, `does_not_add_up`, `unreadable`, `unallocated`, `bunkers_differ`, `excluded_carbon`,
          `approaches_differ`, `factor_out_of_range`, `jump`, `independent_gap`, `recalculation` or `doubt`.
      - name: co2_mt
        data_type: double
        description: >
          What is at stake, in Mt of CO2 equivalent: positive where the submission is higher than what it is set against. Findings
          overlap, so never add them. For the verdict, the total of the reference approach.
      - name: finding
        data_type: varchar
        description: A question to the party, which says where and why.
      - name: category
        data_type: varchar
        description: The code of the category, as in the common reporting tables.
      - name: fuel
        data_type: varchar
        description: The fuel or its group, or `all`.
      - name: gas
        data_type: varchar
        description: "`CO2`, `CH4` or `N2O`."
      - name: sheet
        data_type: varchar
        description: The workbook's sheet. Null for an entry that was stored without its cells.
      - name: cell
        data_type: varchar
        description: The cell in question, such as H25.
