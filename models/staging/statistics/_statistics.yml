models:
  - name: stg_statistics
    description: One row per printed figure, with the publisher's own names, unit and sign.
    config:
      meta:
        required: [region, year, fuel, flow, value, unit]
        key: [dataset, region, year, first_month, last_month, fuel, flow, sector, technology, kind_of_unit]
        seeds:
          - annual_output_and_trade
          - databook_national
          - eia_international
          - monthly_output_and_trade
          - paper_consumption
          - provincial_balances
          - provincial_use
          - yearbook_balances
        links: {flow: flow name}
        is_owned: true
        is_judged_alone: true
        check: statistics_are_understood
        key_check: statistics_are_unique
        reads: [flows, stg_datasets, stg_flow_names, stg_fuel_conversions, stg_fuel_names, stg_fuels, stg_series_segments, stg_units]
        # Two names of one fuel or flow do not tell figures apart, nor do two units of one kind.
        rows: |
          select
              figures.* replace (
                  coalesce(aliases.fuel, figures.fuel) as fuel,
                  if(flows.sign_rule = 'opposite', figures.flow, coalesce(flows.flow, figures.flow)) as flow,
                  coalesce(figures.sector, flows.sector, 'all') as sector,
                  coalesce(figures.heat_basis, datasets.heat_basis) as heat_basis
              ),
              case units.measure when 'growth_pct' then 'as growth' when 'PJ' then 'as heat' end as kind_of_unit,
              units.measure,
              flows.sign_rule,
              if(flows.sign_rule = 'outflow' and datasets.outflow_sign = 'negative', -1, 1) as sign,
              datasets.stock_change_means,
              datasets.must_close
          from stg_statistics as figures
          left join stg_fuel_names as aliases on figures.fuel = aliases.name
          left join stg_flow_names as flows on figures.flow = flows.name
          left join stg_units as units on figures.unit = units.unit
          left join stg_datasets as datasets on figures.dataset = datasets.dataset
        rules:
          - when: not abs(value) <= 1e30  # no real figure comes near it, and sums of it cannot overflow
            message: the value is impossibly large. Check it.
            mend: NUMBER
          - when: (first_month is null) != (last_month is null) or first_month < 1 or last_month not between first_month and 12
            message: the months are impossible. Give the first and the last, from 1 to 12.
          - when: |
              measure = 'Mbbl' and not exists (
                  from stg_fuel_conversions as known
                  where known.fuel = these.fuel and known.measure = 'Mbbl' and coalesce(known.dataset = these.dataset, true)
              )
            message: >-
              no density is known for {unit} of {fuel}. Give its tonnes in a cubic metre with --density, or see
              `carbonbook template fuel_conversions`.
            mend: --density {fuel}=NUMBER
          - when: |
              heat_basis = 'gross' and measure in ('PJ', 'Mtce')
              and fuel in (select fuel from stg_fuels where net_per_gross_heat is null)
            message: no ratio of net to gross heat is known for {fuel}. Give net heat.
          - when: sign_rule = 'stock_change' and measure != 'growth_pct' and stock_change_means is null
            message: >-
              the stock change has no stated sign. Give --stock-change build if a positive number goes into stocks, or
              --stock-change draw if it comes out.
            mend: --stock-change SIGN
          - check: flows_are_not_negative
            when: sign * value < 0 and measure != 'growth_pct' and flow in (select flow from flows where not is_signed::boolean)
            message: '{flow} cannot be negative. Mend the value, or leave it empty.'
            mend: NUMBER
          - check: statistics_are_unique
            when: |
              sign_rule = 'opposite' and measure != 'growth_pct' and exists (
                  from these as other
                  where
                      other.sign_rule = 'stock_change' and other.kind_of_unit is not distinct from these.kind_of_unit
                      and other.dataset = these.dataset and other.fuel = these.fuel and other.sector = these.sector
                      and (other.region, other.year, other.first_month, other.last_month, other.technology)
                      is not distinct from (these.region, these.year, these.first_month, these.last_month, these.technology)
              )
            message: the stocks are given as a change and as a build, and would count twice. Keep one.
          - when: dataset in (select dataset from stg_series_segments)
            message: '"{dataset}" is already a joined series. Choose another name, in the file or with --dataset.'
            mend: --dataset NAME
            is_new: true
        trial: must_close
        example: |
          region,year,month,fuel,flow,sector,value,unit,heat_basis,note
          ATA,2020,,other_bituminous_coal,production,,100,kt,,An example: no figure here is real
          ATA,2020,,other_bituminous_coal,imports,,20,kt,,An absent flow is zero; an empty value is missing
          ATA,2020,,other_bituminous_coal,exports,,5,kt,,
          ATA,2020,,other_bituminous_coal,stock_build,,2,kt,,Or stock_draw
          ATA,2020,,gas_diesel_oil,imports,,50,kt,,
          ATA,2020,,gas_diesel_oil,bunkers,,10,kt,,
          ATA,2020,,natural_gas,imports,,1000,TJ,gross,
          ATA,2020,,natural_gas,non_energy_use,,100,TJ,gross,
    columns:
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: first_month
        data_type: integer
        description: First month of a part-year figure; null for a whole year.
      - name: last_month
        data_type: integer
        description: Last month of a part-year figure; null for a whole year.
      - name: fuel
        data_type: varchar
        description: "A fuel, or one of its names in `fuel_names`."
      - name: flow
        data_type: varchar
        description: "A name in `flow_names`."
      - name: sector
        data_type: varchar
        description: The using sector, unless the flow name implies it.
      - name: technology
        data_type: varchar
        description: The burning technology, where known.
      - name: value
        data_type: double
        description: As printed, unless it is negated. Null is missing, not zero.
      - name: is_negated
        data_type: boolean
        description: Whether the value was printed with the other sign, in a file whose signs differ from its dataset's.
      - name: unit
        data_type: varchar
        description: "A unit in `units`."
      - name: heat_basis
        data_type: varchar
        description: "`gross` or `net`, where it differs from the dataset's."
      - name: notation
        data_type: varchar
        description: "Notation keys printed in place of a value, such as `NO,NA`."
      - name: rounding
        data_type: double
        description: Half of the last printed digit, where the source rounded coarsely.
      - name: doubt
        data_type: varchar
        description: Why a total that rests on the figure is doubted, such as a footnote that was not understood. One a line.
      - name: note
        data_type: varchar
        description: "{{ doc('note') }}"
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

  - name: stg_datasets
    description: One row per dataset, with the conventions by which its figures are read.
    config:
      meta:
        required: [dataset, absent_flow]
        choices: {stock_change_means: [build, draw]}
        defaults:
          outflow_sign: positive
          transformation_input_sign: positive
          has_bunkers_in_trade: false
          heat_basis: net
          must_close: false
          sectors_hold_non_energy_use: false
        key: [dataset]
        defines: {dataset: dataset}
        links: {absent_flow: meaning of an absent flow, outflow_sign: sign, transformation_input_sign: sign}
        namespace: dataset
        trial: false
        example: |
          dataset,absent_flow,outflow_sign,stock_change_means,transformation_input_sign,has_bunkers_in_trade,heat_basis,must_close,description
          my_dataset,zero,positive,build,positive,false,net,false,Conventions for statistics that are added under this name
    columns:
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: description
        data_type: varchar
        description: "{{ doc('description') }}"
      - name: outflow_sign
        data_type: varchar
        description: "{{ doc('outflow_sign') }}"
      - name: stock_change_means
        data_type: varchar
        description: "{{ doc('stock_change_means') }}"
      - name: transformation_input_sign
        data_type: varchar
        description: "{{ doc('transformation_input_sign') }}"
      - name: has_bunkers_in_trade
        data_type: boolean
        description: "{{ doc('has_bunkers_in_trade') }}"
      - name: heat_basis
        data_type: varchar
        description: "{{ doc('heat_basis') }}"
      - name: absent_flow
        data_type: varchar
        description: "{{ doc('absent_flow') }}"
      - name: must_close
        data_type: boolean
        description: "{{ doc('must_close') }}"
      - name: sectors_hold_non_energy_use
        data_type: boolean
        description: "{{ doc('sectors_hold_non_energy_use') }}"
      - name: industry_holds_plants
        data_type: boolean
        description: "{{ doc('industry_holds_plants') }}"
      - name: prefers_aggregates
        data_type: boolean
        description: "{{ doc('prefers_aggregates') }}"
      - name: gas_holds_lng
        data_type: boolean
        description: "{{ doc('gas_holds_lng') }}"
      - name: burns_materials
        data_type: boolean
        description: "{{ doc('burns_materials') }}"
      - name: omits_nil
        data_type: boolean
        description: Whether a fuel without rows is nil, in a year whose supply is printed, as in the UN's statistics.

  - name: stg_dataset_gaps
    description: Flows whose absence means unknown in a dataset where absence otherwise means zero.
    config:
      meta:
        links: {dataset: dataset, fuel: fuel, flow: flow}
        trial: false
        example: |
          dataset,fuel,flow,first_year,last_year,reason
          my_dataset,,non_energy_use,,,The table does not show non-energy use
    columns:
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: fuel
        data_type: varchar
        description: Null for every fuel.
      - name: flow
        data_type: varchar
        description: "{{ doc('flow') }}"
      - name: first_year
        data_type: integer
        description: Null for no limit.
      - name: last_year
        data_type: integer
        description: Null for no limit.
      - name: reason
        data_type: varchar
        description: "{{ doc('reason') }}"

  - name: stg_fuel_conversions
    description: How barrels, cubic metres of wood, or a tce that is not heat, become tonnes, cubic metres or heat.
    config:
      meta:
        required: [fuel, measure, unit, measure_per_unit]
        choices: {measure: [Mbbl, Mt, Mtce, bcm], unit: [Mt, PJ, bcm]}
        rules:
          - when: measure_per_unit not between if(unit = 'PJ', 0.00001, 0.01) and 100
            message: the measure_per_unit must be from 0.01 to 100. Check it and its unit.
        key: [dataset, fuel, measure]
        trial: false
        example: |
          dataset,fuel,measure,unit,measure_per_unit,note
          my_dataset,crude_oil,Mbbl,Mt,7,Barrels per tonne. An example: no figure here is real
    columns:
      - name: dataset
        data_type: varchar
        description: Null for every dataset.
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: measure
        data_type: varchar
        description: "What is printed: `Mbbl`, `Mtce`, `Mt` or `bcm`."
      - name: unit
        data_type: varchar
        description: "What it becomes: `Mt`, `bcm` or `PJ`."
      - name: measure_per_unit
        data_type: double
        description: The printed measure in one unit.
      - name: note
        data_type: varchar
        description: "{{ doc('note') }}"
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"

  - name: stg_dataset_editions
    description: "One row per dataset that is an edition of a publisher's statistics. Editions are compared in `revisions`."
    config:
      meta:
        key: [dataset]
        links: {dataset: dataset}
        trial: false
        example: |
          dataset,publisher,edition,note
          nbs_communiques,nbs,11,Later than every bundled edition
    columns:
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: publisher
        data_type: varchar
        description: A name that the editions share.
      - name: edition
        data_type: integer
        description: A number that is higher for a later edition, such as its year.
      - name: note
        data_type: varchar
        description: "{{ doc('note') }}"
