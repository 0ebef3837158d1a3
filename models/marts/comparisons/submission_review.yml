models:
  - name: submission_review
    description: >
      One row per added UNFCCC submission, year and fuel, and one for its total: the CO2 recomputed from the
      inputs of Table 1.A(b) beside the CO2 that was submitted. Empty until a workbook is added.
    constraints:
      - type: primary_key
        columns: [inventory, region, year, fuel]
    data_tests: [has_unique_key]
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: fuel
        data_type: varchar
        description: A fuel, or `total` for all fossil fuels. Biomass has rows, and is outside the total.
      - name: recomputed_co2_mt
        data_type: double
        description: CO2 from the submission's own inputs and factors, in Mt.
      - name: submitted_co2_mt
        data_type: double
        description: CO2 that the submission prints for the reference approach, in Mt.
      - name: gap_co2_mt
        data_type: double
        description: Recomputed less submitted, in Mt of CO2.
      - name: gap_pct
        data_type: double
        description: The gap as a percentage of the submitted figure, or of a kilotonne if that is more.
      - name: adds_up
        data_type: boolean
        description: Whether the gap is within the tolerance of the check `submission_adds_up`.
      - name: sectoral_co2_mt
        data_type: double
        description: CO2 that the submission prints for the sectoral approach, in Mt. Only the total has it.
      - name: approach_gap_pct
        data_type: double
        description: The submitted reference approach less the sectoral one, as a percentage of the sectoral one.
      - name: approaches_agree
        data_type: boolean
        description: Whether the two are within the tolerance of the check `submitted_approaches_agree`.

unit_tests:
  - name: submission_review_sets_recomputed_beside_submitted
    model: submission_review
    given:
      - input: ref('emissions')
        format: csv
        rows: |
          inventory,region,year,fuel,fuel_group,co2_mt,biomass_co2_mt
          a,ITA,2000,lignite,coal,4,0
          a,ITA,2000,crude_oil,oil,5,0
          a,ITA,2000,charcoal,biomass,0,2
      - input: ref('stg_submitted_emissions')
        format: csv
        rows: |
          inventory,region,year,fuel,reference_co2_kt,sectoral_co2_kt
          a,ITA,2000,lignite,4000,
          a,ITA,2000,crude_oil,4000,
          a,ITA,2000,charcoal,2000,
          a,ITA,2000,peat,1000,
          a,ITA,2000,,9000,8000
      - input: ref('constants')
        rows: [{constant: kt_per_mt, value: 1000}]
      - input: ref('checks')
        rows: [{check_name: submission_adds_up, tolerance: 0.000001}, {check_name: submitted_approaches_agree, tolerance: 0.05}]
    expect:
      format: csv
      rows: |
        fuel,recomputed_co2_mt,gap_pct,adds_up,approach_gap_pct,approaches_agree
        lignite,4,0,true,,
        crude_oil,5,25,false,,
        charcoal,2,0,true,,
        peat,,,false,,
        total,9,0,true,12.5,false
