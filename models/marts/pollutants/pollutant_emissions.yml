models:
  - name: pollutant_emissions
    description: One row per country, year, subsector, fuel, technology, train of devices, pollutant and species, in the base case. The rows of one pollutant add up. A missing cell is a null row with its reason.
    constraints:
      - type: primary_key
        columns: [region, year, subsector, fuel, technology, devices, pollutant, species]
    data_tests: [has_unique_key]
    columns:
      - name: region
        data_type: varchar
        description: The country, as ISO 3166-1 alpha-3.
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: sector
        data_type: varchar
        description: "{{ doc('pollutant_sector') }}"
      - name: subsector
        data_type: varchar
        description: "{{ doc('subsector') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel_or_product') }}"
      - name: technology
        data_type: varchar
        description: "{{ doc('technology') }}"
      - name: devices
        data_type: varchar
        description: The devices in series that act on this species, such as `esp+wet_fgd`, or `none`.
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
      - name: species
        data_type: varchar
        description: "For particles the size class: `pm25`, `pm25_to_10` or `pm_over_10`. Otherwise the pollutant."
      - name: emissions_kt
        data_type: double
        description: "{{ doc('emissions_kt') }}"
      - name: assumptions
        data_type: varchar
        description: The kinds of parameter whose central value is an assumption.
      - name: reason
        data_type: varchar
        description: Which figure is missing, where the emissions are null.
      - name: basis
        data_type: varchar
        description: "`sourced` where every central value has a source, `assumed` where any is an assumption, or `missing`."
