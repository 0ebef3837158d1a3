models:
  - name: cumulative_comparisons
    description: "One row per inventory, counterpart, region and scope: the comparison over all shared years."
    constraints:
      - type: primary_key
        columns: [inventory, reference, region, scope]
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
      - name: first_year
        data_type: integer
        description: First year compared.
      - name: last_year
        data_type: integer
        description: Last year compared.
      - name: years_compared
        data_type: integer
        description: How many years are summed.
      - name: inventory_co2_mt
        data_type: double
        description: "{{ doc('inventory_co2_mt') }}"
      - name: reference_co2_mt
        data_type: double
        description: "{{ doc('reference_co2_mt') }}"
      - name: gap_co2_mt
        data_type: double
        description: "{{ doc('gap_co2_mt') }}"
      - name: gap_pct
        data_type: double
        description: "{{ doc('gap_pct') }}"
      - name: inventory_yearly_growth_pct
        data_type: double
        description: The inventory's compound growth from the first to the last year, in percent a year.
      - name: reference_yearly_growth_pct
        data_type: double
        description: The same for the counterpart.
      - name: is_like_for_like
        data_type: boolean
        description: "{{ doc('is_like_for_like') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
