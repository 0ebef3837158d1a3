models:
  - name: comparators
    description: One row per published estimate that inventories are compared with.
    constraints:
      - type: primary_key
        columns: [reference]
    data_tests: [has_unique_key]
    columns:
      - name: reference
        data_type: varchar
        description: "{{ doc('reference') }}"
      - name: description
        data_type: varchar
        description: "{{ doc('description') }}"
      - name: approach
        data_type: varchar
        description: "{{ doc('approach') }}"
      - name: total_covers
        data_type: varchar
        description: "{{ doc('total_covers') }}"
      - name: title
        data_type: varchar
        description: "{{ doc('title') }}"
      - name: coal_definition
        data_type: varchar
        description: Whether its coal is `raw` or `commercial`, where that is known.
