unit_tests:
  - name: a_part_has_a_second_row_under_its_whole
    model: int_ledger
    description: >
      Lignite counts under its own name, and comes off all coal. The printed supply counts nowhere, and still has its
      row.
    given:
      - input: ref('int_figures')
        format: csv
        rows: |
          figure_id,dataset,region,year,fuel,flow,unit,quantity
          1,a,R,2020,coal,imports,Mt,100
          2,a,R,2020,lignite,imports,Mt,30
          3,a,R,2020,coal,reported_supply,Mt,100
      - input: ref('int_supply_entries')
        format: csv
        rows: |
          inventory,figure_id,fuel,sector,technology,origin,sign,reason
          i,1,coal,all,all,all,1,supply
          i,2,lignite,all,all,all,1,supply
      - input: ref('int_overlaps')
        format: csv
        rows: |
          approach,figure_id,treatment,whole_id,ratio,reason
          reference,2,subtract,1,1,less_member
      - input: ref('stg_inventories')
        format: csv
        rows: |
          inventory,approach
          i,reference
      - input: ref('stg_inventory_datasets')
        format: csv
        rows: |
          inventory,dataset
          i,a
      - input: ref('flows')
        format: csv
        rows: |
          flow,is_supply,is_use
          imports,true,false
          reported_supply,false,false
      - input: ref('int_inventory_sources')
        format: csv
        rows: |
          inventory,approach,region,year,fuel,dataset,fuel_group
          i,reference,R,2020,coal,a,coal
          i,reference,R,2020,lignite,a,coal
      - input: ref('ledger_reasons')
        format: csv
        rows: |
          reason,outcome
          supply,counted
          less_member,counted
          not_a_term,for_checks
      - input: ref('int_cement_entries')
        rows: []
      - input: ref('int_use_entries')
        rows: []
    expect:
      format: csv
      rows: |
        figure_id,under_id,fuel,sign,quantity,reason,outcome
        1,1,coal,1,100,supply,counted
        2,2,lignite,1,30,supply,counted
        2,1,coal,-1,30,less_member,counted
        3,3,,0,100,not_a_term,for_checks
