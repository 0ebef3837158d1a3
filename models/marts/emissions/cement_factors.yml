models:
  - name: cement_factors
    description: "One row per factor set: process carbon per tonne of clinker and of cement."
    constraints:
      - type: primary_key
        columns: [factor_set]
    data_tests: [has_unique_key]
    columns:
      - name: factor_set
        data_type: varchar
        description: "{{ doc('factor_set') }}"
      - name: cao_share
        data_type: double
        description: CaO in clinker, from 0 to 1.
      - name: mgo_share
        data_type: double
        description: MgO in clinker, from 0 to 1.
      - name: kiln_dust_share
        data_type: double
        description: Addition for calcined kiln dust, from 0 to 1.
      - name: clinker_carbon_t_per_t
        data_type: double
        description: Tonnes of carbon per tonne of clinker.
      - name: clinker_co2_t_per_t
        data_type: double
        description: Tonnes of CO2 per tonne of clinker.
      - name: clinker_ratio
        data_type: double
        description: Tonnes of clinker per tonne of cement, used where clinker is unknown.
      - name: cement_carbon_t_per_t
        data_type: double
        description: Tonnes of carbon per tonne of cement.
      - name: carbon_factor
        data_type: varchar
        description: "{{ doc('carbon_factor') }}"
      - name: clinker_ratio_factor
        data_type: varchar
        description: "{{ doc('clinker_ratio_factor') }}"
