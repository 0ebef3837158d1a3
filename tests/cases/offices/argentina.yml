# Argentina's national balance: its supply, less non-energy use.
positions:
  row 3: ignore
  row 31: leave out
  row 44: other petroleum products
  row 51-58: leave out
  column J-K: leave out
  column L-V: leave out
  column W: non-energy use
  column X-AB: leave out
conventions:
  stock_change_means: draw
labels:
  label:
    EXPORTACIÓN Y BUNKER: exports
    Gas Natural de Pozo: natural gas
    Gas Distribuido por Redes: {fuel: natural_gas, is_secondary: true}
    Gasolina Natural: {fuel: natural_gas_liquids, is_secondary: true}
    Alcoholes Vegetales|Aceites Vegetales|Energía Eólico|Otros Primarios: leave out
    Coque: petroleum coke
