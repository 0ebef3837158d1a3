unit_tests:
  - name: units_follow_the_dataset
    model: int_unit_conversions
    description: >
      A tce is tonnes where the dataset says so (1 / 0.5) and heat elsewhere (32). Barrels take a density (0.5 /
      8). Gross heat becomes net (0.75).
    given:
      - input: ref('stg_statistics')
        format: csv
        rows: |
          dataset,fuel,unit,heat_basis
          a,coal,Mtce,
          b,coal,Mtce,
          a,crude_oil,barrels,
          a,gas,PJ,gross
          b,gas,PJ,
      - input: ref('stg_datasets')
        format: csv
        rows: |
          dataset,heat_basis
          a,net
          b,net
      - input: ref('stg_fuel_names')
        format: csv
        rows: |
          name,fuel
          gas,natural_gas
      - input: ref('stg_fuels')
        format: csv
        rows: |
          fuel,net_per_gross_heat
          coal,0.5
          crude_oil,0.5
          natural_gas,0.75
      - input: ref('stg_units')
        format: csv
        rows: |
          unit,measure,multiplier
          Mtce,Mtce,1
          barrels,Mbbl,0.5
          PJ,PJ,1
      - input: ref('stg_fuel_conversions')
        format: csv
        rows: |
          dataset,fuel,measure,unit,measure_per_unit
          a,coal,Mtce,Mt,0.5
          ,crude_oil,Mbbl,Mt,8
      - input: ref('constants')
        format: csv
        rows: |
          constant,value
          pj_per_mtce,32
    expect:
      format: csv
      rows: |
        dataset,printed_fuel,printed_unit,fuel,unit,multiplier
        a,coal,Mtce,coal,Mt,2
        b,coal,Mtce,coal,PJ,32
        a,crude_oil,barrels,crude_oil,Mt,0.0625
        a,gas,PJ,natural_gas,PJ,0.75
        b,gas,PJ,natural_gas,PJ,1
