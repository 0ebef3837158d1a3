models:
  - name: pollutant_totals
    description: "One row per country, year, sector and pollutant, in the base case: the sum of what is known, its interval and what it lacks."
    constraints:
      - type: primary_key
        columns: [region, year, sector, pollutant]
    data_tests: [has_unique_key]
    columns:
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
      - name: assumed_variance_share
        data_type: double
        description: The share of the variance that comes from assumed values, from 0 to 1.
