models:
  - name: int_cement_factors
    description: "One row per request for the factor of cement or clinker."
  - name: int_factor_candidates
    description: "One row per factor set, fuel and factor that could serve them."
  - name: int_factors
    description: "One row per factor, printed or derived."
    config:
      meta:
        key: [factor]
        links: {factor_set: factor set, fuel: fuel or group, region: region, origin: origin, source: source}
  - name: int_factors_matched
    description: "One row per request: a factor set, fuel, unit, region, year, sector, technology and origin."
  - name: int_unit_factors
    description: "One row per request for the factor of a fuel."
    config:
      meta:
        key: [factor_set, fuel, unit, factor_region, factor_year, sector, technology, origin]
        check: keys_are_unique
        key_check: keys_are_unique
  - name: int_implied_factors
    description: "One row per factor that follows from printed emissions."
  - name: int_heating_values
    description: One row per factor set, region and year with both heat and tonnes of coal.
  - name: int_rank_mix_factors
    description: One row per factor set, parameter, region and year with a mix of ranks.
  - name: int_sample_factors
    description: One row per set of samples, fuel, parameter and region.
  - name: int_yearly_factors
    description: One row per factor set, parameter, region and year with statistics.
