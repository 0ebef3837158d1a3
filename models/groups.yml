# Two storeys: the inventory, and five analyses of it. dbt_project.yml assigns them by folder.
groups:
  - name: inventory
    description: Balances, factors, CO2 and its comparisons. It depends on no other group.
    owner: {name: carbonbook}
  - name: uncertainty
    description: Monte Carlo intervals of the CO2, and ensembles.
    owner: {name: carbonbook}
  - name: ghg
    description: Methane, nitrous oxide, key categories and the IPCC's table of uncertainties.
    owner: {name: carbonbook}
  - name: nowcast
    description: This year's growth from part-year statistics.
    owner: {name: carbonbook}
  - name: pollutants
    description: Air pollutants and their uncertainty.
    owner: {name: carbonbook}
  - name: claims
    description: The papers' numbers beside ours. It reads all other groups.
    owner: {name: carbonbook}
