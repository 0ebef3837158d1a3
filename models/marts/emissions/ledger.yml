models:
  - name: ledger
    description: >
      What became of each stored figure in each inventory that draws on its dataset, and why. A figure has one row, and
      a negative one under each whole that it comes off. `activity` adds up to that of `emissions`.
    constraints:
      - type: primary_key
        columns: [inventory, region, year, line]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: line
        data_type: integer
        description: Numbers the rows of one inventory, region and year.
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: fuel
        data_type: varchar
        description: The fuel under which the figure counts. Lignite that comes off coal has `coal` here.
      - name: flow
        data_type: varchar
        description: The flow of the figure. Null where a fuel has no figures.
      - name: sector
        data_type: varchar
        description: The sector of `emissions` in which the figure counts, or else its own.
      - name: technology
        data_type: varchar
        description: The technology of `emissions` in which the figure counts, or else its own.
      - name: origin
        data_type: varchar
        description: "{{ doc('origin') }}"
      - name: file
        data_type: varchar
        description: The file that prints it. Null for a figure that was filled or implied.
      - name: sheet
        data_type: varchar
        description: "{{ doc('sheet') }}"
      - name: row_number
        data_type: integer
        description: "{{ doc('row_number') }}"
      - name: column_name
        data_type: varchar
        description: "{{ doc('column_name') }}"
      - name: first_month
        data_type: integer
        description: First month of a part-year figure.
      - name: last_month
        data_type: integer
        description: Last month of a part-year figure.
      - name: printed_fuel
        data_type: varchar
        description: The fuel as it was stored.
      - name: printed_sector
        data_type: varchar
        description: The figure's own sector.
      - name: printed_value
        data_type: double
        description: The figure as printed.
      - name: printed_unit
        data_type: varchar
        description: "{{ doc('printed_unit') }}"
      - name: notation
        data_type: varchar
        description: The notation key or the kind of missing figure, where there is no figure.
      - name: method
        data_type: varchar
        description: "How the figure came about, as in `balance`."
      - name: is_under_whole
        data_type: boolean
        description: True for the second row of a part, by which it comes off the whole that includes it.
      - name: activity
        data_type: double
        description: What the figure adds to the fuel burned, with its sign. Null where its fuel has no result.
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: outcome
        data_type: varchar
        description: "`counted`, `memo`, `not_burned`, `counted_elsewhere`, `for_checks` or `missing`."
      - name: reason
        data_type: varchar
        description: Why, in a sentence.
