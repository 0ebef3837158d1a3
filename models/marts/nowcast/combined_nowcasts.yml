models:
  - name: combined_nowcasts
    description: >
      One row per region, year and number of months observed: the growth of total CO2, as the mean of three forecasts.
      It needs the inventory's growth in each of the three years before.
    constraints:
      - type: primary_key
        columns: [region, year, months_observed]
    data_tests: [has_unique_key]
    columns:
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: months_observed
        data_type: integer
        description: "{{ doc('months_observed') }}"
      - name: growth_pct
        data_type: double
        description: Expected growth of the full year's CO2, in percent. The mean of the three forecasts below.
      - name: lower_pct
        data_type: double
        description: Lower end of the 68% interval of growth, in percent.
      - name: upper_pct
        data_type: double
        description: Upper end of the 68% interval of growth, in percent.
      - name: actual_growth_pct
        data_type: double
        description: The growth that the inventory shows, in percent. Null until it holds the year.
      - name: co2_mt
        data_type: double
        description: Expected CO2 of the full year, in Mt.
      - name: supply_growth_pct
        data_type: double
        description: "What the months alone show: the total of `nowcasts`, in percent. It is one third of `growth_pct`."
      - name: last_year_growth_pct
        data_type: double
        description: The inventory's growth in the year before, in percent.
      - name: three_year_growth_pct
        data_type: double
        description: The mean of its growth in the three years before, in percent.
      - name: interval_method
        data_type: varchar
        description: "`past_errors`, or `supply_margin` where there are too few of them and the margin of `nowcasts` stands in."
      - name: years_of_errors
        data_type: integer
        description: The earlier years whose error after the same month is known.
      - name: inventory
        data_type: varchar
        description: The inventory whose growth is forecast.
      - name: unobserved_flows
        data_type: varchar
        description: As in `nowcasts`.
      - name: doubts
        data_type: varchar
        description: As in `nowcasts`.
      - name: supply_lower_pct
        data_type: double
        description: Lower end of the 68% interval of `supply_growth_pct`.
      - name: supply_upper_pct
        data_type: double
        description: Upper end of the 68% interval of `supply_growth_pct`.
      - name: past_growth_pct
        data_type: double
        description: "What comes from past years: the mean of the two figures of past growth, in percent. It is two thirds of `growth_pct`."
