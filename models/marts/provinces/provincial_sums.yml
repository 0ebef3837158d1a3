models:
  - name: provincial_sums
    description: One row per provincial dataset, national dataset, country, year, fuel, flow and unit.
    constraints:
      - type: primary_key
        columns: [dataset, region, year, fuel, flow, unit, compared_with]
    data_tests: [has_unique_key]
    columns:
      - name: dataset
        data_type: varchar
        description: The dataset of the provinces.
      - name: national_dataset
        data_type: varchar
        description: The dataset of the country. Null where none has the figure.
      - name: region
        data_type: varchar
        description: The country.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: flow
        data_type: varchar
        description: "`production`, `imports`, `exports`, `stock_draw`, `apparent_consumption` or `reported_consumption`."
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: provinces
        data_type: integer
        description: How many provinces have the figure.
      - name: provincial_quantity
        data_type: double
        description: "Their sum, in `unit`."
      - name: national_quantity
        data_type: double
        description: "The country's figure, in `unit`."
      - name: gap
        data_type: double
        description: "Provinces less country, in `unit`."
      - name: gap_pct
        data_type: double
        description: The gap as a percentage of the country's figure.
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: compared_with
        data_type: varchar
        description: "`national_dataset`, or else `none`."
