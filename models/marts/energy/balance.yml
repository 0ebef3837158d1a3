models:
  - name: balance
    description: "One row per dataset, region, year, fuel, flow, sector and technology: the harmonised figure beside the printed one."
    constraints:
      - type: primary_key
        columns: [dataset, region, year, fuel, flow, sector, technology, unit]
    data_tests: [has_unique_key]
    columns:
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: flow
        data_type: varchar
        description: "{{ doc('flow') }}"
      - name: sector
        data_type: varchar
        description: "{{ doc('sector') }}"
      - name: technology
        data_type: varchar
        description: "{{ doc('technology') }}"
      - name: quantity
        data_type: double
        description: The figure in the canonical unit and sign.
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: printed_value
        data_type: double
        description: "{{ doc('printed_value') }}"
      - name: printed_unit
        data_type: varchar
        description: "{{ doc('printed_unit') }}"
      - name: notation
        data_type: varchar
        description: Notation keys printed in place of a value.
      - name: gap
        data_type: varchar
        description: "Why the quantity is null: `blank`, `not_estimated`, `not_covered`, `part_year` or `no_figure`, or what a joined series needs to work it out."
      - name: method
        data_type: varchar
        description: "`published`; `publishers_heat` where the publisher's own heating value converts it; `excluded_carbon` or `international_use` where it follows from other figures; `less_members` and `in_members`, which move the members' part of an aggregate out of the count; `linked`, `published_share`, or the gap rule that filled it."
      - name: estimated_quantity
        data_type: double
        description: "{{ doc('estimated_quantity') }}"
      - name: from_dataset
        data_type: varchar
        description: In a joined series, the dataset that supplied the figure.
      - name: is_join
        data_type: boolean
        description: "{{ doc('is_join') }}"
      - name: contained_in
        data_type: varchar
        description: "{{ doc('contained_in') }}"
      - name: is_detail
        data_type: boolean
        description: Whether the flow's total over sectors has a row too. Add up only the rows where it is false.
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
