unit_tests:
  - name: emissions_are_activity_times_factor_times_oxidation
    model: int_emissions
    description: >
      Coal is 100 x 0.5 x 0.75 = 37.5. Clinker appears as cement. Wood is a memo item. A fuel without a factor is
      null, not absent. With these constants CO2 is 4 times carbon, which keeps the floats exact.
    given:
      - input: ref('int_activity')
        format: csv
        rows: |
          inventory,unit,sector,technology,origin,fuel,activity
          i,Mt,all,all,all,coal,100
          i,Mt,all,all,all,clinker,80
          i,Mt,all,all,all,wood,8
          i,Mt,all,all,all,peat,1
      - input: ref('stg_inventories')
        format: csv
        rows: |
          inventory,factor_set
          i,s
      - input: ref('int_factor_candidates')
        rows: []
      - input: ref('int_unit_factors')
        format: csv
        rows: |
          factor_set,unit,factor_region,factor_year,sector,technology,origin,fuel,carbon_mt_per_unit,oxidised_share
          s,Mt,all,0,all,all,all,coal,0.5,0.75
          s,Mt,all,0,all,all,all,wood,0.25,1
      - input: ref('int_cement_factors')
        format: csv
        rows: |
          factor_set,unit,factor_region,factor_year,sector,technology,origin,fuel,carbon_mt_per_unit,oxidised_share
          s,Mt,all,0,all,all,all,clinker,0.125,1
      - input: ref('stg_fuels')
        format: csv
        rows: |
          fuel,fuel_group
          coal,coal
          peat,other_fossil
          clinker,cement
          wood,biomass
      - input: ref('constants')
        format: csv
        rows: |
          constant,value
          co2_molar_mass,48
          carbon_molar_mass,12
          tj_per_pj,1024
      - input: ref('int_factors')
        rows: []
    expect:
      format: csv
      rows: |
        fuel,carbon_mt,co2_mt,biomass_co2_mt,is_complete,gaps
        coal,37.5,150,0,true,
        cement,10,40,0,true,
        wood,0,0,8,true,
        peat,,,0,false,no factor
