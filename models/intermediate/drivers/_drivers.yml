models:
  - name: int_real_gdp
    description: One row per region and year, with GDP at constant prices and its growth.
