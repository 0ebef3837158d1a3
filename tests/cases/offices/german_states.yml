# The balances of Germany's states. Hard coal and lignite share their headers.
positions:
  column F: hard coal
  column G: patent fuel
  column I: other coal products
  column J: lignite
  column K: brown coal briquettes
  column L: {fuel: brown_coal_briquettes, variety: other}
leave_unknown: [flow]
labels:
  label:
    Grubengas, sonstige Gase: {fuel: natural_gas, variety: mine_gas}
    Andere Energieträger: industrial wastes
    Umw*: leave out
