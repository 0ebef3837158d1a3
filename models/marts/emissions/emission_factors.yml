models:
  - name: emission_factors
    description: >
      One row per factor set and fuel, cement and clinker included: the general factor after fallbacks and stand-ins, or
      the latest year's. It compares sets. The factors behind a result are in its own row of `emissions`, since they vary
      by year and sector, and cement's activity there may be clinker.
    constraints:
      - type: primary_key
        columns: [factor_set, fuel]
    data_tests: [has_unique_key]
    columns:
      - name: factor_set
        data_type: varchar
        description: "{{ doc('factor_set') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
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
      - name: released_carbon_mt_per_unit
        data_type: double
        description: Mt of carbon released by one unit of fuel, after oxidation.
      - name: co2_mt_per_unit
        data_type: double
        description: Mt of CO2 released by one unit of fuel.
      - name: heat_factor
        data_type: varchar
        description: "{{ doc('heat_factor') }}"
      - name: carbon_factor
        data_type: varchar
        description: "{{ doc('carbon_factor') }}"
      - name: oxidation_factor
        data_type: varchar
        description: "{{ doc('oxidation_factor') }}"
      - name: factor_set_title
        data_type: varchar
        description: The factor set's name in words.
      - name: made_for
        data_type: varchar
        description: The country whose fuels the set describes. Empty for a set that may serve anywhere.
      - name: factor_year
        data_type: integer
        description: The year that the factor is for, where the set has one for each year. Null for a general factor.
