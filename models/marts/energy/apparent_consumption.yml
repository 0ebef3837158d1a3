models:
  - name: apparent_consumption
    description: "One row per dataset, region, year, fuel and unit: its supply flows, the apparent consumption that follows, and the consumption that the publisher reports."
    constraints:
      - type: primary_key
        columns: [dataset, region, year, fuel, unit, counted_under]
    data_tests: [has_unique_key]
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
      - name: fuel
        data_type: varchar
        description: "{{ doc('fuel') }}"
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: production
        data_type: double
        description: Output. It counts only for a primary fuel.
      - name: imports
        data_type: double
        description: Imports, without refuelling abroad.
      - name: exports
        data_type: double
        description: Exports, as a positive number and without bunkers.
      - name: bunkers
        data_type: double
        description: Fuel sold to international ships and aircraft.
      - name: stock_draw
        data_type: double
        description: Fuel taken out of stocks; a build is negative.
      - name: non_energy_use
        data_type: double
        description: Fuel used as a material.
      - name: transfers_in
        data_type: double
        description: Receipts from other provinces.
      - name: transfers_out
        data_type: double
        description: Deliveries to other provinces.
      - name: apparent_consumption
        data_type: double
        description: Primary production + imports - exports - bunkers + stock draw - non-energy use + net transfers.
      - name: reported_consumption
        data_type: double
        description: The publisher's own consumption, with non-energy use. Where it books a secondary fuel's output as transformation, this is net of that output.
      - name: apparent_less_reported
        data_type: double
        description: Apparent less reported consumption, both without non-energy use and secondary production.
      - name: estimated_quantity
        data_type: double
        description: "{{ doc('estimated_quantity') }}"
      - name: is_primary
        data_type: boolean
        description: "{{ doc('is_primary') }}"
      - name: contained_in
        data_type: varchar
        description: "{{ doc('contained_in') }}"
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: gaps
        data_type: varchar
        description: "{{ doc('gaps') }}"
      - name: receipts
        data_type: double
        description: Fuel from other sources, recovered or recycled.
      - name: net_imports
        data_type: double
        description: Imports less exports, where they count in place of both.
      - name: not_used
        data_type: double
        description: Fuel that was reinjected, flared or vented.
      - name: is_detail
        data_type: boolean
        description: True if the row is `contained_in` another. Add up only the rows where it is false.
      - name: counted_under
        data_type: varchar
        description: "`contained_in`, or else `itself`."
