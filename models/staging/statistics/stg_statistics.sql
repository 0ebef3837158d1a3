{{ bundled_and_added([
    ref('annual_output_and_trade'),
    ref('databook_national'),
    ref('eia_international'),
    ref('monthly_output_and_trade'),
    ref('paper_consumption'),
    ref('provincial_balances'),
    ref('provincial_use'),
    ref('yearbook_balances'),
]) }}
