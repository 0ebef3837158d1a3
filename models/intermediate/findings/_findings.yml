models:
  - name: int_findings
    description: One row per thing that a reviewer might raise, however small.
  - name: int_findings_of_gaps
    description: One row per submission, region, year, other estimate, and fuel group or `all fuels`.
  - name: int_findings_of_outliers
    description: One row per unusual factor or jump of a submission, however small.
  - name: int_findings_of_sums
    description: One row per figure of a submission that does not add up.
  - name: int_submitted_rows
    description: One row per submission, region, year and fossil row of its Tables 1.A(a) and 1.A(b).
