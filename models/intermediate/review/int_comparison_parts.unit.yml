unit_tests:
  - name: only_what_both_cover_is_compared
    model: int_comparison_parts
    description: >
      Flaring, bunkers and a total beside its parts drop out. A total that holds cement loses it where cement is
      printed: 130 - 25. It loses its flaring too. A total of unstated scope is not compared.
    given:
      - input: ref('int_published_emissions')
        format: csv
        rows: |
          region,year,reference,component,co2_mt
          R,2000,by_fuel,coal,110
          R,2000,by_fuel,flaring,3
          R,2000,by_fuel,bunkers,4
          R,2000,by_fuel,total,113
          R,2000,with_cement,total,130
          R,2000,with_cement,cement,25
          R,2000,with_flaring,total,130
          R,2000,with_flaring,flaring,3
          R,2000,unstated,total,130
      - input: ref('stg_comparators')
        format: csv
        rows: |
          reference,total_covers
          by_fuel,fuels
          with_cement,fuels+cement
          with_flaring,fuels+cement
          unstated,
      - input: ref('int_inventory_parts')
        format: csv
        rows: |
          inventory,region,year,part,co2_mt,is_group
          i,R,2000,coal,100,true
          i,R,2000,cement,20,true
          i,R,2000,fuels,100,false
          i,R,2000,total,120,false
      - input: ref('int_compared_pairs')
        rows: []
    expect:
      format: csv
      rows: |
        reference,part,inventory_co2_mt,reference_co2_mt
        by_fuel,coal,100,110
        with_cement,fuels,100,105
        with_cement,cement,20,25
        with_flaring,total,120,127
