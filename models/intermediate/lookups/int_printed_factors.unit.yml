unit_tests:
  - name: factors_become_canonical_and_net
    model: int_printed_factors
    description: >
      Gross heat of 32 is 24 net. Carbon of 15 per gross TJ is 20 per net TJ. Half a tonne per tce is 0.5 x 1024 /
      32 per TJ. 50% is 0.5.
    given:
      - input: ref('stg_factor_values')
        format: csv
        rows: |
          factor_set,fuel,parameter,value,unit,heat_basis
          a,coal,net_calorific_value,32,GJ/t,gross
          a,coal,carbon_content,15,t C/TJ,gross
          b,coal,carbon_content,0.5,t C/tce,
          a,coal,oxidation,50,%,
      - input: ref('stg_fuel_names')
        rows: []
      - input: ref('stg_fuels')
        format: csv
        rows: |
          fuel,net_per_gross_heat
          coal,0.75
      - input: ref('factor_units')
        format: csv
        rows: |
          parameter,unit,per_unit,multiplier
          net_calorific_value,GJ/t,Mt,1
          carbon_content,t C/TJ,PJ,1
          carbon_content,t C/tce,Mtce,1
          oxidation,%,any,0.01
      - input: ref('constants')
        format: csv
        rows: |
          constant,value
          tj_per_pj,1024
          pj_per_mtce,32
    expect:
      format: csv
      rows: |
        factor_set,parameter,per_unit,value
        a,net_calorific_value,Mt,24
        a,carbon_content,PJ,20
        b,carbon_content,PJ,16
        a,oxidation,any,0.5
