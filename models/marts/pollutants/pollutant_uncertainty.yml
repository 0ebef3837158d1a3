models:
  - name: pollutant_uncertainty
    description: One row per scenario, country or province, year, sector and pollutant, with its 95% interval.
    constraints:
      - type: primary_key
        columns: [scenario, region, year, sector, pollutant]
    data_tests: [has_unique_key]
    columns:
      - name: scenario
        data_type: varchar
        description: "{{ doc('scenario') }}"
      - name: parent_region
        data_type: varchar
        description: "{{ doc('parent_region') }}"
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: sector
        data_type: varchar
        description: "{{ doc('summed_sector') }}"
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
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
      - name: is_complete
        data_type: boolean
        description: "{{ doc('is_complete') }}"
      - name: listed_emitters
        data_type: integer
        description: "{{ doc('listed_emitters') }}"
      - name: complete_emitters
        data_type: integer
        description: "{{ doc('complete_emitters') }}"
      - name: gaps
        data_type: varchar
        description: "{{ doc('gaps') }}"
      - name: assumed_share
        data_type: double
        description: "{{ doc('assumed_share') }}"
