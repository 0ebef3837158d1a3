models:
  - name: int_comparable_flows
    description: One row per dataset, region, year, fuel, flow and unit.
  - name: int_fuel_definitions
    description: One row per inventory or comparator, region and year with coal.
  - name: int_p_values
    description: One row per t statistic and degrees of freedom.
  - name: int_t_statistics
    description: One row per inventory, reference, region, scope, period and test.
