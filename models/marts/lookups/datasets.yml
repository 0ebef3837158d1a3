models:
  - name: datasets
    description: One row per dataset, with the conventions by which its figures are read. A joined series has none.
    constraints:
      - type: primary_key
        columns: [dataset]
    data_tests: [has_unique_key]
    columns:
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: description
        data_type: varchar
        description: "{{ doc('description') }}"
      - name: outflow_sign
        data_type: varchar
        description: "{{ doc('outflow_sign') }}"
      - name: stock_change_means
        data_type: varchar
        description: "{{ doc('stock_change_means') }}"
      - name: transformation_input_sign
        data_type: varchar
        description: "{{ doc('transformation_input_sign') }}"
      - name: has_bunkers_in_trade
        data_type: boolean
        description: "{{ doc('has_bunkers_in_trade') }}"
      - name: heat_basis
        data_type: varchar
        description: "{{ doc('heat_basis') }}"
      - name: absent_flow
        data_type: varchar
        description: "{{ doc('absent_flow') }}"
      - name: must_close
        data_type: boolean
        description: "{{ doc('must_close') }}"
      - name: sectors_hold_non_energy_use
        data_type: boolean
        description: "{{ doc('sectors_hold_non_energy_use') }}"
      - name: industry_holds_plants
        data_type: boolean
        description: "{{ doc('industry_holds_plants') }}"
      - name: prefers_aggregates
        data_type: boolean
        description: "{{ doc('prefers_aggregates') }}"
      - name: gas_holds_lng
        data_type: boolean
        description: "{{ doc('gas_holds_lng') }}"
      - name: burns_materials
        data_type: boolean
        description: "{{ doc('burns_materials') }}"
