models:
  - name: kaya_decomposition
    description: >
      One row per inventory, region, year and driver. A year's rows add up to its change in CO2 on the previous year,
      and may be summed over consecutive years.
    constraints:
      - type: primary_key
        columns: [inventory, region, year, driver]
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
      - name: driver
        data_type: varchar
        description: "`population`, `gdp_per_person`, `energy_per_gdp`, `co2_per_energy` or `cement_process`."
      - name: co2_mt
        data_type: double
        description: The change in CO2 that the driver accounts for, in Mt.
      - name: contribution_pct
        data_type: double
        description: The same as a percentage of the previous year's CO2.
