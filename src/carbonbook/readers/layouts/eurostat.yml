# Codes and names of the lists NRG_BAL and SIEC. The other Eurostat layouts extend this one.
title: Eurostat's energy statistics
recognise:
  - ["DATAFLOW", "ESTAT:NRG*"]
  - ["STRUCTURE_ID", "ESTAT:NRG*"]
  - ["nrg_bal", "siec", "OBS_VALUE"]
  - ["*nrg_bal,siec,unit,geo*"]
  - ["*[ESTAT]", "*[NRG_*"]
  - ["Energy balance", "GEO (Labels)"]
columns:
  DATAFLOW|STRUCTURE_ID: table
  nrg_bal|Energy balance|NRG_BAL (Labels)|NRG_BAL (Codes): flow
  siec|Standard international energy product classification (SIEC)|SIEC (Labels)|SIEC (Codes): fuel
  unit|Unit of measure: unit
  geo|Geopolitical entity (reporting)|GEO (Labels)|GEO (Codes): region
  partner|Geopolitical entity (partner): partner
  TIME_PERIOD: year
  OBS_VALUE: value
  freq|Time frequency|Dataset|Observation value: ignore
leave_unknown: [region, flow, fuel]
marks: {Z: "NA"}
blank: missing
conventions:
  heat_basis: net
  stock_change_means: draw
  absent_flow: unknown
  sectors_hold_non_energy_use: false
