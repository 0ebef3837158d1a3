models:
  - name: published_claims
    description: One row per number that a paper prints, beside the warehouse's own value for it.
    constraints:
      - type: primary_key
        columns: [claim]
    data_tests: [has_unique_key]
    columns:
      - name: claim
        data_type: varchar
        description: The claim's name, which starts with its paper.
      - name: paper
        data_type: varchar
        description: "The paper's row of `sources`."
      - name: location
        data_type: varchar
        description: Where the paper prints it.
      - name: description
        data_type: varchar
        description: What the number is.
      - name: published
        data_type: double
        description: "The number as printed, in `unit`."
      - name: computed
        data_type: double
        description: "The warehouse's value, in `unit`. Null where it lacks the inputs."
      - name: difference
        data_type: double
        description: "Computed less published, in `unit`."
      - name: tolerance
        data_type: double
        description: "The largest difference that counts as reproduced, in `unit`."
      - name: unit
        data_type: varchar
        description: The unit of the four numbers.
      - name: verdict
        data_type: varchar
        description: "`reproduced`, `differs` or `not_recomputable`."
      - name: reason
        data_type: varchar
        description: Why the verdict is what it is.
      - name: is_used_to_derive
        data_type: boolean
        description: True where `kind` is `circular`.
      - name: kind
        data_type: varchar
        description: >
          What an agreement proves. `independent`: computed from data that the paper does not print. `arithmetic`:
          computed from the paper's own inputs and standard factors. `circular`: the number went into a factor, or
          guided a choice of method, so it proves nothing.
