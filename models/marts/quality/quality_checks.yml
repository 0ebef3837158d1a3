models:
  - name: quality_checks
    description: "One row per check and subject: what Great Expectations found."
    constraints:
      - type: primary_key
        columns: [check_name, subject]
    data_tests: [has_unique_key, has_no_warning]
    columns:
      - name: check_name
        data_type: varchar
        description: "{{ doc('check_name') }}"
      - name: subject
        data_type: varchar
        description: "{{ doc('subject') }}"
      - name: suite
        data_type: varchar
        description: The suite of Great Expectations that holds the check.
      - name: status
        data_type: varchar
        description: "`pass`, `warn`, `fail`, `known` (a listed misprint) or `not_run` (nothing to check, or its group is not built)."
      - name: observed
        data_type: double
        description: The measured value.
      - name: expected
        data_type: double
        description: The value that the source or the range leads one to expect.
      - name: lower_bound
        data_type: double
        description: The lowest value that passes.
      - name: upper_bound
        data_type: double
        description: The highest value that passes.
      - name: reason
        data_type: varchar
        description: For a warning, what was observed and which limit it passed. For a known misprint, what is wrong in the source.
      - name: description
        data_type: varchar
        description: What the check demands.
      - name: is_own
        data_type: boolean
        description: True if the subject names an entry that the user added, or the suite is the user's own.
      - name: title
        data_type: varchar
        description: "{{ doc('title') }}"
