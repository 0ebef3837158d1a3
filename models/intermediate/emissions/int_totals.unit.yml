unit_tests:
  - name: totals_say_what_is_estimated_and_missing
    model: int_totals
    description: >
      2001 is 40 + 10 with 12.5 estimated, a quarter above 2000. 2002 lacks cement, so it is incomplete and has no
      growth. Of 2004 only biomass is known, and 2006 burns nothing else. 2008 has only cement, so it is no base for
      2009, whose coal is counted whole as estimated because its factor is.
    given:
      - input: ref('int_emissions')
        format: csv
        rows: |
          inventory,region,year,fuel,fuel_group,carbon_mt,co2_mt,estimated_carbon_mt,is_complete,has_estimated_factor
          i,R,2000,coal,coal,32,128,0,true,false
          i,R,2000,cement,cement,8,32,0,true,false
          i,R,2001,coal,coal,40,160,12.5,true,false
          i,R,2001,cement,cement,10,40,0,true,false
          i,R,2002,coal,coal,40,160,0,true,false
          i,R,2002,cement,cement,,,,false,false
          i,R,2004,coal,coal,,,,false,false
          i,R,2004,wood,biomass,0,0,0,true,false
          i,R,2006,wood,biomass,0,0,0,true,false
          i,R,2008,cement,cement,10,40,0,true,false
          i,R,2009,cement,cement,10,40,0,true,false
          i,R,2009,coal,coal,30,120,5,true,true
      - input: ref('stg_inventories')
        rows: []
    expect:
      format: csv
      rows: |
        year,fossil_carbon_mt,cement_carbon_mt,carbon_mt,is_complete,estimated_share,growth_pct
        2000,32,8,40,true,0,
        2001,40,10,50,true,0.25,25
        2002,40,,40,false,0,
        2004,,,,false,0,
        2006,,,0,true,0,
        2008,,10,10,false,0,
        2009,30,10,40,true,0.75,
