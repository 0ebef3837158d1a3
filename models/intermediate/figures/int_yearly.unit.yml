unit_tests:
  - name: a_figure_in_two_units_counts_once
    model: int_yearly
    description: >
      Lignite output is printed as 10 Mt and as 120 PJ, so the heat is taken, and exports of 2 Mt become 24 PJ. Gas has
      one unit and stays.
    given:
      - input: ref('int_converted')
        format: csv
        rows: |
          cell_id,dataset,region,year,fuel,flow,sector,technology,is_opposite,unit,quantity
          1,a,R,2020,lignite,production,all,all,false,Mt,10
          2,a,R,2020,lignite,production,all,all,false,PJ,120
          3,a,R,2020,lignite,exports,all,all,false,Mt,2
          4,a,R,2020,gas,imports,all,all,false,bcm,5
      - input: ref('int_unit_conversions')
        format: csv
        rows: |
          dataset,fuel,measure,unit
          a,lignite,Mt,Mt
          a,lignite,PJ,PJ
          a,gas,bcm,bcm
      - input: ref('int_months')
        rows: []
    expect:
      format: csv
      rows: |
        fuel,flow,unit,quantity,method
        lignite,production,PJ,120,published
        lignite,exports,PJ,24,publishers_heat
        gas,imports,bcm,5,published
