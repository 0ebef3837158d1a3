models:
  - name: int_gas_candidates
    description: One row per factor set, fuel and factor of CH4 or N2O that could serve it.
  - name: int_burned_heat
    description: One row per row of emissions of a sectoral inventory, and per row of its bunkers.
  - name: int_combustion_gases
    description: One row per row of `int_burned_heat` and gas.
  - name: int_mine_methane
    description: One row per sectoral inventory, region, year, coal and kind of mine.
  - name: int_given_gases
    description: One row per row of `given_emissions`.
  - name: int_gases
    description: One row per inventory, region, year, category, sector, technology, fuel, name and gas.
  - name: int_key_rows
    description: One row per inventory, region, year, key category, group of fuels, name and gas.
