unit_tests:
  - name: activity_is_the_sum_of_the_ledger
    model: int_activity
    description: >
      Coal is 100 - 30. Gas lacks a figure that it needs, so it is null and says why. A figure that enters no row of
      emissions adds nothing.
    given:
      - input: ref('int_ledger')
        format: csv
        rows: |
          inventory,region,year,fuel,sector,technology,origin,unit,sign,quantity,is_void,gaps
          i,R,2020,coal,all,all,all,Mt,1,100,false,
          i,R,2020,coal,all,all,all,Mt,-1,30,false,
          i,R,2020,gas,all,all,all,bcm,1,8,true,imports blank
          i,R,2020,,,,,Mt,0,100,,
      - input: ref('constants')
        format: csv
        rows: |
          constant,value
          float_noise_share,0.000000001
      - input: ref('int_missing_fuels')
        rows: []
    expect:
      format: csv
      rows: |
        fuel,activity,gaps
        coal,70,
        gas,,imports blank
