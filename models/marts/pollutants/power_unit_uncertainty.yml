models:
  - name: power_unit_uncertainty
    description: One row per country or province, year, pollutant and correlation between its added power units. Empty until units are added.
    constraints:
      - type: primary_key
        columns: [region, year, pollutant, correlation]
    data_tests: [has_unique_key]
    columns:
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
      - name: units
        data_type: integer
        description: How many units the sum holds.
      - name: is_complete
        data_type: boolean
        description: False where a factor is missing, or where a province or fuel of the region has no listed unit.
      - name: correlation
        data_type: double
        description: "Between the draws of any two units: 1 is the sector-level method, and 0 the unit-level one."
      - name: emissions_kt
        data_type: double
        description: "{{ doc('emissions_kt') }}"
      - name: mean_kt
        data_type: double
        description: "{{ doc('mean_kt') }}"
      - name: sd_kt
        data_type: double
        description: "{{ doc('sd_kt') }}"
      - name: lower_kt
        data_type: double
        description: "{{ doc('lower_kt') }}"
      - name: upper_kt
        data_type: double
        description: "{{ doc('upper_kt') }}"
      - name: lower_pct
        data_type: double
        description: "{{ doc('lower_kt_pct') }}"
      - name: upper_pct
        data_type: double
        description: "{{ doc('upper_kt_pct') }}"
      - name: width_ratio
        data_type: double
        description: The interval's width over its width at a correlation of 1.
      - name: sector_kt
        data_type: double
        description: The region's power sector without the list of units, in kt. It shows how much the list covers.
