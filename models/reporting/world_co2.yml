models:
  - name: world_co2
    description: >-
      One row per country and year, as the Global Carbon Budget 2025 publishes it. International aviation and shipping
      have rows too, so a year sums to the world.
    constraints:
      - type: primary_key
        columns: [region, year]
    data_tests: [has_unique_key]
    columns:
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: region_name
        data_type: varchar
        description: "{{ doc('region_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
      - name: co2_mt
        data_type: double
        description: Fossil CO2 with cement and flaring, in Mt.
      - name: coal_co2_mt
        data_type: double
        description: From coal, in Mt.
      - name: oil_co2_mt
        data_type: double
        description: From oil, in Mt.
      - name: gas_co2_mt
        data_type: double
        description: From gas, in Mt.
      - name: cement_co2_mt
        data_type: double
        description: From cement's process, in Mt.
      - name: flaring_co2_mt
        data_type: double
        description: From flaring, in Mt.
      - name: other_co2_mt
        data_type: double
        description: From other carbonates, such as lime, in Mt.
      - name: co2_t_per_person
        data_type: double
        description: Tonnes of CO2 for each person, from 1980.
      - name: co2_kg_per_usd
        data_type: double
        description: Kilograms of CO2 for each US dollar of GDP at the prices of 2015, from 1980.
      - name: world_share
        data_type: double
        description: Its share of the world's CO2 in that year, from 0 to 1.
      - name: cumulative_co2_mt
        data_type: double
        description: All that it has emitted since 1750, in Mt.
      - name: population_million
        data_type: double
        description: The World Bank's population, in millions, for the CO2 per person of a group of countries.
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
