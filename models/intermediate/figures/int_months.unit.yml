unit_tests:
  - name: periods_make_a_year_only_if_they_cover_it
    model: int_months
    description: >
      2020 is 2 + 10. 2021 is the latest year-to-date figure and what follows it, 9 + 4. 2022 lacks December. In
      2023 the annual figure wins.
    given:
      - input: ref('int_converted')
        format: csv
        rows: |
          is_opposite,dataset,region,fuel,flow,sector,technology,unit,year,first_month,last_month,quantity
          false,a,R,coal,imports,all,all,Mt,2020,1,2,2
          false,a,R,coal,imports,all,all,Mt,2020,3,12,10
          false,a,R,coal,imports,all,all,Mt,2021,1,6,6
          false,a,R,coal,imports,all,all,Mt,2021,1,9,9
          false,a,R,coal,imports,all,all,Mt,2021,10,12,4
          false,a,R,coal,imports,all,all,Mt,2022,1,11,11
          false,a,R,coal,imports,all,all,Mt,2023,1,12,49
          false,a,R,coal,imports,all,all,Mt,2023,,,50
    expect:
      format: csv
      rows: |
        year,last_month,year_quantity
        2020,2,12
        2020,12,12
        2021,9,13
        2021,12,13
        2022,11,
