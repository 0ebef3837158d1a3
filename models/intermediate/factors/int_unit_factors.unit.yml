unit_tests:
  - name: both_forms_give_carbon_per_unit
    model: int_unit_factors
    description: >
      Equation 4: 20 x 25.6 / 1024 = 0.5. Equation 5 takes 0.75 as it stands, unless heat and carbon content come
      from a nearer set. Heat needs no calorific value: 16 / 1024.
    given:
      - input: ref('int_factors_matched')
        format: sql
        rows: |
          select
              fuel, unit, 'coal' as fuel_group,
              null as factor_set, null as factor_region, null as factor_year, null as sector, null as technology, null as origin,
              if(net_calorific_value is null, null, {'value': net_calorific_value::double, 'factor': '', 'source': '', 'preference': 2})
                  as net_calorific_value,
              if(carbon_content is null, null, {'value': carbon_content::double, 'factor': '', 'source': '', 'preference': 2})
                  as carbon_content,
              if(carbon_per_unit is null, null, {'value': carbon_per_unit::double, 'factor': '', 'source': '', 'preference': distance})
                  as carbon_per_unit,
              if(oxidation is null, null, {'value': oxidation::double, 'factor': '', 'source': '', 'preference': 2})
                  as oxidation
          from (values
              ('by_heat', 'Mt', 20, 25.6, null, 1, null),
              ('by_tonne', 'Mt', 20, 25.6, 0.75, 1, 1),
              ('nearer_heat', 'Mt', 20, 25.6, 0.75, 1, 3),
              ('as_heat', 'PJ', null, 16, null, 1, null),
              ('no_heat', 'Mt', null, 16, null, 1, null)
          ) as given (fuel, unit, net_calorific_value, carbon_content, carbon_per_unit, oxidation, distance)
      - input: ref('constants')
        format: csv
        rows: |
          constant,value
          co2_molar_mass,48
          carbon_molar_mass,12
          tj_per_pj,1024
    expect:
      format: csv
      rows: |
        fuel,form,carbon_mt_per_unit
        by_heat,heat_and_carbon_content,0.5
        by_tonne,carbon_per_unit,0.75
        nearer_heat,heat_and_carbon_content,0.5
        as_heat,heat_and_carbon_content,0.015625
        no_heat,heat_and_carbon_content,
