title: UN Energy Statistics, an SDMX reply
recognise:
  - [REF_AREA, COMMODITY, TRANSACTION, OBS_VALUE]
columns:
  REF_AREA: region
  COMMODITY: fuel
  TRANSACTION: flow
  TIME_PERIOD: year
  OBS_VALUE: value
  UNIT_MEASURE: unit
  UNIT_MULT: power_of_ten
  CONVERSION_FACTOR: calorific_value
  DATAFLOW|FREQ|OBS_STATUS: ignore
leave_unknown: [region, fuel]
conventions:
  heat_basis: net
  stock_change_means: build
  absent_flow: unknown
  omits_nil: true
  sectors_hold_non_energy_use: false
labels:
  region:
    # These hold microstates, so their codes are not the ISO's.
    "251": FRA
    "382": ITA
    "579": NOR
    "757": CHE
    "412": XKX
    # Former states, earlier borders, and France's overseas departments to 2010.
    "200": CSK
    "278": DDR
    "280": DEUW
    "530": ANT
    "810": SUN
    "890": YUG
    "891": SCG
    "230": ETH
    "736": SDN
    "176": MYT
    "255": GUF
    "313": GLP
    "475": MTQ
    "639": REU
    "158": {region: TWN, notice: "Area 158, Other Asia, is the UN's name for Taiwan, and is stored as TWN."}
  power_of_ten:
    "0": {scale: 1}
    "3": {scale: 1000}
    "6": {scale: 1000000}
  unit:
    TN: t
    M3: m3
    GWHR|MW: leave out, electricity and capacities
  fuel:
    "0100": hard_coal
    "0110": anthracite
    "0121": coking_coal
    "0129": other_bituminous_coal
    "0200": brown_coal
    "0210": sub_bituminous_coal
    "0220": lignite
    "0311": coke_oven_coke
    "0312": gas_coke
    "0320": patent_fuel
    "0330": brown_coal_briquettes
    "0340": coal_tar
    "0350": coke_oven_gas
    "0360": gas_works_gas
    "0371": blast_furnace_gas
    "0379": oxygen_steel_furnace_gas
    "0390": other_coal_products
    "1100": peat
    "1200": peat_products
    "2000": oil_shale_and_tar_sands
    "3000": {fuel: natural_gas, heat_basis: gross}
    "4100": crude_oil
    "4200": natural_gas_liquids
    "4300": refinery_feedstocks
    "4400": {fuel: other_hydrocarbons, variety: additives}
    "4500": other_hydrocarbons
    "4610": refinery_gas
    "4620": ethane
    "4630": liquefied_petroleum_gases
    "4640": naphtha
    "4651": aviation_gasoline
    "4652": motor_gasoline
    "4653": jet_gasoline
    "4661": jet_kerosene
    "4669": other_kerosene
    "4670": gas_diesel_oil
    "4680": residual_fuel_oil
    "4691": white_spirit_and_sbp
    "4692": lubricants
    "4693": paraffin_waxes
    "4694": petroleum_coke
    "4695": bitumen
    "4699": other_petroleum_products
    "5110": wood_wood_waste
    "5120": bagasse
    "5130": {fuel: other_primary_solid_biomass, variety: animal}
    "5140": sulphite_lyes
    "5150": {fuel: other_primary_solid_biomass, variety: vegetal}
    "5160": charcoal
    "5210": biogasoline
    "5212": biogasoline_in_gasoline
    "5220": biodiesels
    "5222": biodiesel_in_diesel
    "5230": {fuel: other_liquid_biofuels, variety: jet}
    "5232": bio_jet_in_kerosene
    "5290": other_liquid_biofuels
    "5300": other_biogas
    "6100": industrial_wastes
    "6200": municipal_wastes
    "7000*|8000*|9101|EC|DG|DS|WF": leave out, electricity and heat
    GR: leave out, totals of fuels that are read one by one
  flow:
    "01": production
    "022": receipts
    "03": imports
    "04": exports
    "051": marine_bunkers
    "052": aviation_bunkers
    "06": stock_change
    GA: reported_supply
    "07": product_transfers
    "08": transformation
    "081": {flow: transformation, sector: coking}
    "082": {flow: transformation, sector: gas_works}
    "083": {flow: transformation, sector: briquetting}
    "084": {flow: transformation, sector: blast_furnaces}
    "086": {flow: transformation, sector: refining}
    "08811": {flow: transformation, sector: power}
    "08821": {flow: transformation, sector: chp}
    "08831": {flow: transformation, sector: heat}
    "08812": {flow: transformation, sector: autoproducers, technology: power}
    "08822": {flow: transformation, sector: autoproducers, technology: chp}
    "08832": {flow: transformation, sector: autoproducers, technology: heat}
    085GL: {flow: transformation, sector: other_transformation, technology: gas_to_liquids}
    085LP: {flow: transformation, sector: other_transformation, technology: coal_liquefaction}
    "08*": {flow: transformation, sector: other_transformation, technology: as labelled}
    "09": own_use
    "0924": {flow: own_use, sector: blast_furnaces}
    "0925": {flow: own_use, sector: refining}
    "0927": {flow: own_use, sector: power_and_heat}
    "09*": {flow: own_use, sector: other_transformation, technology: as labelled}
    "101": distribution_losses
    NA: final_consumption
    "11": non_energy_use
    "12": final_energy_use
    "121": {flow: final_energy_use, sector: industry}
    "1211": {flow: final_energy_use, sector: iron_and_steel}
    "1213": {flow: final_energy_use, sector: chemicals}
    1214A: {flow: final_energy_use, sector: non_ferrous_metals}
    1214B: {flow: final_energy_use, sector: non_metallic_minerals}
    1214F: {flow: final_energy_use, sector: food}
    1214G: {flow: final_energy_use, sector: pulp_and_paper}
    1214*: {flow: final_energy_use, sector: other_industry, technology: as labelled}
    "122": {flow: final_energy_use, sector: transport}
    "1221": {flow: final_energy_use, sector: road}
    "1222": {flow: final_energy_use, sector: rail}
    "1223": {flow: final_energy_use, sector: domestic_aviation}
    "1224": {flow: final_energy_use, sector: domestic_navigation}
    "1225": {flow: final_energy_use, sector: other_transport}
    "1226": {flow: final_energy_use, sector: pipelines}
    "1231": {flow: final_energy_use, sector: residential}
    "1232": {flow: final_energy_use, sector: agriculture}
    "1234": {flow: final_energy_use, sector: not_specified}
    "1235": {flow: final_energy_use, sector: commerce}
    088*|1214|123: leave out, totals of flows that are read one by one
    "*": leave out, reserves, capacities, flaring and parts of production
