models:
  - name: comparisons
    description: "One row per inventory, counterpart, region and year: the two totals on what both cover."
    constraints:
      - type: primary_key
        columns: [inventory, reference, region, year]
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
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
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
      - name: scope
        data_type: varchar
        description: "{{ doc('scope') }}"
      - name: is_like_for_like
        data_type: boolean
        description: "{{ doc('is_like_for_like') }}"
      - name: only_in_reference
        data_type: varchar
        description: What the counterpart holds and the inventory lacks, where it cannot be split off.
      - name: only_in_inventory
        data_type: varchar
        description: The primary fuels that the inventory holds within the scope, where the counterpart has only their products.
      - name: has_unlike_fuels
        data_type: boolean
        description: True where one side's coal is raw and the other's commercial, in tonnes or factor. Null if not known.
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: cumulative_gap_co2_mt
        data_type: double
        description: The gap summed over the compared years so far with this scope, in Mt of CO2.
      - name: inventory_growth_pct
        data_type: double
        description: The inventory's growth on the previous year within this scope, in percent.
      - name: reference_growth_pct
        data_type: double
        description: The counterpart's growth on the previous year within this scope, in percent.
