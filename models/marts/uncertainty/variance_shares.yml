models:
  - name: variance_shares
    description: "One row per inventory, region, year and parameter that moves the total. A total's shares add up to 1."
    constraints:
      - type: primary_key
        columns: [inventory, region, year, parameter]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: parameter
        data_type: varchar
        description: "The row of `uncertain_parameters`."
      - name: parameter_group
        data_type: varchar
        description: "{{ doc('parameter_group') }}"
      - name: grade
        data_type: varchar
        description: "{{ doc('grade') }}"
      - name: is_assumed
        data_type: boolean
        description: "{{ doc('is_assumed') }}"
      - name: sd_co2_mt
        data_type: double
        description: "The deviation of the total from this parameter alone, in Mt of CO2."
      - name: variance_share
        data_type: double
        description: "Its share of the total's variance."
