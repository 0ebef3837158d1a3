models:
  - name: provincial_trade
    description: One row per provincial dataset, country, year, fuel and unit that the provinces trade.
    constraints:
      - type: primary_key
        columns: [dataset, region, year, fuel, unit]
    data_tests: [has_unique_key]
    columns:
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: region
        data_type: varchar
        description: The country.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: provinces
        data_type: integer
        description: How many provinces have a balance of the fuel.
      - name: received
        data_type: double
        description: "What they received from other provinces, in `unit`."
      - name: sent
        data_type: double
        description: "What they sent to other provinces, in `unit`."
      - name: mismatch
        data_type: double
        description: "Received less sent, in `unit`."
      - name: mismatch_pct
        data_type: double
        description: The mismatch as a percentage of what was sent.
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
