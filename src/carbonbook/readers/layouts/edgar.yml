title: EDGAR's fossil CO2 by country
recognise:
  - [fossil_CO2_totals_by_country]
sheets: [fossil_CO2_totals_by_country, fossil_CO2_by_sector_country_su]
columns:
  EDGAR Country Code|Country|country_name: region
  Substance: ignore
  Sector: technology
given: {unit: Mt CO2}
leave_unknown: [region]
labels:
  technology:
    Agriculture: {technology: agricultural_soils}
    Buildings: {technology: buildings}
    Fuel Exploitation: {technology: fuel_exploitation}
    Industrial Combustion: {technology: industrial_combustion}
    Power Industry: {technology: power_industry}
    Processes: {technology: industrial_processes}
    Transport: {technology: domestic_transport}
    Waste: {technology: waste_handling}
conventions:
  approach: sectoral
  total_covers: fuels+processes
