models:
  - name: sectoral_emissions
    description: One row per sectoral inventory, region, year, sector, technology, fuel and unit. The rows add up.
    constraints:
      - type: primary_key
        columns: [inventory, region, year, sector, technology, fuel, unit]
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
      - name: ipcc_category
        data_type: varchar
        description: "The category of the 2006 Guidelines. `1.A` where the sector is not known."
      - name: sector
        data_type: varchar
        description: "{{ doc('sector') }}"
      - name: technology
        data_type: varchar
        description: "{{ doc('technology') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: fuel_group
        data_type: varchar
        description: "{{ doc('fuel_group') }}"
      - name: activity
        data_type: double
        description: "Fuel burned, or clinker or cement made, in `unit`."
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: oxidised_share
        data_type: double
        description: "{{ doc('oxidised_share') }}"
      - name: co2_mt
        data_type: double
        description: "{{ doc('co2_mt') }}"
      - name: biomass_co2_mt
        data_type: double
        description: "{{ doc('biomass_co2_mt') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
