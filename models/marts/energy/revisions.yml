models:
  - name: revisions
    description: One row per pair of editions, region, year, fuel, flow and unit that both give.
    constraints:
      - type: primary_key
        columns: [earlier_dataset, later_dataset, region, year, fuel, flow, unit]
    data_tests: [has_unique_key]
    columns:
      - name: publisher
        data_type: varchar
        description: The name that the editions share.
      - name: earlier_dataset
        data_type: varchar
        description: The earlier edition.
      - name: later_dataset
        data_type: varchar
        description: The later edition.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: flow
        data_type: varchar
        description: "A supply flow, `apparent_consumption` or `reported_consumption`."
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: earlier_quantity
        data_type: double
        description: "The earlier figure, in `unit`."
      - name: later_quantity
        data_type: double
        description: "The later figure, in `unit`."
      - name: revision
        data_type: double
        description: "Later less earlier, in `unit`."
      - name: revision_pct
        data_type: double
        description: The revision as a percentage of the earlier figure.
