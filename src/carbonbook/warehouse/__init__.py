"""Building, publishing and reading the warehouse file."""

# dbt's groups and a study's own models, each with a selector of its name.
PARTS = ("inventory", "uncertainty", "ghg", "nowcast", "pollutants", "claims", "study")
