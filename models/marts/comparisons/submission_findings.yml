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
          `verdict`, `does_not_add_up`, `unallocated`, `approaches_differ`, `factor_out_of_range`, `jump`,
          `independent_gap`, `recalculation` or `doubt`.
      - name: co2_mt
        data_type: double
        description: >
          What is at stake, in Mt of CO2: positive where the submission is higher than what it is set against. Findings
          overlap, so never add them. For the verdict, the total of the reference approach.
      - name: finding
        data_type: varchar
        description: In plain words.
