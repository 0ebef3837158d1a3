-- Carbon released by each fuel and by cement.
{{ after_quality_gate() }}

select * from {{ ref('int_emissions') }}
