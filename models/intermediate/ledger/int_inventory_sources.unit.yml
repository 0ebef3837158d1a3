unit_tests:
  - name: a_family_of_fuels_comes_whole_from_one_dataset
    model: int_inventory_sources
    description: >
      The first dataset has lignite in 2020, so the coal of the second is not taken beside it. In 2021 only the second
      has coal, which is a join.
    given:
      - input: ref('int_figures')
        format: csv
        rows: |
          dataset,region,year,fuel,flow,is_join
          first,R,2020,lignite,imports,false
          second,R,2020,coal,imports,false
          second,R,2021,coal,imports,false
      - input: ref('flows')
        format: csv
        rows: |
          flow,is_supply,is_use
          imports,true,false
      - input: ref('stg_inventories')
        format: csv
        rows: |
          inventory,approach,has_cement
          i,reference,true
      - input: ref('stg_inventory_datasets')
        format: csv
        rows: |
          inventory,dataset,priority
          i,first,1
          i,second,2
      - input: ref('stg_fuels')
        format: csv
        rows: |
          fuel,fuel_group
          coal,coal
          lignite,coal
      - input: ref('int_fuel_lineage')
        format: csv
        rows: |
          fuel,ancestor,family
          coal,coal,coal
          lignite,lignite,coal
          lignite,coal,coal
    expect:
      format: csv
      rows: |
        year,fuel,dataset,is_join
        2020,lignite,first,false
        2021,coal,second,true
