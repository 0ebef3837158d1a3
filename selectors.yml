# `dbt build --selector NAME` builds a group, the groups that it needs, marts.quality_checks and the reporting tables.
selectors:
  - name: inventory
    description: Everything up to the CO2 totals, their comparisons and their checks.
    definition:
      union:
        - group:inventory
        - fqn:marts.quality
        - fqn:intermediate.reporting
        - fqn:reporting

  - name: uncertainty
    description: The inventory and the uncertainty.
    definition:
      union:
        - {method: selector, value: inventory}
        - +group:uncertainty

  - name: ghg
    description: The inventory and its other gases.
    definition:
      union:
        - {method: selector, value: inventory}
        - +group:ghg

  - name: nowcast
    description: The inventory and the nowcast.
    definition:
      union:
        - {method: selector, value: inventory}
        - +group:nowcast

  - name: pollutants
    description: The inventory and the pollutants.
    definition:
      union:
        - {method: selector, value: inventory}
        - +group:pollutants

  - name: claims
    description: The claims, and every group that they read.
    definition:
      union:
        - {method: selector, value: uncertainty}
        - {method: selector, value: nowcast}
        - {method: selector, value: pollutants}
        - +group:claims

  - name: study
    description: A study's own models, and what they read.
    definition:
      union:
        - {method: selector, value: inventory}
        - +package:study

  - name: gates
    description: Every check that can stop a build, and no mart. `carbonbook add` tries new files against it.
    definition:
      union: [+quality_gate, +uncertainty_gate, +nowcast_gate, +pollutants_gate]
