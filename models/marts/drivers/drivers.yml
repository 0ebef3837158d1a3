models:
  - name: drivers
    description: >
      One row per inventory, region and year with indicators: emissions beside GDP, population, energy and the output
      of heavy industry.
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
      - name: co2_mt
        data_type: double
        description: "{{ doc('co2_mt') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: gdp_billion
        data_type: double
        description: GDP at constant prices, in billions of `gdp_prices`.
      - name: gdp_prices
        data_type: varchar
        description: The currency and prices of GDP. Levels compare only where it is the same.
      - name: population_million
        data_type: double
        description: Population, in millions.
      - name: energy_pj
        data_type: double
        description: Total primary energy consumption, in PJ.
      - name: co2_kg_per_gdp
        data_type: double
        description: Carbon intensity of GDP, in kg of CO2 per unit of `gdp_prices`.
      - name: co2_t_per_person
        data_type: double
        description: CO2 per person, in tonnes.
      - name: coal_energy_share
        data_type: double
        description: Coal's share of total energy consumption, from 0 to 1.
      - name: coal_co2_share
        data_type: double
        description: The share of coal and its products in the inventory's CO2, from 0 to 1.
      - name: secondary_industry_share
        data_type: double
        description: The share of industry and construction in GDP at current prices, from 0 to 1.
      - name: co2_growth_pct
        data_type: double
        description: Growth of CO2 on the previous year, in percent.
      - name: gdp_growth_pct
        data_type: double
        description: Real growth of GDP, in percent.
      - name: carbon_intensity_growth_pct
        data_type: double
        description: Growth of CO2 per unit of real GDP, in percent.
      - name: population_growth_pct
        data_type: double
        description: Growth of population, in percent.
      - name: energy_growth_pct
        data_type: double
        description: Growth of total energy consumption, in percent.
      - name: steel_growth_pct
        data_type: double
        description: Growth of crude steel output, in percent.
      - name: cement_growth_pct
        data_type: double
        description: Growth of cement output, in percent; like for like where that is published.
      - name: electricity_growth_pct
        data_type: double
        description: Growth of electricity generated, in percent.
      - name: joined_indicators
        data_type: varchar
        description: The indicators whose growth had to be taken between two vintages, so that it may hold a revision.
