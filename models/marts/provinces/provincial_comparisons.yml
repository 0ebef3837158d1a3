models:
  - name: provincial_comparisons
    description: One row per provincial inventory, national inventory, country, year and fuel group.
    constraints:
      - type: primary_key
        columns: [inventory, national_inventory, region, year, fuel_group]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: The inventory of the provinces.
      - name: national_inventory
        data_type: varchar
        description: The inventory that stands for the country in `reporting`, or one with the provinces' approach and factors.
      - name: region
        data_type: varchar
        description: The country.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: fuel_group
        data_type: varchar
        description: "{{ doc('fuel_group') }}"
      - name: provinces
        data_type: integer
        description: How many provinces have the fuel group.
      - name: provincial_co2_mt
        data_type: double
        description: Their CO2, in Mt.
      - name: national_co2_mt
        data_type: double
        description: The country's CO2, in Mt.
      - name: gap_co2_mt
        data_type: double
        description: Provinces less country, in Mt of CO2.
      - name: gap_pct
        data_type: double
        description: The gap as a percentage of the country's CO2.
      - name: is_like_for_like
        data_type: boolean
        description: False where only one of the two counts the trade and stocks of secondary fuels.
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: has_same_factors
        data_type: boolean
        description: Whether both have one approach and factor set. If not, a part of the gap lies in the factors.
      - name: is_preferred_nation
        data_type: boolean
        description: Whether `national_inventory` stands for the country in `reporting`, as the headline does for China.
