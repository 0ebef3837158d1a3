models:
  - name: pollutant_comparisons
    description: One row per published inventory, region, year, sector and pollutant.
    constraints:
      - type: primary_key
        columns: [reference, region, year, sector, pollutant]
    data_tests: [has_unique_key]
    columns:
      - name: reference
        data_type: varchar
        description: The published inventory.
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
      - name: reference_kt
        data_type: double
        description: Its emissions, in kt.
      - name: reference_lower_kt
        data_type: double
        description: Lower end of its 95% interval, in kt.
      - name: reference_upper_kt
        data_type: double
        description: Upper end of its 95% interval, in kt.
      - name: emissions_kt
        data_type: double
        description: "{{ doc('emissions_kt') }}"
      - name: lower_kt
        data_type: double
        description: "{{ doc('lower_kt') }}"
      - name: upper_kt
        data_type: double
        description: "{{ doc('upper_kt') }}"
      - name: ratio
        data_type: double
        description: Ours over the counterpart. Where ours is incomplete, it shows coverage as much as disagreement.
      - name: is_within_reference
        data_type: boolean
        description: Whether our central value lies inside the counterpart's interval; null where it has none.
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
      - name: reference_title
        data_type: varchar
        description: The published inventory's name in words.
