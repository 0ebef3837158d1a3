models:
  - name: factors
    description: One row per factor that a result can point to, beside its printed value.
    constraints:
      - type: primary_key
        columns: [factor]
    data_tests: [has_unique_key]
    columns:
      - name: factor
        data_type: varchar
        description: "The factor's name: set, fuel, parameter and whatever it is specific to."
      - name: factor_set
        data_type: varchar
        description: "{{ doc('factor_set') }}"
      - name: fuel
        data_type: varchar
        description: "A fuel, `all_<group>` or `all_fuels`."
      - name: parameter
        data_type: varchar
        description: "{{ doc('parameter') }}"
      - name: region
        data_type: varchar
        description: The region to which it is specific; null for all.
      - name: year
        data_type: integer
        description: The year to which it is specific; null for all.
      - name: sector
        data_type: varchar
        description: "{{ doc('sector') }}"
      - name: technology
        data_type: varchar
        description: "{{ doc('technology') }}"
      - name: origin
        data_type: varchar
        description: "{{ doc('origin') }}"
      - name: value
        data_type: double
        description: "In canonical units: PJ, Mt of carbon or Mt of CO2 per Mt or bcm; tonnes per TJ; a share from 0 to 1; or g/mol."
      - name: per_unit
        data_type: varchar
        description: "`Mt`, `bcm`, `PJ` (the value is then per TJ) or `any`."
      - name: lower95
        data_type: double
        description: Lower 95% limit, in the unit of the value.
      - name: upper95
        data_type: double
        description: Upper 95% limit, in the unit of the value.
      - name: printed_value
        data_type: double
        description: "{{ doc('printed_value') }}"
      - name: printed_unit
        data_type: varchar
        description: "{{ doc('printed_unit') }}"
      - name: note
        data_type: varchar
        description: "{{ doc('note') }}"
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: file
        data_type: varchar
        description: "The file that prints it: an added one, or a seed. Null for entries of format 1, until `carbonbook refresh`."
      - name: sheet
        data_type: varchar
        description: "Its sheet, in a workbook."
      - name: row_number
        data_type: integer
        description: "Its row, as a spreadsheet counts."
      - name: column_name
        data_type: varchar
        description: "Its column's letter."
