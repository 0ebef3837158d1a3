models:
  - name: coal_agreement
    description: One row per ordered pair of sets of samples that share a cell of one degree.
    constraints:
      - type: primary_key
        columns: [sample_set, reference_set]
    data_tests: [has_unique_key]
    columns:
      - name: sample_set
        data_type: varchar
        description: "{{ doc('sample_set') }}"
      - name: reference_set
        data_type: varchar
        description: The set with which it is compared.
      - name: shared_cells
        data_type: integer
        description: How many cells hold samples of both.
      - name: mean_difference_pct
        data_type: double
        description: The set's carbon less the counterpart's, in percent by mass, averaged over the cells.
      - name: rms_difference_pct
        data_type: double
        description: The root mean square of that difference, in percent by mass.
      - name: pearson_r
        data_type: double
        description: Pearson's R of the cells' means.
      - name: slope
        data_type: double
        description: The least-squares slope of the set on the counterpart.
