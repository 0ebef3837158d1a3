models:
  - name: sources
    description: One row per source.
    constraints:
      - type: primary_key
        columns: [source]
    data_tests: [has_unique_key]
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: publisher
        data_type: varchar
        description: "{{ doc('publisher') }}"
      - name: vintage
        data_type: varchar
        description: "{{ doc('vintage') }}"
      - name: copy_read
        data_type: varchar
        description: "{{ doc('copy_read') }}"
      - name: is_bundled
        data_type: boolean
        description: True if it comes with carbonbook, so that its figures were transcribed by a model.
      - name: licence
        data_type: varchar
        description: "{{ doc('licence') }}"
      - name: citation
        data_type: varchar
        description: The publisher's work, which is what to cite. `copy_read` says where it was read.
