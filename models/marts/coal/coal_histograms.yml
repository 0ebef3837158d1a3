models:
  - name: coal_histograms
    description: One row per set of samples, basis, property, fuel, region and bin that holds a sample.
    constraints:
      - type: primary_key
        columns: [sample_set, basis, property, fuel, region, bin_from]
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
      - name: bin_from
        data_type: double
        description: "The bin's lower edge, which it holds, in `unit`."
      - name: bin_to
        data_type: double
        description: "The bin's upper edge, which it does not hold, in `unit`."
      - name: unit
        data_type: varchar
        description: The property's unit.
      - name: samples
        data_type: integer
        description: How many samples fall in the bin.
      - name: production_mt
        data_type: double
        description: Their production, in Mt. Null unless each has one.
      - name: sample_share
        data_type: double
        description: Their share of the samples, from 0 to 1.
