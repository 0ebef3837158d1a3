models:
  - name: group_variance_shares
    description: "One row per inventory, region, year and group of parameters. A total's shares add up to 1."
    constraints:
      - type: primary_key
        columns: [inventory, region, year, parameter_group]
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
      - name: parameter_group
        data_type: varchar
        description: "{{ doc('parameter_group') }}"
      - name: sd_co2_mt
        data_type: double
        description: "The deviation of the total from this group alone, in Mt of CO2."
      - name: variance_share
        data_type: double
        description: "Its share of the total's variance."
      - name: assumed_variance_share
        data_type: double
        description: "The part of that share that rests on assumed ranges."
