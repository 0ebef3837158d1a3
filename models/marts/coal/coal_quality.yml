models:
  - name: coal_quality
    description: One row per set of samples, basis, property, fuel, and region or coalfield. The rows overlap.
    constraints:
      - type: primary_key
        columns: [sample_set, basis, property, fuel, region, coalfield]
    data_tests: [has_unique_key]
    columns:
      - name: sample_set
        data_type: varchar
        description: "{{ doc('sample_set') }}"
      - name: basis
        data_type: varchar
        description: "{{ doc('coal_basis') }}"
      - name: property
        data_type: varchar
        description: "{{ doc('coal_property') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('coal_group') }}"
      - name: region
        data_type: varchar
        description: "A region, or `all`."
      - name: coalfield
        data_type: varchar
        description: "A coalfield, or `all`."
      - name: samples
        data_type: integer
        description: How many samples have the property.
      - name: mean
        data_type: double
        description: "The plain mean, in `unit`."
      - name: weighted_mean
        data_type: double
        description: "The mean weighted by production, in `unit`. Null unless every sample has a production."
      - name: median
        data_type: double
        description: "The median, in `unit`."
      - name: sd
        data_type: double
        description: "The samples' standard deviation, in `unit`."
      - name: lower90
        data_type: double
        description: "The samples' 5th percentile, in `unit`."
      - name: upper90
        data_type: double
        description: "The samples' 95th percentile, in `unit`."
      - name: lower95
        data_type: double
        description: "The samples' 2.5th percentile, in `unit`."
      - name: upper95
        data_type: double
        description: "The samples' 97.5th percentile, in `unit`."
      - name: standard_error
        data_type: double
        description: "Of the weighted mean where there is one, and else of the plain mean, in `unit`."
      - name: mean_lower95
        data_type: double
        description: "The lower 95% limit of that mean, in `unit`. Null for few samples."
      - name: mean_upper95
        data_type: double
        description: "The upper 95% limit of that mean, in `unit`. Null for few samples."
      - name: unit
        data_type: varchar
        description: The property's unit.
