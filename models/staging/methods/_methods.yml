models:
  - name: stg_inventories
    description: One row per inventory.
    config:
      meta:
        required: [inventory]
        owner: inventory
        companion: inventory_datasets
        defaults: {approach: reference, has_secondary_trade: true, has_cement: true, subtracts_non_energy_use: true}
        key: [inventory]
        defines: {inventory: inventory}
        links:
          inventory: inventory with datasets
          factor_set: factor set
          approach: approach
          only_fuel_group: fuel group
        namespace: inventory
        trial: false
        rules:
          - when: (approach || factor_set || has_secondary_trade || has_cement || subtracts_non_energy_use) is null
            message: it leaves a choice empty. Fill it in.
        example: |
          inventory,dataset,priority,only_fuel,first_year,last_year,approach,factor_set,has_secondary_trade,has_cement,subtracts_non_energy_use,only_fuel_group
          my_inventory,nbs_databook_v9,1,,2000,,reference,ndrc,true,true,true,
          my_inventory,nbs_output_2016,2,cement,2000,,,,,,,
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: description
        data_type: varchar
        description: "{{ doc('description') }}"
      - name: approach
        data_type: varchar
        description: "{{ doc('approach') }}"
      - name: factor_set
        data_type: varchar
        description: "{{ doc('factor_set') }}"
      - name: has_secondary_trade
        data_type: boolean
        description: "{{ doc('has_secondary_trade') }}"
      - name: has_cement
        data_type: boolean
        description: "{{ doc('has_cement') }}"
      - name: subtracts_non_energy_use
        data_type: boolean
        description: "{{ doc('subtracts_non_energy_use') }}"
      - name: only_fuel_group
        data_type: varchar
        description: "{{ doc('only_fuel_group') }}"
      - name: title
        data_type: varchar
        description: "{{ doc('title') }}"

  - name: stg_inventory_datasets
    description: The datasets of each inventory, in order of priority.
    config:
      meta:
        required: [inventory, dataset]
        key: [inventory, priority]
        defines: {inventory with datasets: inventory}
        links: {inventory: inventory, dataset: dataset, only_fuel: fuel}
        trial: false
        example: |
          inventory,priority,dataset,only_fuel,first_year,last_year,prefers_members
          my_choice,1,nbs_databook_v9,,2000,,
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: priority
        data_type: integer
        description: The lowest wins.
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: only_fuel
        data_type: varchar
        description: Limits the dataset to one fuel or family.
      - name: first_year
        data_type: integer
        description: Null for no limit.
      - name: last_year
        data_type: integer
        description: Null for no limit.
      - name: prefers_members
        data_type: boolean
        description: For the sectoral approach, true where a dataset lists every member of its aggregate fuels.

  - name: stg_series_segments
    description: >
      The published stretches of a joined series. An empty fuel, flow or sector means all. Rows with the same years are
      added up. Where rows overlap, the one that names more goes first, and an empty `last_year` gives way to a later row.
    config:
      meta:
        required: [dataset, region, first_year, from_dataset]
        key: [dataset, region, fuel, flow, sector, first_year, from_dataset, from_fuel]
        defines: {dataset: dataset}
        links: {from_dataset: dataset, from_fuel: fuel, fuel: fuel, flow: flow}
        rules:
          - when: last_year < first_year
            message: the segment ends in {last_year}, before it starts. Mend one of the years.
            is_new: true
        example: |
          dataset,region,fuel,flow,first_year,last_year,from_dataset,from_fuel,link_year
          my_series,CHN,coal,production,2000,2004,nbs_databook_v9,coal,
          my_series,CHN,coal,production,2006,2010,nbs_databook_v9,coal,
    columns:
      - name: dataset
        data_type: varchar
        description: The joined dataset.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: flow
        data_type: varchar
        description: "{{ doc('flow') }}"
      - name: first_year
        data_type: integer
        description: First year of the stretch.
      - name: last_year
        data_type: integer
        description: Last year of the stretch. Empty for all later years of its dataset.
      - name: from_dataset
        data_type: varchar
        description: The dataset that supplies it. The lines of another joined series are copied as they stand.
      - name: from_fuel
        data_type: varchar
        description: The fuel in that dataset, if it is another.
      - name: link_year
        data_type: integer
        description: If set, the stretch is scaled to equal the series in this earlier year.
      - name: second_link_year
        data_type: integer
        description: If set too, the scale moves in a straight line to meet the series again in this later year.
      - name: sector
        data_type: varchar
        description: Empty for all sectors.

  - name: stg_series_gap_rules
    description: >
      How years that no segment supplies are filled. Without a rule they stay null. An empty fuel, flow or sector means
      all, and the rule that names more goes first.
    config:
      meta:
        required: [dataset, region, first_year, rule]
        key: [dataset, region, fuel, flow, sector, first_year]
        links: {rule: gap rule}
        mentions: [base_fuel]
        example: |
          dataset,region,fuel,flow,first_year,last_year,rule,base_fuel,reason
          my_series,CHN,coal,production,2005,2005,interpolate,,An example
    columns:
      - name: dataset
        data_type: varchar
        description: The joined dataset.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: flow
        data_type: varchar
        description: "{{ doc('flow') }}"
      - name: first_year
        data_type: integer
        description: First year of the rule.
      - name: last_year
        data_type: integer
        description: Last year of the rule. Empty for all later years.
      - name: rule
        data_type: varchar
        description: >
          `zero`, `interpolate` or `share`. For `stock_draw` also `residual`, which closes the balance to a segment of
          `reported_supply`, and `follow_use`, which closes it to a supply that grows as the fuel's use in heat does.
          For `stated_consumption`, `reported_use` gives that use itself, in the years that the series has:
          `total_energy` times the fuel's share.
      - name: base_fuel
        data_type: varchar
        description: "For `share`, the fuel whose production and imports are the base, if it is another."
      - name: reason
        data_type: varchar
        description: "{{ doc('reason') }}"
      - name: sector
        data_type: varchar
        description: Empty for all sectors.

  - name: stg_series_shares
    description: "Published shares for the `share` rule, such as a clinker ratio."
    config:
      meta:
        key: [dataset, region, fuel, flow, year]
        bounds: {share: [0, 1]}
        example: |
          dataset,region,fuel,flow,year,share,note
          my_series,CHN,clinker,production,2005,0.7,An example: no figure here is real
    columns:
      - name: dataset
        data_type: varchar
        description: The joined dataset.
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: flow
        data_type: varchar
        description: "{{ doc('flow') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: share
        data_type: double
        description: From 0 to 1.
      - name: note
        data_type: varchar
        description: "{{ doc('note') }}"
      - name: source
        data_type: varchar
        description: "{{ doc('source') }}"

  - name: stg_known_misprints
    description: Misprints of a source, and warnings that have been looked into. Each excuses one subject, at one size.
    config:
      meta:
        key: [check_name, subject]
        mentions: [subject]
        trial: false
        example: |
          check_name,subject,difference,reason
          supply_identity,my_dataset: ATA 2020 lignite,0.5,An example: copy the subject from marts.quality_checks
    columns:
      - name: check_name
        data_type: varchar
        description: "{{ doc('check_name') }}"
      - name: subject
        data_type: varchar
        description: "{{ doc('subject') }}"
      - name: difference
        data_type: double
        description: For a misprint, observed less expected.
      - name: observed
        data_type: double
        description: For a warning, in place of `difference`, the figure that the check observed. Without either, any size.
      - name: reason
        data_type: varchar
        description: "{{ doc('reason') }}"

  - name: stg_compared_pairs
    description: >
      Pairs of inventories to compare in a region that has too many of yours to compare them all. Either order will do.
    config:
      meta:
        required: [inventory, reference]
        key: [inventory, reference]
        links: {inventory: inventory, reference: inventory}
        is_shared: true
        trial: false
        example: |
          inventory,reference
          china_measured,china_ndrc
    columns:
      - name: inventory
        data_type: varchar
        description: "{{ doc('inventory') }}"
      - name: reference
        data_type: varchar
        description: The inventory to compare it with.

  - name: stg_test_periods
    description: One row per period over which series are tested.
    config:
      meta:
        key: [period]
        trial: false
        example: |
          period,first_year,last_year
          the_1990s,1990,1999
    columns:
      - name: period
        data_type: varchar
        description: The period's name.
      - name: first_year
        data_type: integer
        description: Null for no limit.
      - name: last_year
        data_type: integer
        description: Null for no limit.
      - name: description
        data_type: varchar
        description: "{{ doc('description') }}"

  - name: stg_preferred_inventories
    description: >-
      The inventory that stands for a region in the schema `reporting`, in place of the one that would be chosen.
    config:
      meta:
        required: [region, preferred_inventory]
        key: [region]
        links: {region: region, preferred_inventory: inventory}
        may_replace_bundled: true
        trial: false
        example: |
          region,preferred_inventory
          CHN,china_measured
    columns:
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: preferred_inventory
        data_type: varchar
        description: An inventory that has totals for the region.

  - name: stg_what_if
    description: One row per change that a scenario makes to an inventory. The results are in `what_if_emissions`.
    config:
      meta:
        required: [scenario, parameter, change_pct]
        key: [scenario, fuel, parameter, first_year]
        links: {inventory: inventory}
        choices: {parameter: [activity, net_calorific_value, carbon_content, oxidation]}
        bounds: {change_pct: [-100, 1000], first_year: [1750, 2200], last_year: [1750, 2200]}
        defaults: {is_yearly: false}
        trial: false
        rules:
          - when: last_year < first_year
            message: the last year is before the first.
          - when: count(distinct coalesce(inventory, '')) over (partition by scenario) > 1
            message: the scenario {scenario} names two inventories. Give each its own scenario.
        example: |
          scenario,inventory,fuel,parameter,first_year,last_year,change_pct,is_yearly
          poorer_coal,china_yearly_heat,coal,net_calorific_value,,,-5,false
          less_coal,china_yearly_heat,coal,activity,2026,2035,-3,true
    columns:
      - name: scenario
        data_type: varchar
        description: A name for the question. The changes of its rows multiply.
      - name: inventory
        data_type: varchar
        description: The inventory to start from. Null for the headline.
      - name: fuel
        data_type: varchar
        description: A fuel with all within it, or a group such as `coal` or `all_oil`. Null for all fuels and cement.
      - name: parameter
        data_type: varchar
        description: "`activity`, `net_calorific_value`, `carbon_content` or `oxidation`."
      - name: first_year
        data_type: integer
        description: >-
          The first year that changes. If null, every year does, or for a yearly change the year after the inventory's
          last.
      - name: last_year
        data_type: integer
        description: >-
          The last year that changes. A later one than the inventory's last makes a projection. Null for no limit.
      - name: change_pct
        data_type: double
        description: The change, in percent.
      - name: is_yearly
        data_type: boolean
        description: Whether the change is made anew each year, and so compounds. Its level is held after `last_year`.
