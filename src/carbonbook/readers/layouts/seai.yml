title: Ireland's energy balance, from SEAI
recognise:
  - ["NACE*", Milled Peat, Sod Peat]
sheets: ["[12][09][0-9][0-9]"]
columns:
  NACE*: ignore
down: flow
across: fuel
given: {region: IRL}
blank: nothing
conventions:
  heat_basis: net
  stock_change_means: draw
  sectors_hold_non_energy_use: false
labels:
  fuel:
    Coal|Peat|Oil|Renewables: leave out, totals of fuels that are read one by one
    Bituminous Coal: other_bituminous_coal
    Anthracite + Manufactured Ovoids: anthracite
    Lignite \ Brown Coal Briquettes: brown_coal_briquettes
    Milled Peat|Sod Peat: {fuel: peat, variety: as labelled}
    Briquettes: peat_products
    Kerosene: other_kerosene
    Gasoil / Diesel /DERV: gas_diesel_oil
    Naphta: naphtha
    Biomass & Renewable Waste: other_primary_solid_biomass
    Renewable Waste: municipal_wastes_biomass
    Solar*: leave out, electricity and heat
  flow:
    Primary Energy Supply (incl non-energy): reported_supply
    Transformation Input: transformation
    Briquetting Plants*: {sector: briquetting}
    Public Thermal Power Plants*: {sector: power}
    Combined Heat and Power Plants*: {sector: chp, technology: as labelled}
    Oil Refineries*: {sector: refining}
    Own Use and Distribution Losses: own_use
    Primary Energy Requirement*|Available Final Energy Consumption|Commercial Services|Public Services: leave out, totals or parts of flows that are read
    Final non-Energy Consumption*|Other|Other Exchange*: leave out, totals or parts of flows that are read
    Transport|Total Final Energy Consumption: leave out, totals that hold international aviation
    Pumped*|Electricity*|Heat*: leave out, electricity and heat
    Non-Energy Mining: {sector: mining}
    Food*: {sector: food}
    Textiles*: {sector: textiles}
    Pulp*: {sector: pulp_and_paper}
    Chemicals*: {sector: chemicals}
    Other non-metallic mineral products: {sector: non_metallic_minerals}
    Machinery*|Electrical and optical equipment: {sector: machinery, technology: as labelled}
    Transport equipment manufacture: {sector: transport_equipment}
    Rubber*|Basic metals*|Other manufacturing: {sector: other_industry, technology: as labelled}
    Road*|Public Passenger Services|Fuel Tourism: {sector: road, technology: as labelled}
    International Aviation: {sector: international_aviation}
    Navigation: {sector: domestic_navigation}
    Unspecified*: {sector: other_transport}
