models:
  - name: ensemble_members
    description: "One row per ensemble, region, year, activity and factor set: carbon from fossil fuels."
    constraints:
      - type: primary_key
        columns: [ensemble, region, year, activity, factor_set]
    data_tests: [has_unique_key]
    columns:
      - name: ensemble
        data_type: varchar
        description: "The ensemble's name."
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: activity
        data_type: varchar
        description: "The estimate of fuel use."
      - name: factor_set
        data_type: varchar
        description: "A factor set of the warehouse, or the paper's name for one of its own."
      - name: carbon_mt
        data_type: double
        description: "{{ doc('carbon_mt') }}"
      - name: source
        data_type: varchar
        description: "Where the inventory is printed; null if it is computed here."
