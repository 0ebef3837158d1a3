labels:
  fuel:
    Milled (kt): {fuel: peat, variety: milled, unit: kt}
    Sod (TJ): {fuel: peat, variety: sod, unit: TJ}
