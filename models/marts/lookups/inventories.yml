models:
  - name: inventories
    description: One row per inventory, with the choices behind it.
    constraints:
      - type: primary_key
        columns: [inventory]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: description
        data_type: varchar
        description: "{{ doc('description') }}"
      - name: approach
        data_type: varchar
        description: "{{ doc('approach') }}"
      - name: factor_set
        data_type: varchar
        description: "{{ doc('factor_set') }}"
      - name: has_secondary_trade
        data_type: boolean
        description: "{{ doc('has_secondary_trade') }}"
      - name: has_cement
        data_type: boolean
        description: "{{ doc('has_cement') }}"
      - name: subtracts_non_energy_use
        data_type: boolean
        description: "{{ doc('subtracts_non_energy_use') }}"
      - name: only_fuel_group
        data_type: varchar
        description: "{{ doc('only_fuel_group') }}"
      - name: is_headline
        data_type: boolean
        description: True for the one inventory that results lead with. The dbt variable `headline` names it.
      - name: title
        data_type: varchar
        description: "{{ doc('title') }}"
      - name: factor_set_title
        data_type: varchar
        description: The factor set's name in words.
      - name: is_added
        data_type: boolean
        description: True for the user's own, and false for one that is bundled.
      - name: is_beside_headline
        data_type: boolean
        description: True for the bundled inventory that is shown beside the headline. The dbt variable `beside_headline` names it.
