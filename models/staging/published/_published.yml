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

  - name: stg_given_emissions
    description: >-
      Emissions that are estimated elsewhere, such as those of farms or leaks of gas, for the key categories and the
      uncertainty of a whole inventory.
    config:
      meta:
        required: [region, year, category, gas, value, unit]
        owner: inventory
        key: [inventory, region, year, category, name, gas]
        links: {region: region, source: source}
        is_owned: true
        trial: false
        bounds: {activity_uncertainty_pct: [0, 100000], factor_uncertainty_pct: [0, 100000]}
        reads: [gas_units, warming_potentials]
        rows: |
          select
              *,
              regexp_replace(lower(unit), '[^a-z0-9]|\bof\b', '', 'g') as bare_unit,
              regexp_extract(bare_unit, '^(.*?)co2e(q|quivalents?)?$', 1) in (select mass from gas_units) as is_equivalent
          from stg_given_emissions
        rules:
          - when: not is_equivalent and regexp_replace(bare_unit, regexp_escape(lower(gas)) || '$', '') not in (select mass from gas_units)
            message: '"{unit}" is no mass of {gas}. Write t, kt or Mt, or kt CO2e.'
          - when: not is_equivalent and upper(gas) not in (select gas from warming_potentials)
            message: no warming potential is known for {gas}. Give it as kt CO2e.
        example: |
          region,year,category,name,gas,value,unit,activity_uncertainty_pct,factor_uncertainty_pct
          ATA,2020,3.A,An example: no figure here is real,CH4,12,kt,5,30
          ATA,2020,2.F.1,Refrigeration,HFCs,150,kt CO2e,10,40
    columns:
      - name: inventory
        data_type: varchar
        description: >-
          The entry, or the inventory, whose sectoral approach these rows complete. Any other name is an inventory of
          its own.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: category
        data_type: varchar
        description: A code such as 3.A, or any text.
      - name: name
        data_type: varchar
        description: Tells apart the rows of one category and gas.
      - name: gas
        data_type: varchar
        description: "`CO2`, `CH4`, `N2O`, or any other."
      - name: value
        data_type: double
        description: Negative for a removal.
      - name: unit
        data_type: varchar
        description: A mass of the gas, such as `kt`, or of CO2 equivalent, such as `kt CO2e`.
      - name: activity_uncertainty_pct
        data_type: double
        description: Half the 95% interval of the activity, in percent.
      - name: factor_uncertainty_pct
        data_type: double
        description: Half the 95% interval of the factor, in percent.
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: file
        data_type: varchar
        description: "{{ doc('file') }}"
      - name: sheet
        data_type: varchar
        description: "{{ doc('sheet') }}"
      - name: row_number
        data_type: integer
        description: "{{ doc('row_number') }}"
      - name: column_name
        data_type: varchar
        description: "{{ doc('column_name') }}"

  - name: stg_category_uncertainties
    description: >-
      An inventory's own uncertainties of fuel combustion, in place of the IPCC's defaults. The most specific row
      counts.
    config:
      meta:
        required: [inventory, category, activity_uncertainty_pct, factor_uncertainty_pct]
        key: [inventory, category, fuel_group, gas]
        links: {inventory: inventory}
        choices: {fuel_group: [oil, coal, gas, other_fossil, peat, biomass], gas: [CO2, CH4, N2O]}
        bounds: {activity_uncertainty_pct: [0, 100000], factor_uncertainty_pct: [0, 100000]}
        trial: false
        example: |
          inventory,category,fuel_group,gas,activity_uncertainty_pct,factor_uncertainty_pct
          china_sectoral,1.A.4,coal,CO2,20,8
    columns:
      - name: inventory
        data_type: varchar
        description: A sectoral inventory.
      - name: category
        data_type: varchar
        description: A category of `key_categories`, or a wider one such as 1.A.
      - name: fuel_group
        data_type: varchar
        description: Null for every group.
      - name: gas
        data_type: varchar
        description: Null for every gas.
      - name: activity_uncertainty_pct
        data_type: double
        description: Half the 95% interval of the activity, in percent.
      - name: factor_uncertainty_pct
        data_type: double
        description: Half the 95% interval of the factor, in percent.

  - name: stg_submitted_cells
    description: >-
      The cells of a submission's tables as they are printed, for `submission_findings`. `add` stores them from a
      workbook.
    config:
      meta:
        required: [inventory, region, year, table_name, category, fuel, measured, sheet, cell]
        trial: false
        example: |
          inventory,region,year,table_name,category,fuel,measured,value,sheet,cell
          my_inventory,ATA,2020,1,1.A.1,lignite,CO2,100,Table1,C12
    columns:
      - name: inventory
        data_type: varchar
        description: The submission.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: edition
        data_type: varchar
        description: The year and version of the submission, so written that a later one sorts after.
      - name: table_name
        data_type: varchar
        description: "`1`, `1.A(a)`, `1.A(b)`, `1.A(c)`, `1.A(d)` or `1.D`."
      - name: category
        data_type: varchar
        description: Its code. A party's own heading has the code above it and its row.
      - name: category_name
        data_type: varchar
        description: The heading as printed.
      - name: parent_category
        data_type: varchar
        description: The nearest heading above it that has figures.
      - name: fuel
        data_type: varchar
        description: The fuel as it is stored, or `all` for a heading's total.
      - name: label
        data_type: varchar
        description: The fuel as it is printed.
      - name: fuel_group
        data_type: varchar
        description: The fuel's group.
      - name: measured
        data_type: varchar
        description: "The column, such as `TJ`, `CO2` in kt, `CO2 factor` or `CO2 captured`."
      - name: value
        data_type: double
        description: As printed.
      - name: notation
        data_type: varchar
        description: Notation keys, or any other text, in place of a value.
      - name: sheet
        data_type: varchar
        description: "{{ doc('sheet') }}"
      - name: cell
        data_type: varchar
        description: Its address, such as H25.
