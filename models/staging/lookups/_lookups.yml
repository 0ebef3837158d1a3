models:
  - name: added_names
    description: One row per dataset, inventory, factor set and comparator that the user added.

  - name: taken_names
    description: One row per name that is both stored and bundled, and kind of link that may hold it.
    config: {meta: {changes_with: taken names}}

  - name: stg_fuels
    description: One row per fuel or aggregate.
    config:
      meta:
        required: [fuel, fuel_group, is_primary]
        defaults: {usual_unit: Mt}
        choices: {usual_unit: [Mt, bcm]}
        bounds: {net_per_gross_heat: [0.1, 1]}
        key: [fuel]
        defines:
          fuel or product: fuel
          fuel: fuel
          fuel or group: "unnest([fuel, 'all_' || fuel_group, 'all_fuels'])"
          rank of coal: |
            case when fuel in (
                with recursive ranks as (
                    select fuel from stg_fuels where parent_fuel = 'coal'
                    union select members.fuel from stg_fuels as members, ranks where members.parent_fuel = ranks.fuel
                ) from ranks
            ) then fuel end
        links: {parent_fuel: fuel, fuel_group: fuel group, made_from: fuel, made_in: sector}
        namespace: fuel
        is_shared: true
        # Entries of format 1 may hold copies of these, which are no definitions of their own.
        always_bundled: [
          anthracite, aviation_gasoline, biodiesels, biogasoline, bitumen, bituminous_coal, blast_furnace_gas,
          brown_coal, brown_coal_briquettes, cement, charcoal, cleaned_coal, clinker, coal, coal_briquettes,
          coal_gangue, coal_tar, coke_oven_coke, coke_oven_gas, coking_coal, crude_oil, ethane, gas_coke,
          gas_diesel_oil, gas_works_gas, hard_coal, industrial_wastes, jet_gasoline, jet_kerosene, kerosene,
          landfill_gas, lignite, liquefied_petroleum_gases, lng, lubricants, motor_gasoline, municipal_wastes_biomass,
          municipal_wastes_non_biomass, naphtha, natural_gas, natural_gas_liquids, oil_products,
          oil_shale_and_tar_sands, orimulsion, other_biogas, other_bituminous_coal, other_kerosene,
          other_liquid_biofuels, other_petroleum_products, other_primary_solid_biomass, other_washed_coal,
          oxygen_steel_furnace_gas, paraffin_waxes, patent_fuel, peat, petroleum_coke, petroleum_total, raw_coal,
          refinery_feedstocks, refinery_gas, residual_fuel_oil, shale_oil, sludge_gas, sub_bituminous_coal,
          sulphite_lyes, waste_oils, white_spirit_and_sbp, wood_wood_waste
        ]
        trial: false
        rules:
          - when: |
              fuel in (
                  with recursive lineage as (
                      select fuel, parent_fuel as ancestor from stg_fuels
                      union select lineage.fuel, parent_fuel from lineage, stg_fuels where ancestor = stg_fuels.fuel
                  )
                  select fuel from lineage where fuel = ancestor
              )
            message: the fuel contains itself. Change its parent_fuel.
        example: |
          fuel,fuel_name,fuel_group,is_primary,parent_fuel,usual_unit,net_per_gross_heat
          waste_tyres,Waste tyres,other_fossil,true,,Mt,
    columns:
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: fuel_name
        data_type: varchar
        description: "{{ doc('fuel_name') }}"
      - name: fuel_group
        data_type: varchar
        description: "{{ doc('fuel_group') }}"
      - name: is_primary
        data_type: boolean
        description: "{{ doc('is_primary') }}"
      - name: parent_fuel
        data_type: varchar
        description: "{{ doc('parent_fuel') }}"
      - name: usual_unit
        data_type: varchar
        description: "{{ doc('usual_unit') }}"
      - name: net_per_gross_heat
        data_type: double
        description: Net heat as a share of gross heat; bundled values are from the source ipcc2006_heat.
      - name: made_from
        data_type: varchar
        description: For a product, the fuel from which it is made.
      - name: made_in
        data_type: varchar
        description: For a product, the sector that makes it.
      - name: is_material
        data_type: boolean
        description: True for a product such as bitumen, which is not burned unless a table says so.
      - name: doubt
        data_type: varchar
        description: Why a total that rests on this fuel may be wrong.

  - name: stg_regions
    description: One row per country or province.
    config:
      meta:
        key: [region]
        defines:
          region: "unnest([region, 'all'])"
        links: {parent_region: region}
        is_shared: true
        trial: false
        example: |
          region,region_name,parent_region
          CN-SX-TAIYUAN,Taiyuan,CN-SX
    columns:
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: region_name
        data_type: varchar
        description: "{{ doc('region_name') }}"
      - name: parent_region
        data_type: varchar
        description: "{{ doc('parent_region') }}"

  - name: stg_sources
    description: One row per source.
    config:
      meta:
        required: [source, publisher]
        key: [source]
        defines: {source: source}
        namespace: source
        trial: false
        example: |
          source,publisher,vintage,copy_read
          my_yearbook,An example: no source here is real,2020,
    columns:
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"
      - name: publisher
        data_type: varchar
        description: "{{ doc('publisher') }}"
      - name: vintage
        data_type: varchar
        description: "{{ doc('vintage') }}"
      - name: copy_read
        data_type: varchar
        description: "{{ doc('copy_read') }}"
      - name: licence
        data_type: varchar
        description: "{{ doc('licence') }}"

  - name: stg_sectors
    description: One row per sector that burns or converts fuel.
    config:
      meta:
        required: [sector]
        choices:
          holds: [non_energy_use, bunkers_abroad]
        key: [sector]
        namespace: sector
        defines: {sector: sector}
        mentions: [counted_in]
        links: {parent_sector: sector, converts: fuel}
        trial: false
        example: |
          sector,ipcc_category,counted_in,description
          glassworks,1.A.2.f,glassworks,Burns its fuel
          coal_to_liquids,,,Converts its fuel into others
    columns:
      - name: sector
        data_type: varchar
        description: The sector's name.
      - name: parent_sector
        data_type: varchar
        description: The sector that holds it. If null, its IPCC category decides.
      - name: ipcc_category
        data_type: varchar
        description: The category of the 2006 Guidelines under which its emissions are reported.
      - name: counted_in
        data_type: varchar
        description: The sector in which its fuel counts as burned, usually itself. Null where it converts fuel into others.
      - name: is_plant
        data_type: boolean
        description: True for power stations, refineries and other plants, whose fuel is no final consumption.
      - name: converts
        data_type: varchar
        description: The fuel that such a plant turns into others. It burns any other that it consumes.
      - name: is_international
        data_type: boolean
        description: True for transport that is outside every total.
      - name: holds
        data_type: varchar
        description: "`non_energy_use` or `bunkers_abroad`, where it is the sector that holds that flow in a dataset whose sectors do."
      - name: description
        data_type: varchar
        description: "{{ doc('description') }}"
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"

  - name: stg_units
    description: One row per unit of a quantity, with the multiplier to its canonical measure.
    config:
      meta:
        required: [unit, measure, multiplier]
        defaults: {is_per_day: false}
        choices: {measure: [Mbbl, Mt, MtC, MtCO2, Mtce, PJ, bcm, growth_pct]}
        bounds: {multiplier: [1.0e-18, 1.0e+9]}
        key: [unit]
        defines:
          unit: unit
          unit of emissions: "case when measure in ('MtCO2', 'MtC') then unit end"
        namespace: unit
        trial: false
        example: |
          unit,measure,multiplier,is_per_day
          10^5 t,Mt,0.1,false
    columns:
      - name: unit
        data_type: varchar
        description: "{{ doc('printed_unit') }}"
      - name: measure
        data_type: varchar
        description: "The canonical measure, such as `Mt`, `bcm` or `PJ`."
      - name: multiplier
        data_type: double
        description: How much of the measure one unit is.
      - name: is_per_day
        data_type: boolean
        description: Whether it is a daily rate.

  - name: stg_fuel_names
    description: One row per other name of a fuel.
    config:
      meta:
        key: [name]
        links: {fuel: fuel}
        namespace: fuel
        trial: false
        example: |
          name,fuel
          Braunkohle,lignite
    columns:
      - name: name
        data_type: varchar
        description: The name that a file uses.
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"

  - name: stg_flow_names
    description: One row per printed name of a flow, with its flow, sector and sign.
    config:
      meta:
        choices: {sign_rule: [as_printed, opposite, outflow, stock_change, transformation]}
        key: [name]
        defines: {flow name: name}
        links: {flow: flow}
        namespace: flow name
        trial: false
        example: |
          name,flow,sector,sign_rule
          Ausfuhr,exports,,outflow
    columns:
      - name: name
        data_type: varchar
        description: The name that a file uses.
      - name: flow
        data_type: varchar
        description: "{{ doc('flow') }}"
      - name: sector
        data_type: varchar
        description: The sector that the name implies.
      - name: sign_rule
        data_type: varchar
        description: "`as_printed`, `opposite`, or the dataset's convention that applies: `outflow`, `stock_change` or `transformation`."
