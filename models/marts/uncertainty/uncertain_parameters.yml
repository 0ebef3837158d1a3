models:
  - name: uncertain_parameters
    description: "One row per parameter that moves a CO2 total."
    constraints:
      - type: primary_key
        columns: [parameter]
    data_tests: [has_unique_key]
    columns:
      - name: parameter
        data_type: varchar
        description: "A row of `factors`, or `activity` or `estimate` with its dataset, region and fuels."
      - name: parameter_group
        data_type: varchar
        description: "{{ doc('parameter_group') }}"
      - name: rule_name
        data_type: varchar
        description: "The bundled or added parameter that gave the range; null for a factor's printed limits."
      - name: distribution
        data_type: varchar
        description: "The family of its distribution."
      - name: sd_pct
        data_type: double
        description: "Its standard deviation, in percent of its central value."
      - name: lower_pct
        data_type: double
        description: "Its 2.5% quantile against its central value, in percent."
      - name: upper_pct
        data_type: double
        description: "Its 97.5% quantile against its central value, in percent."
      - name: correlation
        data_type: double
        description: "Between any two years, from 0 to 1."
      - name: grade
        data_type: varchar
        description: "{{ doc('grade') }}"
      - name: is_assumed
        data_type: boolean
        description: "{{ doc('is_assumed') }}"
      - name: note
        data_type: varchar
        description: "{{ doc('note') }}"
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: title
        data_type: varchar
        description: "{{ doc('title') }}"
