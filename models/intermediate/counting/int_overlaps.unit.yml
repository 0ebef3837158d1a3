unit_tests:
  - name: each_approach_has_its_own_overlaps
    model: int_overlaps
    description: >
      A detail of imports is ignored in supply alone, and one of non-energy use in both approaches.
    given:
      - input: ref('int_figures')
        format: csv
        rows: |
          figure_id,flow,whole_id,is_detail,detail_reason
          1,imports,,false,
          2,imports,1,true,in_total
          4,non_energy_use,3,true,in_total
      - input: ref('flows')
        format: csv
        rows: |
          flow,is_supply
          imports,true
          non_energy_use,true
      - input: ref('int_supply_overlaps')
        format: csv
        rows: |
          figure_id,whole_id,treatment,ratio,reason
          6,5,subtract,1,less_member
      - input: ref('int_use_overlaps')
        format: csv
        rows: |
          figure_id,whole_id,treatment,ratio,reason
          8,7,subtract,1,less_part
    expect:
      format: csv
      rows: |
        approach,figure_id,treatment,whole_id,reason
        reference,2,ignore,1,in_total
        reference,4,ignore,3,in_total
        sectoral,4,ignore,3,in_total
        reference,6,subtract,5,less_member
        sectoral,8,subtract,7,less_part
