-- Everything that is checked on the inventory's marts themselves.
{{ checks_to_judge(
    [
        ref('check_choices'),
        ref('check_comparisons'),
        ref('check_emissions'),
        ref('check_ledger'),
        ref('check_submissions'),
    ],
    tables=[
        ref('int_converted'),
        ref('int_yearly'),
        ref('int_figures'),
        ref('int_overlaps'),
        ref('int_inventory_sources'),
        ref('int_ledger'),
        ref('int_activity'),
        ref('int_unit_factors'),
        ref('int_emissions'),
        ref('int_totals'),
    ]
) }}
