models:
  - name: int_coal_analyses
    description: One row per sample.
  - name: int_coal_bases
    description: One row per sample and basis.
  - name: int_coal_properties
    description: One row per sample, basis, property and fuel that holds its rank.
  - name: int_coal_statistics
    description: One row per set, basis, property, fuel and place.
