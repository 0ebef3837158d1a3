seeds:
  - name: global_carbon_budget
    description: >-
      The Global Carbon Budget's fossil CO2 of each country and year, in Mt. With international transport, its rows sum
      to the world.
    config:
      column_types:
        region: varchar
        year: integer
        total: double
        coal: double
        oil: double
        gas: double
        cement: double
        flaring: double
        other: double
        source: varchar

  - name: official_co2
    description: The CO2 that each party has reported to the UNFCCC, by category.
    config:
      column_types:
        region: varchar
        year: integer
        category: varchar
        value: double
        unit: varchar
        source: varchar

  - name: official_categories
    description: The component of a comparator that each category of `official_co2` is.
    config:
      column_types:
        category: varchar
        component: varchar
        sector: varchar

  - name: population_and_gdp
    description: The World Bank's population, and GDP in US dollars of 2015.
    config:
      column_types:
        region: varchar
        year: integer
        population: double
        gdp_2015_usd: double
        population_source: varchar
        gdp_source: varchar

  - name: place_groups
    description: The level and continent of each country or other area, and whether it is in the EU.
    config:
      column_types:
        region: varchar
        level: varchar
        continent: varchar
        is_eu_member: boolean
        source: varchar
