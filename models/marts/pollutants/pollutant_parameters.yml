models:
  - name: pollutant_parameters
    description: One row per parameter of the pollutants.
    constraints:
      - type: primary_key
        columns: [parameter]
    data_tests: [has_unique_key]
    columns:
      - name: parameter
        data_type: varchar
        description: "{{ doc('pollutant_parameter') }}"
      - name: parameter_group
        data_type: varchar
        description: "{{ doc('pollutant_parameter_group') }}"
      - name: distribution
        data_type: varchar
        description: The family from which it is drawn.
      - name: value
        data_type: double
        description: "The central value: a fraction, kt per Mt, bcm or PJ, km, L/km or kg/L. Activity is a multiple of its figure, so 1."
      - name: lower95
        data_type: double
        description: The 2.5% quantile, in the value's unit. For a penetration, before the shares are normalised.
      - name: upper95
        data_type: double
        description: The 97.5% quantile, in the value's unit. For a penetration, before the shares are normalised.
      - name: grade
        data_type: varchar
        description: "{{ doc('pollutant_grade') }}"
      - name: is_added
        data_type: boolean
        description: Whether it comes from an added file.
      - name: note
        data_type: varchar
        description: "{{ doc('note') }}"
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
