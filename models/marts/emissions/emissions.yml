models:
  - name: emissions
    description: "One row per inventory, region, year, fuel, sector, technology, origin and unit: activity, factors, their sources and the result. Rows add up."
    constraints:
      - type: primary_key
        columns: [inventory, region, year, fuel, sector, technology, origin, unit]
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
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: fuel_group
        data_type: varchar
        description: "{{ doc('fuel_group') }}"
      - name: sector
        data_type: varchar
        description: "{{ doc('sector') }}"
      - name: technology
        data_type: varchar
        description: "{{ doc('technology') }}"
      - name: origin
        data_type: varchar
        description: "{{ doc('origin') }}"
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: activity
        data_type: double
        description: Fuel burned, or clinker or cement made, in the row's unit.
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: form
        data_type: varchar
        description: "{{ doc('form') }}"
      - name: heat_pj_per_unit
        data_type: double
        description: "{{ doc('heat_pj_per_unit') }}"
      - name: carbon_t_per_tj
        data_type: double
        description: "{{ doc('carbon_t_per_tj') }}"
      - name: carbon_mt_per_unit
        data_type: double
        description: "{{ doc('carbon_mt_per_unit') }}"
      - name: oxidised_share
        data_type: double
        description: "{{ doc('oxidised_share') }}"
      - name: carbon_mt
        data_type: double
        description: "{{ doc('carbon_mt') }}"
      - name: co2_mt
        data_type: double
        description: "{{ doc('co2_mt') }}"
      - name: biomass_co2_mt
        data_type: double
        description: "{{ doc('biomass_co2_mt') }}"
      - name: estimated_carbon_mt
        data_type: double
        description: The carbon that rests on fills and links, in Mt.
      - name: has_estimated_factor
        data_type: boolean
        description: Whether a yearly factor behind the result is interpolated, or held from another year.
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: gaps
        data_type: varchar
        description: "{{ doc('gaps') }}"
      - name: is_join
        data_type: boolean
        description: "{{ doc('is_join') }}"
      - name: factor_set
        data_type: varchar
        description: "{{ doc('factor_set') }}"
      - name: heat_factor
        data_type: varchar
        description: "{{ doc('heat_factor') }}"
      - name: carbon_factor
        data_type: varchar
        description: "{{ doc('carbon_factor') }}"
      - name: oxidation_factor
        data_type: varchar
        description: "{{ doc('oxidation_factor') }}"
      - name: clinker_ratio_factor
        data_type: varchar
        description: "{{ doc('clinker_ratio_factor') }}"
      - name: heat_source
        data_type: varchar
        description: The source of the calorific value.
      - name: carbon_source
        data_type: varchar
        description: The source of the carbon factor.
      - name: oxidation_source
        data_type: varchar
        description: The source of the oxidation.
