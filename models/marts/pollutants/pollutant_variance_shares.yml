models:
  - name: pollutant_variance_shares
    description: One row per scenario, country, year, sector, pollutant and parameter. The shares of one stage count as one parameter.
    constraints:
      - type: primary_key
        columns: [scenario, region, year, sector, pollutant, parameter]
    data_tests: [has_unique_key]
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: sector
        data_type: varchar
        description: "{{ doc('summed_sector') }}"
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
      - name: variance_rank
        data_type: integer
        description: 1 for the largest share.
      - name: parameter
        data_type: varchar
        description: "{{ doc('pollutant_parameter') }}"
      - name: parameter_group
        data_type: varchar
        description: "{{ doc('pollutant_parameter_group') }}"
      - name: grade
        data_type: varchar
        description: "{{ doc('pollutant_grade') }}"
      - name: variance_share
        data_type: double
        description: Its first-order share of the variance, from 0 to 1.
      - name: is_assumed
        data_type: boolean
        description: Whether the parameter's value is an assumption, and not only its range.
      - name: published_parameter
        data_type: varchar
        description: The parameter of the same rank in Zhao et al. 2010, table 2, which gives three.
      - name: published_variance_share
        data_type: double
        description: That parameter's share in the paper, from 0 to 1.
