unit_tests:
  - name: net_heat_leaves_out_the_steam
    model: int_coal_analyses
    description: >
      One coal, printed with and without the moisture in its hydrogen and oxygen. With an eighth of water as hydrogen,
      16% moisture holds 2 and 14. Net heat is 24 - 4 / 4 - 16 / 32 - 8 / 64.
    given:
      - input: ref('stg_coal_samples')
        format: csv
        rows: |
          sample_set,basis,moisture_pct,ash_pct,carbon_pct,hydrogen_pct,nitrogen_pct,oxygen_pct,sulphur_pct,gross_heat_gj_per_t
          apart,as_received,16,10,60,4,1,8,1,24
          within,as_received,16,10,60,6,1,22,1,24
      - input: ref('constants')
        format: csv
        rows: |
          constant,value
          hydrogen_share_of_water,0.125
          latent_heat_of_hydrogen,0.25
          latent_heat_of_moisture,0.03125
          latent_heat_of_oxygen,0.015625
    expect:
      format: csv
      rows: |
        sample_set,hydrogen_pct,oxygen_pct,ultimate_sum_pct,net_heat_gj_per_t
        apart,4,8,100,22.375
        within,4,8,100,22.375
