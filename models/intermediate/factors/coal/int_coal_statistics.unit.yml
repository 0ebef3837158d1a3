unit_tests:
  - name: a_mean_is_weighted_only_if_every_sample_has_a_weight
    model: int_coal_statistics
    description: >
      40 and 80 weigh 3 to 1, which gives 50. Where a weight is missing they weigh alike.
    given:
      - input: ref('int_coal_properties')
        format: csv
        rows: |
          sample_set,value,production_mt
          all_known,40,3
          all_known,80,1
          one_missing,40,3
          one_missing,80,
      - input: ref('constants')
        rows: []
    expect:
      format: csv
      rows: |
        sample_set,is_weighted,mean,best_mean,effective_samples
        all_known,true,60,50,1.6
        one_missing,false,60,60,2
