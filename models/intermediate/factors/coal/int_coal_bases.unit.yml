unit_tests:
  - name: a_basis_scales_by_its_dry_coal
    model: int_coal_bases
    description: >
      Half of the coal is moisture, a quarter once air-dried, and half of the dry coal is ash. Dry net heat is (4 + 50
      / 32) x 2, and air-dried (4 + 50 / 32) x 1.5 - 25 / 32.
    given:
      - input: ref('int_coal_analyses')
        format: csv
        rows: |
          basis,moisture_pct,air_dried_moisture_pct,own_moisture_pct,ash_pct,carbon_pct,net_heat_gj_per_t
          as_received,50,25,50,25,20,4
      - input: ref('constants')
        format: csv
        rows: |
          constant,value
          latent_heat_of_moisture,0.03125
    expect:
      format: csv
      rows: |
        basis,moisture_pct,ash_pct,carbon_pct,net_heat_gj_per_t
        as_received,50,25,20,4
        air_dried,25,37.5,30,7.5625
        dry,0,50,40,11.125
        dry_ash_free,0,0,80,22.25
