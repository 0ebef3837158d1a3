models:
  - name: series_tests
    description: One row per inventory, counterpart, region, scope, period and test, where two years or more are compared.
    constraints:
      - type: primary_key
        columns: [inventory, reference, region, scope, period, test]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: reference
        data_type: varchar
        description: "{{ doc('reference') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: scope
        data_type: varchar
        description: "{{ doc('scope') }}"
      - name: period
        data_type: varchar
        description: "`all`, or another period of `test_periods`."
      - name: test
        data_type: varchar
        description: "`welch` or `paired`."
      - name: first_year
        data_type: integer
        description: The first year compared.
      - name: last_year
        data_type: integer
        description: The last year compared.
      - name: years_compared
        data_type: integer
        description: How many years both series have.
      - name: mean_gap_co2_mt
        data_type: double
        description: Inventory less counterpart, averaged over the years, in Mt of CO2.
      - name: t_statistic
        data_type: double
        description: Student's t. Null where there is no spread.
      - name: degrees_of_freedom
        data_type: double
        description: Its degrees of freedom.
      - name: p_value
        data_type: double
        description: Two-sided. Both tests take the years as independent, which they are not.
      - name: is_like_for_like
        data_type: boolean
        description: "{{ doc('is_like_for_like') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
