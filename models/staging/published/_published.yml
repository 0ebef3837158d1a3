models:
  - name: world_emissions
    description: One row per figure of the Global Carbon Budget and of the official reports.

  - name: stg_published_emissions
    description: One row per figure of a comparator.
    config:
      meta:
        required: [region, year, component, value, unit]
        owner: reference
        companion: comparators
        key: [reference, region, year, component, sector]
        links: {reference: comparator, region: region, component: component, unit: unit of emissions, source: source}
        is_owned: true
        trial: false
        reads: [stg_comparators]
        rules:
          - when: |
              component = 'total' and reference in (select reference from stg_comparators where total_covers is null)
              and not bool_or(component in ('coal', 'oil', 'gas', 'fuel_combustion', 'energy')) over (partition by reference)
            message: >-
              a total can be compared only if its scope is known. Add a column total_covers with fuels, fuels+cement or
              fuels+processes.
            is_new: true
        example: |
          region,year,component,value,unit,total_covers
          ATA,2020,coal,270,kt CO2,fuels+cement
          ATA,2020,oil,130,kt CO2,
          ATA,2020,gas,45,kt CO2,
          ATA,2020,total,445,kt CO2,
    columns:
      - name: reference
        data_type: varchar
        description: "{{ doc('reference') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: component
        data_type: varchar
        description: "{{ doc('component') }}"
      - name: sector
        data_type: varchar
        description: >-
          Null for the whole component. Without that, sectors are summed: one beside a sector that holds it counts once,
          and international transport only in `bunkers`.
      - name: value
        data_type: double
        description: As printed.
      - name: unit
        data_type: varchar
        description: "A unit of carbon or CO2 in `units`."
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"

  - name: stg_comparators
    description: One row per comparator.
    config:
      meta:
        required: [reference]
        key: [reference]
        defines: {comparator: reference}
        links: {total_covers: coverage}
        namespace: inventory
        trial: false
    columns:
      - name: reference
        data_type: varchar
        description: "{{ doc('reference') }}"
      - name: description
        data_type: varchar
        description: "{{ doc('description') }}"
      - name: approach
        data_type: varchar
        description: "{{ doc('approach') }}"
      - name: total_covers
        data_type: varchar
        description: "{{ doc('total_covers') }}"
      - name: title
        data_type: varchar
        description: "{{ doc('title') }}"
      - name: is_worldwide
        data_type: boolean
        description: >-
          Whether it meets every inventory unasked. It then raises no doubt on one that lacks a group of fuels.

  - name: stg_submitted_emissions
    description: The CO2 that a submission prints for one fuel or in total, to set beside its recomputed inventory.
    config:
      meta:
        required: [inventory, region, year]
        key: [inventory, region, year, fuel, sector]
        links: {inventory: inventory, fuel: fuel}
        trial: false
        rules:
          - when: reference_co2_kt is null and sectoral_co2_kt is null
            message: >-
              a row of submitted_emissions needs reference_co2_kt or sectoral_co2_kt. For another kind of table, keep the
              header of its template.
            is_new: true
        example: |
          inventory,region,year,fuel,reference_co2_kt,sectoral_co2_kt
          my_inventory,CHN,2005,coal,4000000,
          my_inventory,CHN,2005,,5000000,5200000
    columns:
      - name: inventory
        data_type: varchar
        description: The inventory that recomputes the submission.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: fuel
        data_type: varchar
        description: Null for the total of fossil fuels.
      - name: reference_co2_kt
        data_type: double
        description: By the reference approach, as printed.
      - name: sectoral_co2_kt
        data_type: double
        description: By the sectoral approach, as printed.
      - name: sector
        data_type: varchar
        description: For a row of Table 1.A(a), its sector, and `all` for its total. Null for a row of Table 1.A(b).
      - name: non_energy_use_tj
        data_type: double
        description: The fuel that Table 1.A(d) says was not used for energy, in TJ of net heat.
      - name: iron_and_steel_co2_kt
        data_type: double
        description: On the total of Table 1.A(b), the CO2 that is reported under 2.C.1, and so outside fuel combustion.
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
