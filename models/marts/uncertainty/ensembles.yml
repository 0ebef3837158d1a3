models:
  - name: ensembles
    description: "One row per ensemble, region and year: the spread of its inventories, and of its equal-chance draws."
    constraints:
      - type: primary_key
        columns: [ensemble, region, year]
    data_tests: [has_unique_key]
    columns:
      - name: ensemble
        data_type: varchar
        description: "The ensemble's name."
      - name: region
        data_type: varchar
        description: "{{ doc('region') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: activities
        data_type: integer
        description: "How many estimates of fuel use the year has. With one, the spread is of factors alone."
      - name: factor_sets
        data_type: integer
        description: "How many factor sets each is crossed with."
      - name: mean_carbon_mt
        data_type: double
        description: "The mean of the inventories, in Mt of carbon."
      - name: sd_carbon_mt
        data_type: double
        description: "Their sample deviation, in Mt of carbon."
      - name: lowest_carbon_mt
        data_type: double
        description: "The lowest, in Mt of carbon."
      - name: highest_carbon_mt
        data_type: double
        description: "The highest, in Mt of carbon."
      - name: activity_variance_share
        data_type: double
        description: "The share of their variance that the choice of activity explains."
      - name: factor_variance_share
        data_type: double
        description: "The share that the choice of factor set explains."
      - name: interaction_variance_share
        data_type: double
        description: "The rest."
      - name: source
        data_type: varchar
        description: "Where the inventories are printed; null if they are computed here."
      - name: drawn_mean_carbon_mt
        data_type: double
        description: "The mean of the draws, in Mt of carbon; null for a printed ensemble."
      - name: drawn_sd_carbon_mt
        data_type: double
        description: "Their deviation, in Mt of carbon."
      - name: drawn_lower_carbon_mt
        data_type: double
        description: "Their 2.5% quantile, in Mt of carbon."
      - name: drawn_upper_carbon_mt
        data_type: double
        description: "Their 97.5% quantile, in Mt of carbon."
      - name: drawn_mean_error_carbon_mt
        data_type: double
        description: "The standard error of their mean from sampling, in Mt of carbon."
