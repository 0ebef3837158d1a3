models:
  - name: provincial_co2
    description: >-
      One row per province or state and year, from its preferred inventory. Provinces need not add up to their country's
      own total.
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
      - name: country
        data_type: varchar
        description: The country that it lies in.
      - name: country_name
        data_type: varchar
        description: That country's name.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: date
        data_type: date
        description: "{{ doc('date') }}"
      - name: inventory
        data_type: varchar
        description: The one inventory that stands for the region in all years.
      - name: inventory_title
        data_type: varchar
        description: "{{ doc('inventory_title') }}"
      - name: covers
        data_type: varchar
        description: The groups of fuels in the total, and cement if it is there.
      - name: co2_mt
        data_type: double
        description: "{{ doc('co2_mt') }}"
      - name: lower_co2_mt
        data_type: double
        description: The lower limit of the 95% interval, in Mt. Limits do not add up over regions.
      - name: upper_co2_mt
        data_type: double
        description: The upper limit of the 95% interval, in Mt.
      - name: growth_pct
        data_type: double
        description: Growth on the previous year, in percent.
      - name: lower_growth_pct
        data_type: double
        description: "The lower limit of the growth's 95% interval. It needs Monte Carlo: see the table `simulations`."
      - name: upper_growth_pct
        data_type: double
        description: The upper limit of the growth's 95% interval.
      - name: co2_t_per_person
        data_type: double
        description: Tonnes of CO2 for each person, by the region's own indicators or else the World Bank.
      - name: co2_kg_per_usd
        data_type: double
        description: Kilograms of CO2 for each US dollar of GDP, at the prices of 2015.
      - name: is_complete
        data_type: boolean
        description: False where a figure, a factor or a whole group of fuels is missing. `doubts` says which.
      - name: estimated_share
        data_type: double
        description: The share of the total that rests on filled figures or held factors, from 0 to 1.
      - name: estimated_activity_share
        data_type: double
        description: "{{ doc('estimated_activity_share') }}"
      - name: held_factor_share
        data_type: double
        description: "{{ doc('held_factor_share') }}"
      - name: doubts
        data_type: varchar
        description: "{{ doc('doubts') }}"
