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
  - name: int_findings_of_groups
    description: One row per submission, region, year, kind of gap and group of fuels.
  - name: int_findings_of_recalculations
    description: One row per submission, region, year, table, category and fuel that changed.
  - name: int_findings_of_supply
    description: One row per fuel of Table 1.A(b) whose factor, bunkers or excluded carbon is in question.
  - name: int_recomputed_sums
    description: One row per printed figure of CO2 that an inventory recomputes.
  - name: int_submitted_lines
    description: One row per submission, region, year, printed line and gas.
  - name: int_submitted_sums
    description: One row per printed figure and each sum that it should equal.
