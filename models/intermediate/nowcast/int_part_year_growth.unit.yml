unit_tests:
  - name: growth_from_levels_and_like_for_like_stay_apart
    model: int_part_year_growth
    description: >
      January and February come as one, then March: 8 and 16, against 10 and 12 a year later. May follows no April.
      The published 3% is kept beside the levels' -25%, and a month's rate without its level is not used. A February without January
      compares only with another: 2023 with 2022, but not 2022 with 2021.
    given:
      - input: ref('stg_statistics')
        rows: [{dataset: a, region: R, last_month: 2}]
      - input: ref('stg_fuels')
        rows: [{fuel: raw_coal, parent_fuel: coal, is_primary: true}]
      - input: ref('forecast_flows')
        rows: [{flow: production}]
      - input: ref('int_converted')
        format: csv
        rows: |
          dataset,region,fuel,flow,sector,technology,unit,year,first_month,last_month,quantity
          a,R,raw_coal,production,all,all,Mt,2020,1,2,8
          a,R,raw_coal,production,all,all,Mt,2020,3,3,8
          a,R,raw_coal,production,all,all,Mt,2020,5,5,8
          a,R,coal,production,all,all,Mt,2021,1,2,10
          a,R,coal,production,all,all,Mt,2021,1,3,12
          a,R,coal,production,all,all,growth_pct,2021,1,3,3
          a,R,coal,production,all,all,growth_pct,2021,4,4,9
          a,R,coal,production,all,all,Mt,2022,2,2,4
          a,R,coal,production,all,all,Mt,2023,2,2,6
    expect:
      format: csv
      rows: |
        fuel,year,month,basis,quantity_to_date,growth_pct
        coal,2020,2,levels,8,
        coal,2020,3,levels,16,
        coal,2021,2,levels,10,25
        coal,2021,3,levels,12,-25
        coal,2021,3,like_for_like,,3
        coal,2022,2,levels,4,
        coal,2023,2,levels,6,50

  - name: rates_of_single_months_are_weighed_by_their_levels
    model: int_part_year_growth
    description: 10 at +25% and 2 at -75% were 8 and 8 a year before, so 12 is -25%. April has no rate, which ends the chain.
    given:
      - input: ref('stg_statistics')
        rows: [{dataset: a, region: R, last_month: 2}]
      - input: ref('stg_fuels')
        rows: []
      - input: ref('forecast_flows')
        rows: [{flow: imports}]
      - input: ref('int_converted')
        format: csv
        rows: |
          dataset,region,fuel,flow,sector,technology,unit,year,first_month,last_month,quantity
          a,R,coal,imports,all,all,Mt,2021,1,2,10
          a,R,coal,imports,all,all,Mt,2021,3,3,2
          a,R,coal,imports,all,all,Mt,2021,4,4,4
          a,R,coal,imports,all,all,Mt,2021,5,5,4
          a,R,coal,imports,all,all,growth_pct,2021,1,2,25
          a,R,coal,imports,all,all,growth_pct,2021,3,3,-75
          a,R,coal,imports,all,all,growth_pct,2021,5,5,0
    expect:
      format: csv
      rows: |
        month,basis,growth_pct
        2,levels,
        3,levels,
        4,levels,
        5,levels,
        2,like_for_like,25
        3,like_for_like,-25
