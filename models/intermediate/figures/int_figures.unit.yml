unit_tests:
  - name: a_figure_within_another_is_a_detail
    model: int_figures
    description: >
      Marine bunkers lie within all bunkers. Imports of 9 and exports of 4 add up to the net imports, so those two
      count.
    given:
      - input: ref('int_yearly')
        format: csv
        rows: |
          dataset,region,year,fuel,flow,sector,technology,unit,quantity,is_figure
          a,R,2020,diesel,bunkers,all,all,Mt,3,true
          a,R,2020,diesel,bunkers,ships,all,Mt,2,true
          a,R,2020,diesel,imports,all,all,Mt,9,true
          a,R,2020,diesel,exports,all,all,Mt,4,true
          a,R,2020,diesel,net_imports,all,all,Mt,5,true
      - input: ref('flows')
        format: csv
        rows: |
          flow,is_supply,supply_sign,net_flow
          bunkers,true,-1,
          imports,true,1,net_imports
          exports,true,-1,net_imports
          net_imports,true,1,
      - input: ref('stg_fuels')
        format: csv
        rows: |
          fuel,is_primary
          diesel,false
      - input: ref('int_datasets')
        format: csv
        rows: |
          dataset,is_submission
          a,false
      - input: ref('checks')
        format: csv
        rows: |
          check_name,tolerance
          members_fit_aggregate,0.001
      - input: ref('int_sector_lineage')
        format: csv
        rows: |
          sector,ancestor,steps
          all,all,0
          ships,ships,0
          ships,all,1
      - input: ref('int_implied_flows')
        rows: []
      - input: ref('int_series')
        rows: []
      - input: ref('int_unknown_flows')
        rows: []
    expect:
      format: csv
      rows: |
        figure_id,flow,sector,whole_id,detail_reason
        1,bunkers,all,,
        2,bunkers,ships,1,in_total
        3,exports,all,,
        4,imports,all,,
        5,net_imports,all,,in_other_flows
