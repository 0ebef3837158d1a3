models:
  - name: gap_attribution
    description: One row per comparison, fuel, category, cause and detail. The rows of a comparison add up to its gap.
    constraints:
      - type: primary_key
        columns: [inventory, reference, region, year, fuel, driver, detail, category]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: reference
        data_type: varchar
        description: "{{ doc('reference') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: fuel_group
        data_type: varchar
        description: "The part of the comparison: a fuel group, or `fuels` or `total` where a comparator gives no more."
      - name: fuel
        data_type: varchar
        description: The fuel, under the widest name that either side uses. Against a comparator, the part.
      - name: driver
        data_type: varchar
        description: "`activity`, `calorific_value`, `carbon_content`, `oxidation`, `excluded_carbon`, `bunkers`, `cement`, `scope` or `unexplained`."
      - name: detail
        data_type: varchar
        description: "The flow or sector of an activity, the kind of scope, a comparator's sector, the term of cement, or `all`."
      - name: co2_mt
        data_type: double
        description: This cause's part of the gap, in Mt of CO2.
      - name: ipcc_category
        data_type: varchar
        description: The category of Table 1.A(a), where a submission's sectors meet another's. Otherwise null.
      - name: category
        data_type: varchar
        description: "`ipcc_category`, or else `all`."
