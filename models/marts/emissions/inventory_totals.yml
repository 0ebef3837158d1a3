models:
  - name: inventory_totals
    description: "One row per inventory, region and year: the sum of what is known, and how far it can be trusted."
    constraints:
      - type: primary_key
        columns: [inventory, region, year]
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
      - name: fossil_carbon_mt
        data_type: double
        description: Carbon from fossil fuels, in Mt.
      - name: cement_carbon_mt
        data_type: double
        description: Carbon from cement's process, in Mt.
      - name: carbon_mt
        data_type: double
        description: "{{ doc('carbon_mt') }}"
      - name: co2_mt
        data_type: double
        description: "{{ doc('co2_mt') }}"
      - name: biomass_co2_mt
        data_type: double
        description: "{{ doc('biomass_co2_mt') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: estimated_share
        data_type: double
        description: The share of the carbon that rests on fills, links and interpolated factors, from 0 to 1.
      - name: growth_pct
        data_type: double
        description: Growth on the previous year, in percent. Null where the two years lack different fuels.
      - name: has_join
        data_type: boolean
        description: Whether some figures come from another table than the year before, so that a part of the growth may be the change of table.
      - name: gaps
        data_type: varchar
        description: "{{ doc('gaps') }}"
      - name: doubts
        data_type: varchar
        description: Why this total may be wrong, in words. Null if nothing speaks against it.
      - name: assumptions
        data_type: varchar
        description: What the total takes for granted because its table is silent, in words.
      - name: reductant_co2_mt
        data_type: double
        description: >
          The part of a total by the reference approach that was fed to blast furnaces, in Mt of CO2. Official inventories share it
          between fuel combustion (1.A) and iron and steel (2.C.1). Null where the table does not show it.
      - name: lacks
        data_type: varchar
        description: >
          Whole groups of fuels that the total leaves out, by design or though another estimate shows the region to
          burn them, such as `gas and oil`. Null where none is known. The bundled Budget is no such estimate here,
          though it is in `reporting`.
      - name: estimated_activity_share
        data_type: double
        description: "{{ doc('estimated_activity_share') }}"
      - name: held_factor_share
        data_type: double
        description: "{{ doc('held_factor_share') }}"