labels:
  table:
    ESTAT:NRG_TI_*: imports
    ESTAT:NRG_TE_*: exports
    "*": ignore
  partner:
    TOTAL: ignore
    "*": leave out, trade by partner, beside its total
  region:
    EU27*|EU28*|EA19|EA20|EA21|European Union*|Euro area*: leave out, groups of countries
  unit:
    TJ_GCV|Terajoule (gross calorific value - GCV): {unit: TJ, heat_basis: gross}
    TJ_NCV|Terajoule (net calorific value - NCV): {unit: TJ, heat_basis: net, rank: 0.1}
    KTOE|Thousand tonnes of oil equivalent: {unit: ktoe, rank: 0.2}
    GWH|Gigawatt-hour: {unit: GWh, rank: 0.3}
    THS_T: kt
    MIO_M3: million m3
    THS_M3: thousand m3
  flow:
    PPRD|Primary production|IPRD|Indigenous production: production
    RCV_RCY|Recovered and recycled products: receipts
    TOS|Transfer from other sources: {flow: receipts, rank: 1}
    IMP|Imports: imports
    EXP|Exports: exports
    STK_CHG|Change in stock|STK_CHG_MG|Stock changes - as defined in MOS GAS: stock_change
    INTMARB|International maritime bunkers: marine_bunkers
    INTAVI|International aviation: aviation_bunkers
    INTAVI_E|International aviation - energy use: {flow: aviation_bunkers, rank: 1}
    NRGSUP|Total energy supply: reported_supply
    IC_CAL|Inland consumption - calculated|IC_CAL_MG|Inland consumption - calculated as defined in MOS GAS: {flow: reported_supply, rank: 1}
    IC_OBS|Inland consumption - observed: consumption
    STATDIFF|Statistical differences: statistical_difference
    DL|Distribution losses: distribution_losses
    TI_E|Transformation input - energy use: transformation
    TI_EHG_E|Transformation input - electricity and heat generation - energy use: {flow: transformation, sector: power_and_heat, subtotal: plants}
    TI_EHG_MAP|Transformation input - electricity and heat generation - main activity producers: {flow: transformation, sector: power_and_heat}
    TI_EHG_MAPE_E|Transformation input - electricity and heat generation - main activity producer electricity only - energy use: {flow: transformation, sector: power}
    TI_EHG_MAPCHP_E|Transformation input - electricity and heat generation - main activity producer combined heat and power - energy use: {flow: transformation, sector: chp}
    TI_EHG_MAPH_E|Transformation input - electricity and heat generation - main activity producer heat only - energy use: {flow: transformation, sector: heat}
    TI_EHG_APE_E|Transformation input - electricity and heat generation - autoproducer electricity only - energy use: {flow: transformation, sector: autoproducers, technology: power}
    TI_EHG_APCHP_E|Transformation input - electricity and heat generation - autoproducer combined heat and power - energy use: {flow: transformation, sector: autoproducers, technology: chp}
    TI_EHG_APH_E|Transformation input - electricity and heat generation - autoproducer heat only - energy use: {flow: transformation, sector: autoproducers, technology: heat}
    TI_CO_E|Transformation input - coke ovens - energy use: {flow: transformation, sector: coking}
    TI_BF_E|Transformation input - blast furnaces - energy use: {flow: transformation, sector: blast_furnaces}
    TI_GW_E|Transformation input - gas works - energy use: {flow: transformation, sector: gas_works}
    TI_RPI_E|Transformation input - refineries and petrochemical industry - energy use: {flow: transformation, sector: refining}
    TI_PF_E|Transformation input - patent fuel plants - energy use: {flow: transformation, sector: briquetting, technology: patent_fuel}
    TI_BKBPB_E|Transformation input - brown coal briquettes and peat briquettes plants - energy use: {flow: transformation, sector: briquetting, technology: brown_coal}
    TI_CL_E|Transformation input - coal liquefaction plants - energy use: {flow: transformation, sector: other_transformation, technology: coal_liquefaction}
    TI_BNG_E|Transformation input - for blended natural gas - energy use: {flow: transformation, sector: other_transformation, technology: gas_blending}
    TI_LBB_E|Transformation input - liquid biofuels blended - energy use: {flow: transformation, sector: other_transformation, technology: biofuel_blending}
    TI_CPP_E|Transformation input - charcoal production plants - energy use: {flow: transformation, sector: other_transformation, technology: charcoal}
    TI_GTL_E|Transformation input - gas-to-liquids plants - energy use: {flow: transformation, sector: other_transformation, technology: gas_to_liquids}
    TI_NSP_E|Transformation input - not elsewhere specified - energy use: {flow: transformation, sector: other_transformation, technology: not_specified}
    TO|Transformation output: transformation_output
    TO_CO|Transformation output - coke ovens: {flow: transformation_output, sector: coking}
    TO_BF|Transformation output - blast furnaces: {flow: transformation_output, sector: blast_furnaces}
    TO_GW|Transformation output - gas works: {flow: transformation_output, sector: gas_works}
    TO_RPI|Transformation output - refineries and petrochemical industry: {flow: transformation_output, sector: refining}
    TO_PF|Transformation output - patent fuel plants: {flow: transformation_output, sector: briquetting, technology: patent_fuel}
    TO_BKBPB|Transformation output - brown coal briquettes and peat briquettes plants: {flow: transformation_output, sector: briquetting, technology: brown_coal}
    TO_CL|Transformation output - coal liquefaction plants: {flow: transformation_output, sector: other_transformation, technology: coal_liquefaction}
    TO_BNG|Transformation output - blended in natural gas: {flow: transformation_output, sector: other_transformation, technology: gas_blending}
    TO_LBB|Transformation output - liquid biofuels blended: {flow: transformation_output, sector: other_transformation, technology: biofuel_blending}
    TO_CPP|Transformation output - charcoal production plants: {flow: transformation_output, sector: other_transformation, technology: charcoal}
    TO_GTL|Transformation output - gas-to-liquids plants: {flow: transformation_output, sector: other_transformation, technology: gas_to_liquids}
    TO_NSP|Transformation output - not elsewhere specified: {flow: transformation_output, sector: other_transformation, technology: not_specified}
    NRG_E|Energy sector - energy use: own_use
    NRG_EHG_E|Energy sector - electricity and heat generation - energy use: {flow: own_use, sector: power_and_heat}
    NRG_PR_E|Energy sector - petroleum refineries (oil refineries) - energy use: {flow: own_use, sector: refining}
    NRG_CO_E|Energy sector - coke ovens - energy use: {flow: own_use, sector: coking}
    NRG_BF_E|Energy sector - blast furnaces - energy use: {flow: own_use, sector: blast_furnaces}
    NRG_GW_E|Energy sector - gas works - energy use: {flow: own_use, sector: gas_works}
    NRG_LNG_E|Energy sector - liquefaction and regasification plants (LNG) - energy use: {flow: own_use, sector: gas_liquefaction}
    NRG_PF_E|Energy sector - patent fuel plants - energy use: {flow: own_use, sector: briquetting, technology: patent_fuel}
    NRG_BKBPB_E|Energy sector - brown coal briquettes and peat briquettes plants - energy use: {flow: own_use, sector: briquetting, technology: brown_coal}
    NRG_CL_E|Energy sector - coal liquefaction plants - energy use: {flow: own_use, sector: other_transformation, technology: coal_liquefaction}
    NRG_GTL_E|Energy sector - gas-to-liquids plants - energy use: {flow: own_use, sector: other_transformation, technology: gas_to_liquids}
    NRG_CPP_E|Energy sector - charcoal production plants - energy use: {flow: own_use, sector: other_transformation, technology: charcoal}
    NRG_CM_E|Energy sector - coal mines - energy use: {flow: own_use, sector: other_transformation, technology: coal_mines}
    NRG_OIL_NG_E|Energy sector - oil and natural gas extraction plants - energy use: {flow: own_use, sector: other_transformation, technology: oil_and_gas}
    NRG_NI_E|Energy sector - nuclear industry - energy use: {flow: own_use, sector: other_transformation, technology: nuclear}
    NRG_BIOG_E|Energy sector - gasification plants for biogas - energy use: {flow: own_use, sector: other_transformation, technology: biogas}
    NRG_NSP_E|Energy sector - not elsewhere specified - energy use: {flow: own_use, sector: other_transformation, technology: not_specified}
    FC|Final consumption: final_consumption
    FC_NE|Final consumption - non-energy use: non_energy_use
    FC_E|Final consumption - energy use: final_energy_use
    FC_IND: {flow: final_consumption, sector: industry}
    FC_OTH: {flow: final_consumption, sector: other_sectors}
    FC_IND_E|Final consumption - industry sector - energy use: {flow: final_energy_use, sector: industry}
    FC_IND_IS_E|Final consumption - industry sector - iron and steel - energy use: {flow: final_energy_use, sector: iron_and_steel}
    FC_IND_CPC_E|Final consumption - industry sector - chemical and petrochemical - energy use: {flow: final_energy_use, sector: chemicals}
    FC_IND_NFM_E|Final consumption - industry sector - non-ferrous metals - energy use: {flow: final_energy_use, sector: non_ferrous_metals}
    FC_IND_NMM_E|Final consumption - industry sector - non-metallic minerals - energy use: {flow: final_energy_use, sector: non_metallic_minerals}
    FC_IND_TE_E|Final consumption - industry sector - transport equipment - energy use: {flow: final_energy_use, sector: transport_equipment}
    FC_IND_MAC_E|Final consumption - industry sector - machinery - energy use: {flow: final_energy_use, sector: machinery}
    FC_IND_MQ_E|Final consumption - industry sector - mining and quarrying - energy use: {flow: final_energy_use, sector: mining}
    FC_IND_FBT_E|Final consumption - industry sector - food, beverages and tobacco - energy use: {flow: final_energy_use, sector: food}
    FC_IND_PPP_E|Final consumption - industry sector - paper, pulp and printing - energy use: {flow: final_energy_use, sector: pulp_and_paper}
    FC_IND_WP_E|Final consumption - industry sector - wood and wood products - energy use: {flow: final_energy_use, sector: wood_products}
    FC_IND_CON_E|Final consumption - industry sector - construction - energy use: {flow: final_energy_use, sector: construction}
    FC_IND_TL_E|Final consumption - industry sector - textile and leather - energy use: {flow: final_energy_use, sector: textiles}
    FC_IND_NSP_E|Final consumption - industry sector - not elsewhere specified - energy use: {flow: final_energy_use, sector: other_industry}
    FC_TRA_E|Final consumption - transport sector - energy use: {flow: final_energy_use, sector: transport}
    FC_TRA_RAIL_E|Final consumption - transport sector - rail - energy use: {flow: final_energy_use, sector: rail}
    FC_TRA_ROAD_E|Final consumption - transport sector - road - energy use: {flow: final_energy_use, sector: road}
    FC_TRA_DAVI_E|Final consumption - transport sector - domestic aviation - energy use: {flow: final_energy_use, sector: domestic_aviation}
    FC_TRA_DNAVI_E|Final consumption - transport sector - domestic navigation - energy use: {flow: final_energy_use, sector: domestic_navigation}
    FC_TRA_PIPE_E|Final consumption - transport sector - pipeline transport - energy use: {flow: final_energy_use, sector: pipelines}
    FC_TRA_NSP_E|Final consumption - transport sector - not elsewhere specified - energy use: {flow: final_energy_use, sector: other_transport}
    FC_OTH_CP_E|Final consumption - other sectors - commercial and public services - energy use: {flow: final_energy_use, sector: commerce}
    FC_OTH_HH_E|Final consumption - other sectors - households - energy use: {flow: final_energy_use, sector: residential}
    FC_OTH_AF_E|Final consumption - other sectors - agriculture and forestry - energy use: {flow: final_energy_use, sector: agriculture}
    FC_OTH_FISH_E|Final consumption - other sectors - fishing - energy use: {flow: final_energy_use, sector: fishing}
    FC_OTH_NSP_E|Final consumption - other sectors - not elsewhere specified - energy use: {flow: final_energy_use, sector: not_specified}
    GIC_EED|PEC_EED|FEC_EED|*Energy Efficiency Directive: leave out, totals of flows that are read one by one
    TI_EHG_CB: leave out, electricity and heat
    GAE|Gross available energy|GIC|Gross inland consumption|GIC2020-2030|Gross inland consumption (Europe 2020-2030)|PEC2020-2030|Primary energy consumption (Europe 2020-2030)|FEC2020-2030|Final energy consumption (Europe 2020-2030)|AFC|Available for final consumption|ID|Inland demand|GID*|Gross inland deliveries*|FC_OTH_E|Final consumption - other sectors - energy use: leave out, totals of flows that are read one by one
    IPRD_AG|Indigenous production - associated gas|IPRD_NAG|Indigenous production - non-associated gas|IPRD_CG|Indigenous production - colliery gas|TOS_OIL|Transfer from other sources - oil|TOS_COAL|Transfer from other sources - coal|TOS_REN|Transfer from other sources - renewables|TOS_NGAS|Transfer from other sources - natural gas|TI_RPI*|Transformation input - refineries and petrochemical industry*|TO_RPI*|Transformation output - refineries and petrochemical industry*: leave out, parts of flows that are read whole
    TI_NRG_FC_IND_NE|Transformation input, energy sector and final consumption in industry sector - non-energy use|TI_NE|Transformation input - non-energy use|NRG_NE|Energy sector - non-energy use|FC_IND_NE|Final consumption - industry sector - non-energy use|FC_TRA_NE|Final consumption - transport sector - non-energy use|FC_OTH_NE|Final consumption - other sectors - non-energy use: leave out, parts of flows that are read whole
    TI_EHG_EDHP|Transformation input - electricity and heat generation - electrically driven heat pumps|TI_EHG_EB|Transformation input - electricity and heat generation - electric boilers|TI_EHG_EPS|Transformation input - electricity and heat generation - electricity for pumped storage|TI_EHG_DHEP|Transformation input - electricity and heat generation - derived heat for electricity production|TO_EHG*|Transformation output - electricity and heat generation*|GEP*|Gross electricity production*|GHP*|Gross heat production*: leave out, electricity and heat
    "*_NE|*non-energy use": leave out, parts of flows that are read whole
    TI_GTL_GTL*|NRG_GTL_GTL*|*GTL technology - energy use|STK_CHG_CG: leave out, parts of flows that are read whole
    VENT|Vented|FLARE|Flared: leave out, gas that is vented or flared, which is no part of supply
  fuel:
    C0100|Hard coal: hard_coal
    C0110|Anthracite: anthracite
    C0121|Coking coal: coking_coal
    C0129|Other bituminous coal: other_bituminous_coal
    C0200|Brown coal: brown_coal
    C0210|Sub-bituminous coal: sub_bituminous_coal
    C0220|Lignite: lignite
    C0311|Coke oven coke: coke_oven_coke
    C0312|Gas coke: gas_coke
    C0320|Patent fuel: patent_fuel
    C0330|Brown coal briquettes: brown_coal_briquettes
    C0340|Coal tar: coal_tar
    C0350|Coke oven gas: coke_oven_gas
    C0360|Gas works gas: gas_works_gas
    C0371|Blast furnace gas: blast_furnace_gas
    C0379|Other recovered gases: oxygen_steel_furnace_gas
    P1100|Peat: peat
    P1200|Peat products: peat_products
    S2000|Oil shale and oil sands: oil_shale_and_tar_sands
    G3000|Natural gas: natural_gas
    O4100_TOT|Crude oil: crude_oil
    O4200|Natural gas liquids: natural_gas_liquids
    O4300|Refinery feedstocks: refinery_feedstocks
    O4400X4410|Additives and oxygenates (excluding biofuel portion): {fuel: other_hydrocarbons, variety: additives}
    O4400|Additives and oxygenates: {fuel: other_hydrocarbons, variety: additives, rank: 4}
    O4500|Other hydrocarbons: other_hydrocarbons
    O4610|Refinery gas: refinery_gas
    O4620|Ethane: ethane
    O4630|Liquefied petroleum gases: liquefied_petroleum_gases
    O4640|Naphtha: naphtha
    O4651|Aviation gasoline: aviation_gasoline
    O4652XR5210B|Motor gasoline (excluding biofuel portion): motor_gasoline
    O4652|Motor gasoline: {fuel: motor_gasoline, rank: 4, note: With its blended biofuel}
    O4653|Gasoline-type jet fuel: jet_gasoline
    O4661XR5230B|Kerosene-type jet fuel (excluding biofuel portion): jet_kerosene
    O4661|Kerosene-type jet fuel: {fuel: jet_kerosene, rank: 4, note: With its blended biofuel}
    O4669|Other kerosene: other_kerosene
    O4671XR5220B|Gas oil and diesel oil (excluding biofuel portion): gas_diesel_oil
    O4671|Gas oil and diesel oil: {fuel: gas_diesel_oil, rank: 4, note: With its blended biofuel}
    O4680|Fuel oil: residual_fuel_oil
    O4691|White spirit and special boiling point industrial spirits: white_spirit_and_sbp
    O4692|Lubricants: lubricants
    O4693|Paraffin waxes: paraffin_waxes
    O4694|Petroleum coke: petroleum_coke
    O4695|Bitumen: bitumen
    O4699|Other oil products n.e.c.|Other oil products: other_petroleum_products
    W6100|Industrial waste (non-renewable): industrial_wastes
    W6210|Renewable municipal waste: municipal_wastes_biomass
    W6220|Non-renewable municipal waste: municipal_wastes_non_biomass
    R5110-5150_W6000RI|Primary solid biofuels: other_primary_solid_biomass
    R5160|Charcoal: charcoal
    R5210P|Pure biogasoline: {fuel: biogasoline, variety: pure}
    R5210B|Blended biogasoline: {fuel: biogasoline, variety: blended}
    R5220P|Pure biodiesels: {fuel: biodiesels, variety: pure}
    R5220B|Blended biodiesels: {fuel: biodiesels, variety: blended}
    R5230P|Pure bio jet kerosene: {fuel: other_liquid_biofuels, variety: jet}
    R5230B|Blended bio jet kerosene: {fuel: other_liquid_biofuels, variety: blended_jet}
    R5290|Other liquid biofuels: other_liquid_biofuels
    R5300|Biogases: other_biogas
    C0000X0350-0370|Solid fossil fuels: {fuel: coal, subtotal: fuels}
    C0350-0370|Manufactured gases: {fuel: coke_oven_gas, subtotal: fuels}
    P1000|Peat and peat products: {fuel: peat, subtotal: fuels}
    O4000XBIO|Oil and petroleum products (excluding biofuel portion): {fuel: petroleum_total, subtotal: fuels}
    O4000|Oil and petroleum products: {fuel: petroleum_total, subtotal: fuels, rank: 4, note: With its blended biofuel}
    W6100_6220|Non-renewable waste: {fuel: municipal_wastes_non_biomass, subtotal: fuels}
    TOTAL|FE|Fossil energy|BIOE|Bioenergy|RA000|Renewables and biofuels|W6200|Municipal waste|O4600*|Oil products|Oil products (excluding biofuel portion)|O4100_TOT_4200-4500*|Crude oil, NGL, refinery feedstocks, additives and oxygenates and other hydrocarbons*: leave out, totals of fuels that are read one by one
    O4410|Biofuels for blending|O46711|Road diesel|O46712|Heating and other gasoil|O4681|Fuel oil (low sulphur <1%)|O4682|Fuel oil (high sulphur >=1%)|O4690XO4694|Other oil products (excluding petroleum coke portion)|R5210E|Bioethanol|R511*|R512*|R513*|R514*|R515*: leave out, parts of fuels that are read whole
    RA1*|RA2*|RA3*|RA4*|RA5*|RA6*|N900*|E7000|Electricity|H8000|Heat: leave out, electricity and heat
