models:
  - name: ghg_totals
    description: "One row per inventory, region and year: the sum of what is known of each gas, and the memo items."
    constraints:
      - type: primary_key
        columns: [inventory, region, year]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: A sectoral inventory, or an entry of `given_emissions` alone.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: co2_mt
        data_type: double
        description: CO2, in Mt. Biomass and bunkers are left out.
      - name: ch4_kt
        data_type: double
        description: Methane, in kt, with that of biomass.
      - name: n2o_kt
        data_type: double
        description: Nitrous oxide, in kt, with that of biomass.
      - name: co2e_mt
        data_type: double
        description: All gases, in Mt of CO2 equivalent.
      - name: bunkers_co2_mt
        data_type: double
        description: The fossil CO2 of international aviation and shipping, in Mt. Null where the statistics show none.
      - name: biomass_co2_mt
        data_type: double
        description: "{{ doc('biomass_co2_mt') }}"
      - name: covers
        data_type: varchar
        description: The sources in the totals, in words.
      - name: gwp
        data_type: varchar
        description: The assessment report whose warming potentials count.
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: gaps
        data_type: varchar
        description: "{{ doc('gaps') }}"
      - name: assumptions
        data_type: varchar
        description: What the choice of factors takes for granted, in words.
