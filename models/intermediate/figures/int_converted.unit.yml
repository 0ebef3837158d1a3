unit_tests:
  - name: signs_rates_and_notation
    model: int_converted
    description: >
      Exports of -5 and +5 agree once each dataset's sign is applied, and so do stock changes. A daily rate of 2
      is 732 in a leap year and 120 in its first two months. NO,NA is zero; NE and a blank are gaps.
    given:
      - input: ref('stg_statistics')
        format: csv
        rows: |
          dataset,year,first_month,last_month,fuel,flow,value,unit,notation
          a,2020,,,coal,exports,-5,Mt,
          b,2020,,,coal,exports,5,Mt,
          a,2020,,,coal,stock_change,-3,Mt,
          b,2020,,,coal,stock_change,3,Mt,
          a,2020,,,coal,imports,2,daily,
          b,2020,1,2,coal,imports,2,daily,
          a,2021,,,coal,imports,,Mt,"NO,NA"
          a,2022,,,coal,imports,,Mt,"NO,NE"
          a,2023,,,coal,imports,,Mt,
      - input: ref('stg_datasets')
        format: csv
        rows: |
          dataset,outflow_sign,stock_change_means
          a,negative,draw
          b,positive,build
      - input: ref('stg_flow_names')
        format: csv
        rows: |
          name,flow,sign_rule
          exports,exports,outflow
          imports,imports,as_printed
          stock_change,stock_draw,stock_change
      - input: ref('int_sector_names')
        rows: []
      - input: ref('notation_keys')
        format: csv
        rows: |
          notation,is_zero
          NO,true
          NA,true
          NE,false
      - input: ref('int_unit_conversions')
        format: csv
        rows: |
          dataset,printed_fuel,printed_unit,fuel,unit,is_per_day,multiplier
          a,coal,Mt,coal,Mt,false,1
          b,coal,Mt,coal,Mt,false,1
          a,coal,daily,coal,Mt,true,1
          b,coal,daily,coal,Mt,true,1
    expect:
      format: csv
      rows: |
        dataset,year,flow,quantity,gap
        a,2020,exports,5,
        b,2020,exports,5,
        a,2020,stock_draw,-3,
        b,2020,stock_draw,-3,
        a,2020,imports,732,
        b,2020,imports,120,
        a,2021,imports,0,
        a,2022,imports,,not_estimated
        a,2023,imports,,blank
