title: An energy balance from OLADE's sieLAC
recognise:
  - [OFERTA TOTAL, NO APROVECHADO, TOTAL PRIMARIAS, TOTAL SECUNDARIAS]
down: flow
across: fuel
blank: nothing
conventions:
  heat_basis: net
  stock_change_means: draw
  transformation_input_sign: negative
  sectors_hold_non_energy_use: false
notes:
  - OLADE's other primary sources are left out, as they are renewables and wastes.
  - Its coke may be petroleum coke, and is read as that of coal. If so, give --map 'COQUE=petroleum coke'.
labels:
  fuel:
    TOTAL PRIMARIAS|TOTAL SECUNDARIAS: leave out, totals of fuels that are read one by one
    OTRAS PRIMARIAS: leave out, renewables and other energy that is no single fuel
    GASES: refinery_gas
    OTRAS SECUNDARIAS: other_petroleum_products
    # Asphalt, lubricants and the like, none of which is burned.
    NO ENERGÉTICO: bitumen
  flow:
    # Its total of a secondary fuel holds the inputs alone, and not what the plants make.
    TOTAL TRANSFORMACIÓN: leave out, totals of flows that are read one by one
    CONSTRUCCIÓN Y OTROS: {sector: construction}
