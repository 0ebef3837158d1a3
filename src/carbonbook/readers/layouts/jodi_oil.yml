title: JODI-Oil
recognise:
  - [ENERGY_PRODUCT, FLOW_BREAKDOWN, CRUDEOIL]
  - [ENERGY_PRODUCT, FLOW_BREAKDOWN, GASDIES]
  - [ENERGY_PRODUCT, FLOW_BREAKDOWN, KTONS, ASSESSMENT_CODE, TOTDEMO, GASOLINE]
  - [ENERGY_PRODUCT, FLOW_BREAKDOWN, KBD]
  - [ENERGY_PRODUCT, FLOW_BREAKDOWN, KBBL]
  - [ENERGY_PRODUCT, FLOW_BREAKDOWN, CONVBBL]
columns:
  REF_AREA: region
  TIME_PERIOD: year
  ENERGY_PRODUCT: fuel
  FLOW_BREAKDOWN: flow
  UNIT_MEASURE: unit
  OBS_VALUE: value
leave_unknown: [region]
marks: {x: "", N/A: ""}
conventions:
  stock_change_means: build
  absent_flow: unknown
notes:
  - JODI's demand holds international bunkers and non-energy use, which it does not show apart.
labels:
  fuel:
    CRUDEOIL: crude_oil
    NGL: natural_gas_liquids
    OTHERCRUDE: other_hydrocarbons
    LPG: liquefied_petroleum_gases
    NAPHTHA: naphtha
    GASOLINE: motor_gasoline
    KEROSENE: kerosene
    GASDIES: gas_diesel_oil
    RESFUEL: residual_fuel_oil
    ONONSPEC: other_petroleum_products
    JETKERO: leave out, parts of fuels that are read whole
    TOTCRUDE|TOTPRODS: leave out, totals of fuels that are read one by one
  unit:
    KTONS: kt
    KBBL: {unit: thousand barrels, rank: 1}
    KBD: {unit: thousand barrels per day, rank: 2}
    KL: {unit: million litres, rank: 3}  # thousands of kilolitres
    CONVBBL: leave out, factors of conversion
  flow:
    INDPROD|REFGROUT: production
    OSOURCES: receipts
    TOTIMPSB: imports
    TOTEXPSB: exports
    STOCKCH: stock_change
    TOTDEMO: consumption
    STATDIFF: statistical_difference
    TRANSBAK|RECEIPTS|PTRANSF|IPTRANSF|DIRECUSE|REFINOBS: leave out, flows between crude oil and its products
    CLOSTLV: leave out, stock levels, which are no flow
