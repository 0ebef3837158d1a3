labels:
  fuel:
    Run-of-mine: hard coal
    Saleable: {fuel: hard_coal, is_secondary: true}
