models:
  - name: coal_cells
    description: One row per set of samples and cell of one degree.
    constraints:
      - type: primary_key
        columns: [sample_set, south_degrees, west_degrees]
    data_tests: [has_unique_key]
    columns:
      - name: sample_set
        data_type: varchar
        description: "{{ doc('sample_set') }}"
      - name: south_degrees
        data_type: integer
        description: The latitude of the cell's southern edge.
      - name: west_degrees
        data_type: integer
        description: The longitude of the cell's western edge, from -180 to 179.
      - name: samples
        data_type: integer
        description: How many samples lie in the cell.
      - name: carbon_pct
        data_type: double
        description: Their mean carbon as received, in percent by mass.
