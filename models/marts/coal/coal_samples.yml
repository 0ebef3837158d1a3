models:
  - name: coal_samples
    description: One row per coal sample and basis.
    constraints:
      - type: primary_key
        columns: [sample_set, sample, basis]
    data_tests: [has_unique_key]
    columns:
      - name: sample_set
        data_type: varchar
        description: "{{ doc('sample_set') }}"
      - name: sample
        data_type: varchar
        description: The sample's name within its set.
      - name: basis
        data_type: varchar
        description: "{{ doc('coal_basis') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: coalfield
        data_type: varchar
        description: "{{ doc('coalfield') }}"
      - name: rank
        data_type: varchar
        description: "{{ doc('rank') }}"
      - name: latitude
        data_type: double
        description: Degrees north.
      - name: longitude
        data_type: double
        description: Degrees east.
      - name: production_mt
        data_type: double
        description: The yearly production that the sample stands for, in Mt.
      - name: moisture_pct
        data_type: double
        description: Moisture, in percent by mass.
      - name: ash_pct
        data_type: double
        description: Ash, in percent by mass.
      - name: volatile_matter_pct
        data_type: double
        description: Volatile matter, in percent by mass.
      - name: fixed_carbon_pct
        data_type: double
        description: Fixed carbon, in percent by mass.
      - name: carbon_pct
        data_type: double
        description: Carbon, in percent by mass.
      - name: hydrogen_pct
        data_type: double
        description: Hydrogen, in percent by mass. The moisture's is left out.
      - name: nitrogen_pct
        data_type: double
        description: Nitrogen, in percent by mass.
      - name: oxygen_pct
        data_type: double
        description: Oxygen, in percent by mass. The moisture's is left out.
      - name: sulphur_pct
        data_type: double
        description: Sulphur, in percent by mass.
      - name: gross_heat_gj_per_t
        data_type: double
        description: Gross calorific value, in GJ/t or MJ/kg.
      - name: net_heat_gj_per_t
        data_type: double
        description: Net calorific value, in GJ/t or MJ/kg.
      - name: carbon_t_per_tj
        data_type: double
        description: "{{ doc('carbon_t_per_tj') }}"
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
